import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { REPOSITORY, runStorybook } from './storybook-process.ts';

export type ScratchStorybook = Awaited<ReturnType<typeof startScratchStorybook>>;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Links the repository's packages, and copies ours: Vite treats a linked package as source. */
function install(root: string, without: string[]): void {
  const packages = join(REPOSITORY, 'node_modules');
  const names = readdirSync(packages)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@')
        ? readdirSync(join(packages, name)).map((inner) => `${name}/${inner}`)
        : name,
    );
  for (const name of names.filter((candidate) => !without.includes(candidate))) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(packages, name), link, 'junction');
  }
  for (const part of ['package.json', 'dist']) {
    cpSync(join(REPOSITORY, part), join(root, 'node_modules/tokenscope', part), {
      recursive: true,
    });
  }
}

/**
 * A temporary copy of a folder of test/fixtures, with the built package installed in it. `without`
 * names packages that the project must not have.
 */
export function scratchProject(fixture: string, without: string[] = []) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tokenscope-')));

  /** Writes text as it is, and anything else as JSON. */
  function write(file: string, content: unknown): void {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
    writeFileSync(join(root, file), text);
  }

  cpSync(join(REPOSITORY, 'test/fixtures', fixture), root, { recursive: true });
  write('package.json', { name: 'scratch', private: true, type: 'module' });
  install(root, without);
  return { root, write };
}

/** Starts `storybook dev` in a project, and waits until it answers. */
export async function startStorybook(root: string, node?: string) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const flags = ['--host', '127.0.0.1', '--port', `${port}`, '--exact-port', '--ci'];
  const server = runStorybook(['dev', ...flags, '--no-version-updates'], root, node);

  const answers = () =>
    fetch(`${url}iframe.html`).then(
      (response) => response.ok,
      () => false,
    );
  try {
    await expect
      .poll(async () => !server.isRunning() || answers(), { timeout: 150_000 })
      .toBe(true);
    expect(server.isRunning(), 'Storybook runs').toBe(true);
  } catch (cause) {
    await server.stop();
    throw new Error(`Storybook did not start: ${server.output()}`, { cause });
  }
  return { url, output: server.output, stop: () => server.stop() };
}

/** Starts `storybook dev` on a scratch project, once `prepare` has worked on its folder. */
export async function startScratchStorybook(
  fixture: string,
  { without = [] as string[], prepare = (_root: string) => {} } = {},
) {
  const { root, write } = scratchProject(fixture, without);
  const removeAll = () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  prepare(root);
  const server = await startStorybook(root).catch((error: unknown) => {
    removeAll();
    throw error;
  });
  const remove = (file: string) => rmSync(join(root, file));
  return { ...server, root, write, remove, stop: () => server.stop().then(removeAll) };
}
