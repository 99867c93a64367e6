import { describe, expect, test } from 'vitest';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const JSON_TEXT =
  '{\n  "größe": { "$type": "dimension", "$value": "4px", "$description": "€ – ok" }\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', 't.json', `\ufeff${JSON_TEXT}`],
  ['UTF-16', 't.json', utf16(`\ufeff${JSON_TEXT}`)],
  ['big-endian UTF-16', 't.json', utf16(`\ufeff${JSON_TEXT}`).swap16()],
  ['UTF-16 with no mark', 't.json', utf16(JSON_TEXT)],
  ['Windows-1252', 't.json', Buffer.from(JSON_TEXT.replace('€ –', '\x80 \x96'), 'latin1')],
  [
    'one stray byte',
    't.json',
    Buffer.concat([Buffer.from('// \xe9\n', 'latin1'), Buffer.from(JSON_TEXT)]),
  ],
  ['CRLF', 't.json', JSON_TEXT.replaceAll('\n', '\r\n')],
  [
    'comments and trailing commas',
    't.json',
    `// top\n${JSON_TEXT.replace('" }', '", /* x */ },')}`,
  ],
  ['upper case', 'T.JSON', JSON_TEXT.replace('dimension', 'DIMENSION')],
  ['odd names', 'my tokens (1)/色 [x].json', JSON_TEXT],
  ['YAML', 't.yml', 'größe:\n  $type: dimension\n  $value: 4px\n  $description: € – ok\n'],
  ['TypeScript', 't.ts', `const tokens: object = ${JSON_TEXT}; export default tokens;`],
  ['CommonJS', 't.cjs', `module.exports = ${JSON_TEXT}`],
  ['named exports', 't.mjs', 'export const größe = { $value: "4px", $description: "€ – ok" };'],
])('%s gives the same token', async (_, name, content) => {
  const system = await loadFiles({ [name]: content });
  expect([...system.resolve().values()]).toMatchObject([
    { path: 'größe', type: 'dimension', value: '4px', description: '€ – ok' },
  ]);
  expect(codesOf(system).filter((fault) => fault !== 'guessed-encoding')).toEqual([]);
});

test('empty files, repeated keys and strays are warnings; a stray module is not run', async () => {
  const system = await loadFiles({
    'empty.json': ' \n',
    'twice.json': '{ "a": { "$value": 1 },\n  "a": { "$value": 2 } }',
    'twice.yaml': 'b: 1px\nb: 2px',
    'package.json': { name: 'x', version: '1.0.0' },
    'authors.json': { team: 'Design' },
    'build.js': 'throw new Error("ran")',
    'README.md': '# Tokens',
  });
  expect(valuesOf(system)).toEqual({ a: '2', b: '2px' });
  expect(
    system.diagnostics.map(({ severity, code, file, line }) =>
      [severity, code, file, line].join(' ').trim(),
    ),
  ).toEqual([
    'warning skipped-file authors.json',
    'warning skipped-file build.js',
    'warning empty-file empty.json',
    'warning skipped-file package.json',
    'warning duplicate-key twice.json 2',
    'warning duplicate-key twice.yaml 2',
  ]);
});

test('a glob that matches nothing says where it looked', async () => {
  const { diagnostics } = await loadFiles({ 'a/b.json': {} }, { tokens: 'a/*.tokens.json' });
  expect(diagnostics).toMatchObject([
    { code: 'no-match', message: expect.stringContaining('*.tokens.json in a/') },
  ]);
});

test('YAML keeps names as written, merges anchors, and forgives missing quotes', async () => {
  const system = await loadFiles({
    't.yaml': 'a: &a\n  050: #fff\n  1.0: 2px\nb:\n  <<: *a\nc: {a.050}\nd: "{nope}"\n',
  });
  expect(valuesOf(system)).toEqual({
    'a.050': '#fff',
    'a.1.0': '2px',
    'b.050': '#fff',
    'b.1.0': '2px',
    c: '#fff',
  });
  expect(system.diagnostics).toMatchObject([
    { code: 'missing-reference', line: 7, column: 4 },
    { line: 2 },
    { line: 6 },
  ]);
});

describe("a folder's file names", () => {
  test('give its axes, with a warning that names the option', async () => {
    const system = await loadFiles({
      'z.json': { ink: '#000', accent: '#111' },
      'colors.dark.json': { ink: '#fff' },
      'brands/moss.json': { accent: '#0f0' },
      'brands/rose/colors.json': { accent: '#f00' },
    });
    expect(system.axes.map(({ name, contexts }) => [name, ...contexts])).toEqual([
      ['brand', 'moss', 'rose'],
      ['mode', 'light', 'dark'],
    ]);
    expect(valuesOf(system, { mode: 'dark', brand: 'rose' })).toEqual({
      ink: '#fff',
      accent: '#f00',
    });
    expect(codesOf(system)).toEqual(['guessed-axis', 'guessed-axis']);
  });

  test('give none where the files define different tokens', async () => {
    const system = await loadFiles({
      'light.json': { a: '#fff' },
      'dark.json': { b: '#000' },
      'theme/x.json': { a: '#eee' },
    });
    expect(system.axes).toEqual([]);
  });
});

test('a type that is nearly one of ours is kept as text, with a warning', async () => {
  const { diagnostics } = await loadFiles({ 't.json': { a: { $type: 'colour', $value: '#fff' } } });
  expect(diagnostics).toMatchObject([
    { code: 'unknown-type', message: expect.stringContaining('Did you mean "color"?') },
  ]);
});

test('a file that is cut off is reported at its end', async () => {
  const { diagnostics } = await loadFiles({ 't.json': '{\n  "a": {\n    "b": ' });
  expect(diagnostics).toMatchObject([{ code: 'syntax-error', line: 3, column: 9 }]);
});
