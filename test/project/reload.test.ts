import { setTimeout as pause } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '../../src/project/project.ts';
import { codesOf, project, valuesOf, write } from '../support/project.ts';

/** Loads a project once, late enough for its files' stamps to be trusted. */
async function loaded(files) {
  const root = project(files);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  const live = new Project({}, root);
  await live.reload();
  return async (saved) => {
    write(root, saved);
    return (await live.reload()).system;
  };
}

test('a reload reads what changed, and keeps the warnings of what did not', async () => {
  const save = await loaded({
    'tokens/a.json': '{ "a": { "$value": 0, "$value": 1 } }',
    'tokens/b.json': { b: { $value: 2 } },
  });
  const system = await save({ 'tokens/b.json': { b: { $value: 30 } } });
  expect(valuesOf(system)).toEqual({ a: '1', b: '30' });
  expect(codesOf(system)).toContain('duplicate-key');
});

test('a reload sees what an unchanged config or token module imports', async () => {
  const save = await loaded({
    'tokenscope.config.ts': `import { n } from './n.ts';
      export default { tokens: ['a.ts', { b: { $value: n } }] };`,
    'a.ts': `import { n } from './n.ts'; export default { a: { $value: n } };`,
    'n.ts': 'export const n = 1;',
  });
  expect(valuesOf(await save({ 'n.ts': 'export const n = 2;' }))).toEqual({ a: '2', b: '2' });
});

test('an error in an imported file is said of that file', async () => {
  const save = await loaded({
    'tokens/main.js': "import { ink } from '../palette.js'; export default { ink };",
    'palette.js': "export const ink = '#111111';",
  });
  const system = await save({ 'palette.js': '\nexport const ink = ;' });
  expect(system.diagnostics).toMatchObject([{ code: 'module-error', file: 'palette.js', line: 2 }]);
  expect(valuesOf(system)).toEqual({ ink: '#111111' });
});

test.each([
  ['a.json', (n) => `{ "a": { "$value": ${n} } }`, '{'],
  ['a.css', (n) => `:root { --a: ${n} }`, ':root { --a: "'],
])('%s is not read in the middle of a save, but may be emptied', async (file, holding, broken) => {
  const root = project({ [`tokens/${file}`]: holding(1) });
  const live = new Project({}, root);
  const values = async (loading) => valuesOf((await loading).system);
  await live.current();

  write(root, { [`tokens/${file}`]: '' });
  const caught = live.reload();
  await pause(30);
  write(root, { [`tokens/${file}`]: broken });
  expect(await values(caught)).toEqual({ a: '1' });

  write(root, { [`tokens/${file}`]: '' });
  expect(await values(live.reload())).toEqual({});
});
