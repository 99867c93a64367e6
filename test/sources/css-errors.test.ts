import { expect, test } from 'vitest';
import { Project } from '../../src/project/project.ts';
import { codesOf, loadFiles, project, valuesOf, write } from '../support/project.ts';

const load = (text) => loadFiles({ 'a.css': text });

test.each([
  '--bad red;',
  '--bad: "open;',
  '--bad: rgb(0 0 0;',
  '--bad: calc((1px + 2px);',
  '// a note\n--bad: 1;',
  'color: red\n--bad: 1;',
])('%j costs one declaration', async (broken) => {
  const system = await load(`:root {\n--a: 1;\n${broken}\n--b: calc(2);\n}\n.dark { --a: 3 }`);
  expect(valuesOf(system, { mode: 'dark' })).toEqual({ a: '3', b: 'calc(2)' });
  expect(system.diagnostics).toMatchObject([
    { code: 'syntax-error', severity: 'error', path: 'bad', line: 3 },
  ]);
});

test.each([
  [':root { --a: 1; color red; --b: 2 }', 'warning'],
  [':root { --a: 1 } } :root { --b: 2 }', 'warning'],
  [':root { --a: 1; --b: 2', 'error'],
  [':root { --a: 1; --b: 2 } /* open', 'error'],
  [':root { --a: 1 } .x:is(.y { --c: 3 } :root { --b: 2 }', 'error'],
])('%j keeps the rest', async (text, severity) => {
  const system = await load(text);
  expect(valuesOf(system)).toEqual({ a: '1', b: '2' });
  expect(system.diagnostics).toMatchObject([{ code: 'syntax-error', severity }]);
});

test('a missing semicolon between two variables, which is valid CSS, gets a warning', async () => {
  const { diagnostics } = await load(':root {\n--a: rgb(0 0 0)\n--b: 2;\n}');
  expect(diagnostics).toMatchObject([
    { path: 'a', message: expect.stringContaining('--a runs on into --b') },
  ]);
});

test('a broken save keeps the last good stylesheet', async () => {
  const root = project({ 'a.css': ':root { --a: 1; --b: 2 }' });
  const live = new Project({ config: { tokens: 'a.css' } }, root);
  await live.current();
  write(root, { 'a.css': ':root { --a: 1; --b 3 }' });
  const { system, stale } = await live.reload();
  expect([valuesOf(system), stale.length]).toEqual([{ a: '1', b: '2' }, 1]);
});

test('a variable that reads itself is unset, as in a browser', async () => {
  const system = await load(
    ':root { --off: var(--off); --ring: var(--off, #3366cc); --odd: var(--odd, red) }',
  );
  expect(valuesOf(system)).toEqual({ off: 'initial', ring: '#3366cc', odd: 'initial' });
  expect(codesOf(system)).toEqual(['unset-variable odd']);
});

test('a cycle through an empty fallback is a switch, and any other an error', async () => {
  const system =
    await load(`:root { --size: var(--md); --sm: var(--size,); --md: var(--size,); --gap: var(--sm, 1px) var(--md, 2px) }
    [data-size=sm] { --size: var(--sm) } :root { --a: var(--b); --b: var(--a) }`);
  expect(valuesOf(system)).toMatchObject({ gap: '2px', md: 'initial' });
  expect(valuesOf(system, { size: 'sm' }).gap).toBe('1px');
  expect(codesOf(system).sort()).toEqual(['broken-reference b', 'reference-cycle a']);
});
