import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Project } from '../../src/project/project.ts';
import { project, valuesOf, write } from '../support/project.ts';

/** A watched project, and what its listener has heard. */
async function watched(files, links = {}) {
  const root = project({ 'package.json': { type: 'module' }, ...files });
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, link)), { recursive: true });
    symlinkSync(join(root, target), join(root, link));
  }
  const live = new Project({}, root);
  const changes = [];
  const errors = [];
  const stop = await live.watch((change) => void changes.push(change), {
    onError: (error) => errors.push(error),
  });
  onTestFinished(async () => {
    await stop();
    expect(errors).toEqual([]);
  });
  const poll = (read) =>
    expect.poll(() => changes.length > 0 && read(changes.at(-1)), { timeout: 30_000 });
  return { root, live, changes, poll, values: () => poll(({ after }) => valuesOf(after.system)) };
}

const config = (tokens) => ({ 'tokenscope.config.json': { tokens } });

test.each([
  [
    'a.js',
    "import { n } from './lib/n.js'; export default { a: n };",
    'lib/n.js',
    (n) => `export const n = ${n};`,
  ],
  [
    'a.mjs',
    "const { n } = await import('./n.mjs'); export default { a: n };",
    'n.mjs',
    (n) => `export const n = await ${n};`,
  ],
  [
    'a.ts',
    "import { n } from './n.js'; export default { a: n as number };",
    'n.ts',
    (n) => `export const n: number = ${n};`,
  ],
  [
    'a.js',
    "import data from './n.json' with { type: 'json' }; export default { a: data.n };",
    'n.json',
    (n) => ({ n }),
  ],
  [
    'a.js',
    "import all from './n.cjs'; export default { a: all.n };",
    'n.cjs',
    (n) => `module.exports = { n: ${n} };`,
  ],
  ['a.cjs', "module.exports = { a: require('./n.json').n };", 'n.json', (n) => ({ n })],
  ['a.js', "export { default } from './middle.js';", 'n.js', (n) => `export const n = ${n};`],
])('a save of what the module %s imports shows (%#)', async (file, text, imported, content) => {
  const middle = "import { n } from './n.js'; export default { a: n };";
  const { root, live, values } = await watched({
    ...config(file),
    [file]: text,
    [imported]: content(1),
    'middle.js': middle,
  });
  expect(valuesOf((await live.current()).system)).toEqual({ a: '1' });
  write(root, { [imported]: content(2) });
  await values().toEqual({ a: '2' });
});

test("a save of a config's import shows, and a broken or deleted one keeps the last good tokens", async () => {
  const { root, poll, values } = await watched({
    'tokenscope.config.js':
      "import { gap } from './shared/gap.js'; export default { tokens: { gap } };",
    'shared/gap.js': 'export const gap = 1;',
  });
  const stale = () => poll(({ after }) => after.stale.map(({ code }) => code));
  write(root, { 'shared/gap.js': 'export const gap = 2;' });
  await values().toEqual({ gap: '2' });
  write(root, { 'shared/gap.js': 'export const gap = ;' });
  await stale().toEqual(['invalid-config']);
  await values().toEqual({ gap: '2' });
  write(root, { 'shared/gap.js': 'export const gap = 3;' });
  await values().toEqual({ gap: '3' });
  rmSync(join(root, 'shared'), { recursive: true });
  await stale().toEqual(['invalid-config']);
  write(root, { 'shared/gap.js': 'export const gap = 4;' });
  await values().toEqual({ gap: '4' });
});

test('modules that import each other, or share one, run once each', async () => {
  const root = project({
    ...config('a.mjs'),
    'a.mjs':
      "import { b } from './b.mjs'; import { runs } from './runs.mjs'; export const a = 1; export default { b: b(), runs: runs.length };",
    'b.mjs':
      "import { a } from './a.mjs'; import { runs } from './runs.mjs'; runs.push(1); export const b = () => a + 1;",
    'runs.mjs': 'export const runs = [];',
  });
  expect(valuesOf((await new Project({}, root).current()).system)).toEqual({ b: '2', runs: '1' });
});

test('listeners share each load, and are told what changed', async () => {
  const { root, live, changes, values } = await watched({ 'tokens/a.json': { a: { $value: 1 } } });
  const others = [];
  onTestFinished(await live.watch((change) => void others.push(change), {}));
  // The watcher's check for a save that it missed while starting would find this one, with no file.
  await expect
    .poll(
      () => {
        write(root, { 'tokens/a.json': { a: { $value: changes.length + 2 } } });
        return changes.at(-1)?.files;
      },
      { timeout: 30_000, interval: 200 },
    )
    .toEqual([join(root, 'tokens/a.json')]);
  expect(valuesOf(changes[0].before.system)).toEqual({ a: '1' });
  expect(others[0].after).toBe(changes[0].after);

  write(root, {
    'tokens/a.json': { a: { $value: 0 } },
    'tokens/new/deep/b.json': { b: { $value: 9 } },
  });
  await values().toEqual({ a: '0', b: '9' });
});

const LINKS = {
  'node_modules/@acme/tokens': 'packages/tokens',
  'linked.json': 'packages/tokens/src/a.json',
};

test.each([
  ['@acme/tokens', {}],
  ['@acme/tokens', { exports: './src/a.json' }],
  ['@acme/tokens/a', { exports: { './a': './src/a.json' } }],
  ['@acme/tokens/src', {}],
  ['@acme/tokens/src/a.json', {}],
  ['@acme/tokens/src/*.json', {}],
  ['linked.json', {}],
])('%s is watched through its link, with the manifest %j', async (source, manifest) => {
  const file = (value) => ({
    'packages/tokens/src/a.json': { a: { $type: 'number', $value: value } },
  });
  const { root, values } = await watched(
    {
      ...config(source),
      ...file(1),
      'packages/tokens/package.json': { name: '@acme/tokens', ...manifest },
    },
    LINKS,
  );
  write(root, file(2));
  await values().toEqual({ a: '2' });
  // As an editor or a build does.
  rmSync(join(root, 'packages/tokens/src'), { recursive: true });
  write(root, file(3));
  await values().toEqual({ a: '3' });
});
