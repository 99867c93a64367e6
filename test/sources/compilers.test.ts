// How Sass and Less are run: which compiler, with which options, and how often.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '../../src/project/index.ts';
import * as compiler from '../../src/sources/formats/compiled/compiler.ts';
import { LIMITS } from '../../src/tokens/values.ts';
import { loadFiles, messagesOf, project, valuesOf, write } from '../support/project.ts';
import { saving } from '../support/saving.ts';

const load = (files, tokens = Object.keys(files)[0]) => loadFiles(files, { tokens });

function spyOnCompile() {
  const spy = vi.spyOn(compiler, 'compile');
  onTestFinished(() => spy.mockRestore());
  return spy;
}

describe.each([
  ['scss', '@import "b"; $a: $b;', '$b: 1px;', '$b: 2px;', '\n$b: $nowhere;'],
  ['less', '@import "b"; @a: @b;', '@b: 1px;', '@b: 2px;', '\n@b: 1px; .x { .nowhere(); }'],
])('a live project in %s', (ending, main, first, second, broken) => {
  test('follows an imported file, and keeps the last good tokens through an error', async () => {
    const root = project({ [`a.${ending}`]: main, [`b.${ending}`]: first });
    const live = new Project({ config: { tokens: `a.${ending}` } }, root);
    await live.current();
    expect(live.inputs().paths).toContain(join(root, `b.${ending}`));
    write(root, { [`b.${ending}`]: second });
    expect(valuesOf((await live.reload()).system)).toEqual({ a: '2px', b: '2px' });
    write(root, { [`b.${ending}`]: broken });
    const { system, stale } = await live.reload();
    expect(valuesOf(system)).toEqual({ a: '2px', b: '2px' });
    expect(stale).toMatchObject([{ code: 'compile-error', file: `b.${ending}`, line: 2 }]);
  });
});

test('a compile that never ends is stopped, and the next one works', async () => {
  const { compileSeconds } = LIMITS;
  onTestFinished(() => void (LIMITS.compileSeconds = compileSeconds));
  LIMITS.compileSeconds = 1;
  const system = await load({ 'a.scss': '$a: 1; @while true { $a: 1; }' });
  expect(system.diagnostics).toMatchObject([{ code: 'limit', file: 'a.scss' }]);
  LIMITS.compileSeconds = compileSeconds;
  expect(valuesOf(await load({ 'a.scss': '$a: 1;' }))).toEqual({ a: '1' });
});

test('without a compiler, an error says what to install, and other files load', async () => {
  const spy = vi.spyOn(compiler, 'findCompiler').mockReturnValue(undefined);
  onTestFinished(() => spy.mockRestore());
  const files = { 'a.less': '@a: 1;', 'b.json': { b: { $value: 2 } } };
  const system = await load(files, Object.keys(files));
  expect([valuesOf(system), messagesOf(system)]).toEqual([
    { b: '2' },
    expect.stringContaining('npm install --save-dev less'),
  ]);
});

test('sass-embedded gives the same, and keeps a key that is a colour’s name', async () => {
  const home = JSON.stringify(createRequire(import.meta.url).resolve('sass-embedded-1'));
  const system = await load({
    'a.scss': '$m: (cyan: (10: 2px * 2), magenta: 1px); $b: $m;',
    'node_modules/sass-embedded/index.js': `module.exports = require(${home});`,
  });
  expect(valuesOf(system)).toEqual({
    'm.cyan.10': '4px',
    'm.magenta': '1px',
    'b.cyan.10': '4px',
    'b.magenta': '1px',
  });
});

test('load paths are an option, which the error names', async () => {
  const files = { 'a.scss': '@import "util"; $b: $a * 2;', 'lib/_util.scss': '$a: 2px;' };
  expect(messagesOf(await load(files))).toContain('sass.loadPaths');
  const system = await loadFiles(files, { tokens: 'a.scss', sass: { loadPaths: ['lib'] } });
  expect(valuesOf(system)).toEqual({ a: '2px', b: '4px' });
});

test('Less takes its options, and any file that it imports', async () => {
  const system = await loadFiles(
    {
      'a.less': '@import "site.variables"; @half: @size / 2; @js: `1 + 1`;',
      'site.variables': '@size: 8px;',
    },
    { tokens: 'a.less', less: { math: 'always', javascriptEnabled: true } },
  );
  expect(system.diagnostics).toEqual([]);
  expect(valuesOf(system)).toEqual({ size: '8px', half: '4px', js: '2' });
});

test("Less's data-uri() embeds a file, and keeps the address of one that is missing", async () => {
  const system = await loadFiles(
    {
      'a.less': `@dot: data-uri('image/png;base64', 'dot.txt'); @lost: data-uri('lost.png');`,
      'dot.txt': 'hi',
    },
    { tokens: 'a.less' },
  );
  expect(valuesOf(system)).toEqual({
    dot: 'url("data:image/png;base64,aGk=")',
    lost: "url('lost.png')",
  });
});

test('an image in data-uri() is watched, and embedded again when it changes', async () => {
  const { root, live } = await saving({
    'a.less': "@dot: data-uri('image/png;base64', 'dot.txt');",
    'dot.txt': 'hi',
  });
  await live.reload();
  expect(live.inputs().paths).toContain(join(root, 'dot.txt'));
  write(root, { 'dot.txt': 'bye' });
  expect(valuesOf((await live.reload()).system)).toEqual({
    dot: 'url("data:image/png;base64,Ynll")',
  });
});

test('what was compiled in the middle of a save is not kept, though the text is the same', async () => {
  const root = project({ 'a.scss': '$a: 1px; @import "b";', '_b.scss': '$a: 2px;' });
  const partial = join(root, '_b.scss');
  const { compile } = compiler;
  spyOnCompile().mockImplementationOnce(async (...job) => {
    const text = readFileSync(partial);
    writeFileSync(partial, '');
    return compile(...job).finally(() => writeFileSync(partial, text));
  });
  const live = new Project({ config: { tokens: 'a.scss' } }, root);
  await live.current();
  expect(valuesOf((await live.reload()).system)).toEqual({ a: '2px' });
});

test('a save compiles the changed file once, and no other', async () => {
  const files = { 'a.scss': '$a: 1px;', 'b.less': '@b: 1px;' };
  const { live, editOf } = await saving(files, { tokens: Object.keys(files) });
  const spy = spyOnCompile();
  const edits = [await editOf('a', '2px')];
  await live.files.save(edits, { seen: (await live.files.save(edits, { dryRun: true })).hash });
  expect(valuesOf((await live.current()).system)).toEqual({ a: '2px', b: '1px' });
  expect(spy.mock.calls.map(([language]) => language)).toEqual(['sass']);
});

test.each([
  ['a.scss', '$a: 1px;', '$a: $nowhere;'],
  ['a.json', '{ "a": { "$value": "1px" } }', '{'],
])('an edit that was only tried never stands in for a broken %s', async (file, text, broken) => {
  const { root, live, editOf } = await saving({ [file]: text });
  const { hunks } = await live.files.save([await editOf('a', '2px')], { dryRun: true });
  expect(hunks).toHaveLength(1);
  write(root, { [file]: broken });
  expect(valuesOf((await live.reload()).system)).toEqual({ a: '1px' });
});
