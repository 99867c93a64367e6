import { chmodSync, lstatSync, mkdirSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Project } from '../../src/project/index.ts';
import { project, write } from '../support/project.ts';
import { saving } from '../support/saving.ts';

const color = (value) => ({ $type: 'color', $value: value });
const TOKENS = { a: color('#111111') };
const FIGMA = {
  variableCollections: { c: { name: 'C', modes: [{ modeId: 'm' }] } },
  variables: {
    v: {
      name: 'a',
      variableCollectionId: 'c',
      resolvedType: 'COLOR',
      valuesByMode: { m: { r: 0, g: 0, b: 0, a: 1 } },
    },
  },
};

test.each([
  ['is a module', { 'a.js': `export default ${JSON.stringify(TOKENS)}` }, {}],
  ['installed package', { 'node_modules/kit/a.json': TOKENS }, {}],
  ['generated', { 'a.css': '/**\n * Do not edit directly.\n */\n:root { --a: #111111 }' }, {}],
  ['Figma', { 'a.json': FIGMA }, {}],
  ['"preprocess"', { 'a.json': TOKENS }, { preprocess: (data) => ({ ...data, b: color('red') }) }],
  ['no token file', { 'a.json': {} }, { tokens: TOKENS }],
  ['not written out in one place', { 'a.yaml': 'b: &b\n  $value: "#111111"\na: *b\n' }, {}],
])('a source is not written: %s', async (cause, files, config) => {
  const { refusal, bytes } = await saving(files, config);
  const before = bytes();
  expect(await refusal('a', '#222222')).toContain(cause);
  expect(bytes()).toEqual(before);
});

test('a link is followed inside the workspace and stays a link, and is refused where it leads out', async () => {
  const outside = project({ 'a.json': TOKENS });
  const root = project({
    'pnpm-workspace.yaml': '',
    'tokens/a.json': TOKENS,
    'app/package.json': {},
  });
  symlinkSync(join(outside, 'a.json'), join(root, 'app/out.json'));
  symlinkSync(join(root, 'tokens/a.json'), join(root, 'app/in.json'));
  chmodSync(join(root, 'tokens/a.json'), 0o640);
  const save = (tokens) =>
    new Project({ config: { tokens } }, join(root, 'app')).files.save([
      { path: 'a', layer: 'sets.tokens', when: {}, value: '#222222' },
    ]);
  expect((await save('out.json')).refused[0].reason).toContain('outside the project');
  expect((await save('in.json')).hunks).toHaveLength(1);
  expect([
    lstatSync(join(root, 'app/in.json')).isSymbolicLink(),
    statSync(join(root, 'tokens/a.json')).mode & 0o777,
  ]).toEqual([true, 0o640]);
  chmodSync(join(root, 'tokens/a.json'), 0o440);
  expect((await save('in.json')).refused[0].reason).toContain('read-only');
});

describe('a value stays a value', () => {
  const CLOSERS = [
    'x; --b: y',
    'x } body { color: red',
    'x /* y',
    '"x',
    'x !important',
    'x\ny',
    'x\\',
    'x)',
    '</style>',
  ];
  const CODE = [
    '#{1 + 1}',
    '"#{x}"',
    '$b * 2',
    '$unknown',
    '@b * 2',
    '@unknown',
    '"@{b}"',
    'x; @import "y"',
    '@plugin "y"',
    '`1`',
    '~"x"',
    'x // y',
    'data-uri("a.less")',
    'meta.min(1)',
    'e("x")',
  ];
  test.each([
    ['a.css', ':root { --a: word; --b: z }', CLOSERS],
    ['a.scss', '$b: z; $a: word;', [...CLOSERS, ...CODE]],
    ['a.less', '@b: z; @a: word;', [...CLOSERS, ...CODE]],
  ])('in %s', async (name, file, values) => {
    const { refusal, text } = await saving({ [name]: file });
    for (const value of values)
      expect([value, await refusal('a', value)]).toEqual([
        value,
        expect.stringMatching(/would not stay one value|would be code|refers to/),
      ]);
    expect(text()).toBe(file);
  });

  test.each([
    ['a.json', '{ "a": { "$type": "string", "$value": "x" } }'],
    ['a.json5', "{ a: { $type: 'string', $value: 'x' } }"],
    ['a.yaml', 'a:\n  $type: string\n  $value: x\n'],
    ['b.yaml', "a: { $type: string, $value: 'x' }"],
  ])('in %s', async (name, file) => {
    const { set, live, refusal } = await saving({ [name]: file });
    for (const value of ['", "b": "', "', b: '", 'x\nb: y', '\\', '&a *b # c', 'true']) {
      expect((await set('a', value)).refused).toEqual([]);
      expect(
        [...(await live.current()).system.resolve()].map(([path, { raw }]) => [path, raw]),
      ).toEqual([['a', value]]);
    }
    expect(await refusal('a', { $ref: '../secret.json#/a' })).toContain(
      'cannot refer to another file',
    );
  });
});

describe('the result is loaded first', () => {
  test('and refused if it has a new error, while other edits are saved', async () => {
    const { live, editOf, text } = await saving(
      { 'a.json': { ink: color('#111111'), bg: color('#ffffff'), sea: color('#0000ff') } },
      { contrast: [{ foreground: 'ink', background: 'bg' }] },
    );
    const { refused } = await live.files.save([
      await editOf('ink', '#eeeeee'),
      await editOf('sea', '#0000aa'),
    ]);
    expect(refused).toMatchObject([
      { edit: { path: 'ink' }, reason: expect.stringContaining('would cause an error') },
    ]);
    expect(JSON.parse(text())).toMatchObject({ ink: color('#111111'), sea: color('#0000aa') });
  });

  test('and refused if another token would change', async () => {
    const { refusal } = await saving({
      'a.yaml': 'a:\n  $value: &x "#111111"\nb:\n  $value: *x\n',
    });
    expect(await refusal('a', '#222222')).toContain('b would be #222222');
  });
});

describe('nothing is lost', () => {
  test('a file that has changed since it was read, or since its lines were shown, is left alone', async () => {
    const { root, live, editOf, text, refusal } = await saving({ 'a.json': TOKENS });
    const edits = [await editOf('a', '#222222')];
    const { hash } = await live.files.save(edits, { dryRun: true });
    const theirs = `// theirs\n${text()}`;
    write(root, { 'a.json': theirs });
    expect(await refusal('a', '#222222')).toContain('has changed on disk');
    await live.reload();
    await expect(live.files.save(edits, { seen: hash })).rejects.toThrow('has changed since');
    expect(text()).toBe(theirs);
  });

  test('if one of two files cannot be written, the other is put back', async () => {
    const { root, live, editOf, text } = await saving(
      { 'a.json': TOKENS, 'b.json': { b: color('#111111') } },
      { tokens: ['a.json', 'b.json'] },
    );
    const before = text();
    // A folder is in the way of the draft that is renamed over the file.
    mkdirSync(join(root, `.b.json.${process.pid}.tmp`));
    await expect(
      live.files.save([await editOf('a', '#222222'), await editOf('b', '#222222')]),
    ).rejects.toThrow('no file is changed');
    expect([text(), readdirSync(root).length]).toEqual([before, 3]);
  });

  test('the last save can be undone, unless the file has changed again', async () => {
    const { root, live, set, text } = await saving({ 'a.json': TOKENS });
    const before = text();
    await set('a', '#222222');
    await live.files.undo();
    expect(text()).toBe(before);
    await expect(live.files.undo()).rejects.toThrow('no save to undo');
    await set('a', '#222222');
    write(root, { 'a.json': { a: color('#333333') } });
    await expect(live.files.undo()).rejects.toThrow('has changed since the save');
  });
});
