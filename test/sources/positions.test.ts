import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { Project } from '../../src/project/project.ts';
import { scanFor } from '../../src/sources/files/parsers/json-scan.ts';
import { parseJson } from '../../src/sources/files/parsers/json.ts';
import { definitionsOf } from '../../src/tokens/query/definitions.ts';
import { pathsOf } from '../../src/tokens/query/token.ts';
import { project, write } from '../support/project.ts';
import { exampleResolver } from '../support/systems.ts';

/** The characters that the engine says hold each definition of a path. */
function spelt(system, cwd, path, encoding = 'utf8') {
  return definitionsOf(system, path).map((definition) => {
    const offsets = definition.locate()?.offsets;
    return (
      offsets &&
      readFileSync(join(cwd, definition.file), encoding).slice(offsets.start, offsets.end)
    );
  });
}

const FIGMA = `{ "variableCollections": { "c": { "name": "C", "modes": [{ "modeId": "m" }] } },
  "variables": { "v": { "name": "a/b", "variableCollectionId": "c", "resolvedType": "FLOAT",
  "valuesByMode": { "m": 4.0 } } } }`;

const CASES = [
  [
    'a.json',
    '{\n "a": { "b": {\n "$description": "é😀", "$value": "#FFF" } } }',
    'a.b',
    ['"#FFF"'],
  ],
  [
    'a.json',
    '{\n "a.b": { "$value": { "value": 1, "unit": "px" } } }',
    'a.b',
    ['{ "value": 1, "unit": "px" }'],
  ],
  ['a.json', '{\n "a": { "$value": 1 }, "b": { "$ref": "#/a" } }', 'b', ['"#/a"']],
  ['a.json', '{\n "a": { "x": { "$value": 7 } }, "b": { "$extends": "{a}" } }', 'b.x', ['7']],
  ['a.json5', "// note\n{ a: { value: '2px', comment: 'x' }, }", 'a', ["'2px'"]],
  [
    'a.json',
    '{\n "gap": { "value": 16, "unit": "px" } }',
    'gap',
    ['{ "value": 16, "unit": "px" }'],
  ],
  ['a.json', '{\n "gap": ["1px", "2px"] }', 'gap.1', ['"2px"']],
  [
    'a.json',
    '{\n "global": { "a": { "value": "4", "type": "spacing" } }, "$themes": [] }',
    'a',
    ['"4"'],
  ],
  ['a.json', FIGMA, 'a.b', ['4.0']],
  ['a.yaml', 'a:\n  $value: "1px" # note\n', 'a', ['"1px"']],
  ['a.yaml', 'x: 1\na:\n  $value: #abc\n', 'a', ['#abc']],
  ['a.yaml', 'b:\n  $value: 1\na:\n  $value: {b}\n', 'a', ['{b}']],
  ['a.yaml', 'a:\n  $value:\n    - Inter\n\nb:\n  $value: 1\n', 'a', ['- Inter']],
  [
    'a.css',
    ':root {\n --a :  red  !important;\n}\n.dark {\n --a:blue /* x */ }',
    'a',
    ['blue', 'red'],
  ],
  ['a.css', ':root {\n --a: /* x */ 1px\n}', 'a', ['1px']],
  ['a.css', '\n@property --a {\n syntax: "<length>"; initial-value: 2px; }', 'a', ['2px']],
];

test.each(CASES)(
  'offsets hold just the value in %s (%#), however it is saved',
  async (file, text, path, expected) => {
    const windows = `\ufeff${text.replaceAll('\n', '\r\n')}`;
    for (const [content, encoding] of [
      [text, 'utf8'],
      [windows, 'utf8'],
      [windows, 'utf16le'],
    ]) {
      const cwd = project({ [file]: Buffer.from(content, encoding) });
      expect(spelt(await loadTokens({ tokens: file }, { cwd }), cwd, path, encoding)).toEqual(
        expected,
      );
    }
  },
);

test.each([
  ['a module', 'a.js', 'export default { a: { $value: 1 } };'],
  ['a YAML anchor', 'a.yaml', 'b: &b\n  $value: 1\na: *b\n'],
  [
    'a path that is written twice',
    'a.json',
    '{ "a": { "b": { "$value": 1 } }, "a.b": { "$value": 2 } }',
  ],
])('a value in %s has no offsets', async (_name, file, text) => {
  const cwd = project({ [file]: text });
  const system = await loadTokens({ tokens: file }, { cwd });
  expect(new Set(spelt(system, cwd, pathsOf(system).at(-1)))).toEqual(new Set([undefined]));
});

test('a value that is kept from before a broken save has no offsets', async () => {
  const cwd = project({ 'tokens/a.json': { a: { $value: 1 }, b: { $value: 2 } } });
  const live = new Project({}, cwd);
  await live.current();
  write(cwd, { 'tokens/a.json': { a: { $value: '{gone}' }, b: { $value: 30 } } });
  const { system } = await live.reload();
  expect([spelt(system, cwd, 'a'), spelt(system, cwd, 'b')]).toEqual([[undefined], ['30']]);
  write(cwd, { 'tokens/a.json': '{ "b": ' });
  expect(spelt((await live.reload()).system, cwd, 'b')).toEqual([undefined]);
});

test("the offsets of each of Primer's definitions hold its value", async () => {
  const resolver = fileURLToPath(exampleResolver('github-primer'));
  const cwd = dirname(resolver);
  const system = await loadTokens({ resolver }, { cwd });
  const paths = pathsOf(system);
  expect(paths.length).toBeGreaterThan(1000);
  for (const path of paths) {
    const values = definitionsOf(system, path).map(({ definition }) => definition.value);
    expect(spelt(system, cwd, path).map((text) => JSON.parse(text))).toEqual(values);
  }
});

test('the quick search of strict JSON finds what the syntax tree finds', () => {
  const keysIn = (value) =>
    typeof value === 'object' && value
      ? Object.keys(value).flatMap((key) => [
          [key],
          ...keysIn(value[key]).map((rest) => [key, ...rest]),
        ])
      : [];
  const property = fc.property(
    fc.jsonValue({ maxDepth: 3 }),
    fc.constantFrom(0, 2),
    (value, indent) => {
      const text = JSON.stringify(value, null, indent);
      // A comment makes it JSONC, for which there is only the tree.
      const tree = parseJson(`${text}\n//`);
      for (const keys of [[], ...keysIn(value)])
        expect(scanFor(text, keys)).toEqual(tree.locate(keys));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});
