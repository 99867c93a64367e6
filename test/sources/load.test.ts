import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { findConfig } from '../../src/project/config-file.ts';
import { affects } from '../../src/project/inputs.ts';
import { Project } from '../../src/project/project.ts';
import { loadFiles, project, valuesOf, write } from '../support/project.ts';

const t = ($value, rest = {}) => ({ $value, ...rest });

describe('sources', () => {
  test('are files, folders, globs, packages and objects, in order', async () => {
    const system = await loadFiles(
      {
        'a (1).json': { a: t(1), n: t(0) },
        'f/10.json': { n: t(10) },
        'f/9.json': { n: t(9) },
        'g/x.tokens.json': { g: t(1) },
        'g/y.json': { y: t(1) },
        'node_modules/@s/p/t.json': { p: t(1) },
      },
      { tokens: ['a (1).json', 'f', 'g/*.tokens.json', '@s/p/t.json', { a: t(2) }] },
    );
    expect(valuesOf(system)).toEqual({ a: '2', n: '10', g: '1', p: '1' });
  });

  test("of a context are not always on for being in the tokens' folder", async () => {
    const system = await loadFiles(
      { 't/base.json': { a: t(1) }, 't/dark.json': { a: t(2) } },
      { tokens: 't', axes: { mode: { contexts: { light: [], dark: 't/dark.json' } } } },
    );
    expect(system.axes).toEqual([{ name: 'mode', contexts: ['light', 'dark'], default: 'light' }]);
    expect([valuesOf(system).a, valuesOf(system, { mode: 'dark' }).a]).toEqual(['1', '2']);
  });

  test('that are broken cost only themselves, and each fault has its place', async () => {
    const system = await loadFiles({
      'a.json': '{\n  "a": { "$value": 1 }\n  "b": 2\n}',
      'b.json':
        '{\n  "ok": { "$value": 1 },\n  "line": { "$type": "border",\n    "$value": { "color": "{nope}" } }\n}',
    });
    expect(valuesOf(system)).toEqual({ ok: '1' });
    expect(system.diagnostics).toMatchObject([
      { code: 'syntax-error', file: 'a.json', line: 3, column: 3 },
      { code: 'missing-reference', path: 'line', file: 'b.json', line: 4, column: 26 },
    ]);
  });

  test('get one warning per unknown key, with a count', async () => {
    const file = (n) => ({
      [`a${n}`]: t(1, { note: 1, hue: 1 }),
      [`b${n}`]: t(1, { note: 2, uuid: 'x' }),
    });
    const system = await loadFiles({ '1.json': file(1), '2.json': file(2) });
    expect(system.diagnostics).toMatchObject([
      { code: 'unknown-key', path: 'a1', count: 4, paths: ['a1', 'b1', 'a2', 'b2'] },
      { code: 'unknown-key', path: 'a1', count: 2, paths: ['a1', 'a2'] },
    ]);
  });
});

describe('the config', () => {
  const axes = (options) => ({ axes: { mode: { contexts: { light: [], dark: [] }, ...options } } });

  test.each([
    [
      { tokens: {}, cssVarPerfix: 'x' },
      'The option "cssVarPerfix" is unknown. Did you mean "cssVarPrefix"?',
    ],
    [{ tokens: 4 }, '"tokens" must be a path'],
    [{}, 'names no tokens'],
    [{ resolver: 'gone.json' }, '"gone.json" is neither a file'],
    [axes({ defualt: 'dark' }), 'Did you mean "default"?'],
    [axes({ default: 'drak' }), 'Did you mean "dark"?'],
    [axes({ attribute: 'onclick' }), 'data-*'],
    [axes({ values: { dark: 'light' } }), 'both written as'],
    [{ axes: { mode: { default: 'x' } } }, 'give it "contexts"'],
    [{ ...axes({}), presets: [{ name: 'x', axes: { mood: 'dark' } }] }, 'presets.0.axes'],
  ])('%j throws', async (config, text) => {
    await expect(loadTokens(config)).rejects.toThrow(text);
  });

  test('is found by option, file, resolver or folder', async () => {
    const root = project({ 'tokens/a.json': {} });
    const found = async (options = {}) => (await findConfig(options, root)).config;
    expect(await found()).toEqual({ tokens: 'tokens' });
    write(root, { 'x.resolver.json': {} });
    expect(await found()).toEqual({ resolver: 'x.resolver.json' });
    write(root, {
      'tokenscope.config.ts': 'const tokens: string = "a"; export default { tokens };',
      'sub/c.json': { tokens: 'b' },
    });
    expect(await found()).toEqual({ tokens: 'a' });
    expect(await findConfig({ configPath: 'sub/c.json' }, root)).toMatchObject({
      config: { tokens: 'b' },
      cwd: join(root, 'sub'),
    });
    await expect(findConfig({}, project({}))).rejects.toThrow('Found no tokens');
  });
});

test('a broken save keeps what it would have cost, until it is fixed', async () => {
  const root = project({
    'tokenscope.config.mjs': 'export default { tokens: "t" }',
    't/a.json': { a: t(1), b: t('{a}') },
  });
  const live = new Project({}, root);
  const save = async (files) => {
    write(root, files);
    const { system, stale } = await live.reload();
    return [valuesOf(system), stale.map(({ code }) => code)];
  };
  expect(await save({})).toEqual([{ a: '1', b: '1' }, []]);
  expect(await save({ 't/a.json': '{ "a": ' })).toEqual([{ a: '1', b: '1' }, ['syntax-error']]);
  expect(await save({ 't/a.json': { a: t(2), b: t('{typo}') } })).toEqual([
    { a: '2', b: '2' },
    ['missing-reference'],
  ]);
  expect(await save({ 't/a.json': { a: t(3) }, 't/new.json': { c: t(4) } })).toEqual([
    { a: '3', c: '4' },
    [],
  ]);
  expect(await save({ 'tokenscope.config.mjs': 'export default {' })).toEqual([
    { a: '3', c: '4' },
    ['invalid-config'],
  ]);
  rmSync(join(root, 't/new.json'));
  expect(
    await save({
      'tokenscope.config.mjs': 'export default { tokens: ["t", { d: { $value: 5 } }] }',
    }),
  ).toEqual([{ a: '3', d: '5' }, []]);
  expect(
    ['t/later.json', 't/notes.txt', 'other.json'].map((file) =>
      affects(live.inputs(), join(root, file)),
    ),
  ).toEqual([true, false, false]);
});
