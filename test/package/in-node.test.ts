import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import plugin from '../../dist/vite.js';
import { project } from '../support/project.ts';

const run = (cwd, code) =>
  spawnSync(process.execPath, ['--input-type=module', '-e', code], { cwd, encoding: 'utf8' });

test('the main entry loads in Node, with no Storybook installed', () => {
  const cwd = project({});
  for (const part of ['package.json', 'dist'])
    cpSync(part, join(cwd, 'node_modules/tokenscope', part), { recursive: true });
  const { stdout, stderr } = run(
    cwd,
    "import addon, { ADDON_ID } from 'tokenscope'; console.log(ADDON_ID); addon().beforeEach();",
  );
  expect(stdout).toBe('tokenscope\n');
  expect(stderr).toContain('needs its Vite plugin');
});

test('so does each entry that is not for Storybook itself', () => {
  const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter((entry) => !/manager|preview|package|client/.test(entry))
    .map((entry) => `import 'tokenscope${entry.slice(1)}';`);
  expect(run('.', entries.join('\n'))).toMatchObject({ status: 0, stderr: '' });
});

test("under the Vite plugin, a server's copy of the main entry has the real preview", async () => {
  const server = await createServer({
    configFile: false,
    logLevel: 'error',
    cacheDir: project({}),
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
    plugins: [plugin({ config: { tokens: { a: 1 }, outDir: project({}) } })],
  });
  onTestFinished(() => server.close());
  const { code } = await server.environments.ssr.transformRequest('/dist/index.js');
  expect(code).toContain('/dist/preview.js');
});
