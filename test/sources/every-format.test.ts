import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { displayColor } from '../../src/color/format.ts';
import { loadTokens, toCss } from '../../src/node.ts';
import { project, write } from '../support/project.ts';

/** A list of tokens t0, t1…: colours, sizes in px, and aliases of an earlier one. */
const tokens = fc
  .array(
    fc.record({
      kind: fc.constantFrom('color', 'size', 'alias'),
      seed: fc.integer({ min: 1, max: 0xffffff }),
    }),
    { minLength: 1, maxLength: 8 },
  )
  .map((list) =>
    list.reduce((made, { kind, seed }, index) => {
      const literal =
        kind === 'size' ? { px: seed % 99 } : { hex: `#${seed.toString(16).padStart(6, '0')}` };
      const alias =
        kind === 'alias' && index ? { ...made[seed % index], target: `t${seed % index}` } : literal;
      return [...made, { ...alias, name: `t${index}` }];
    }, []),
  );

const literal = ({ hex, px }) => hex ?? `${px}px`;
const tree = (list, make) => Object.fromEntries(list.map((token) => [token.name, make(token)]));
const written = (token) => (token.target ? `{${token.target}}` : literal(token));
const json = (value) => JSON.stringify(value, null, 1);
const channels = (hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16) / 255);

const WRITERS = {
  'dtcg.json': (list) =>
    json(
      tree(list, (token) => ({ $type: token.hex ? 'color' : 'dimension', $value: written(token) })),
    ),
  'plain.json': (list) => json(tree(list, written)),
  'plain.yaml': (list) => stringify(tree(list, written)),
  'dictionary.json5': (list) =>
    json(tree(list, (token) => ({ value: written(token).replace('}', '.value}') }))).replaceAll(
      '"value"',
      'value',
    ),
  'studio.json': (list) =>
    json({
      core: tree(list, (token) => ({
        type: token.hex ? 'color' : 'spacing',
        value: written(token).replace('px', ''),
      })),
      $themes: [],
      $metadata: { tokenSetOrder: ['core'] },
    }),
  'figma.json': (list) =>
    json({
      ...tree(list, ({ hex, px, name, target }) => ({
        $type: hex ? 'color' : 'number',
        $value: hex
          ? { colorSpace: 'srgb', components: channels(hex).map(Math.fround), alpha: 1, hex }
          : px,
        $extensions: {
          'com.figma.variableId': `VariableID:${name}`,
          'com.figma.scopes': [hex ? 'ALL_SCOPES' : 'GAP'],
          'com.figma.aliasData': target && { targetVariableName: target },
        },
      })),
      $extensions: { 'com.figma.modeName': 'Mode 1' },
    }),
  'sheet.css': (list) =>
    `:root {\n${list.map((token) => `  --${token.name}: ${token.target ? `var(--${token.target})` : literal(token)};\n`).join('')}}\n`,
};

test.each(Object.keys(WRITERS))(
  'one system written as %s resolves to the same values',
  async (name) => {
    const cwd = project({});
    const property = fc.asyncProperty(tokens, async (list) => {
      write(cwd, { [name]: WRITERS[name](list) });
      const system = await loadTokens({ tokens: name }, { cwd });
      const found = [...system.resolve().values()].map(({ path, type, value, aliasChain }) => [
        path,
        type,
        displayColor(value, 'hex').text,
        aliasChain[0],
      ]);
      expect(found).toEqual(
        list.map((token) => [
          token.name,
          token.hex ? 'color' : 'dimension',
          literal(token),
          token.target,
        ]),
      );
      expect(system.diagnostics).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  },
);

const SPLINTERS = [
  '',
  '{',
  '}',
  '[',
  ']',
  '"',
  ':',
  ',',
  '\\',
  'null',
  '1e999',
  '$ref',
  '$value',
  '*',
  '&',
  '(',
  ')',
  '\0',
  '\n  ',
  '/*',
  '"x":[],',
  '.',
];
const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...SPLINTERS)), {
  minLength: 1,
  maxLength: 3,
});

test.each(Object.keys(WRITERS))(
  'a mutated %s never throws, and each diagnostic names it',
  async (name) => {
    const cwd = project({});
    const property = fc.asyncProperty(tokens, mutations, async (list, edits) => {
      const splice = (text, [at, length, splinter]) =>
        text.slice(0, at % text.length) + splinter + text.slice((at % text.length) + length);
      write(cwd, { [name]: edits.reduce(splice, WRITERS[name](list)) });
      const system = await loadTokens({ tokens: name }, { cwd });
      expect(toCss(system)).not.toMatch(/NaN|undefined|\[object/);
      expect(system.diagnostics.filter(({ file }) => file !== name)).toEqual([]);
    });
    await fc.assert(property, { seed: 8, numRuns: 300 });
  },
);
