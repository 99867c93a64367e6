import fc from 'fast-check';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { loadTokens, toCss } from '../../src/node.ts';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const range = (length) => Array.from({ length }, (_, index) => index);
const hostile = fc
  .array(
    fc.constantFrom(
      ...'} { ; </style> /* */ " \' \\ ( ) [ ] url( a - !important @import <!-- , #'.split(' '),
      '\n',
      ' ',
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((pieces) => pieces.join(''));

test('no name or value leaves its declaration', async () => {
  const type = fc.constantFrom(
    undefined,
    'string',
    'color',
    'dimension',
    'fontFamily',
    'shadow',
    'typography',
  );
  const property = fc.asyncProperty(
    hostile,
    hostile,
    hostile,
    type,
    async (name, value, context, $type) => {
      const tokens = {
        [`n${name}`]: { $value: value, $type },
        inside: { $value: `a {n${name}} b` },
        last: { $value: 7 },
      };
      const system = await loadTokens({
        axes: { [name]: { contexts: { plain: [], [context]: tokens } } },
        variableName: context.length % 2 ? (segments) => segments.join('') : undefined,
      });
      const css = toCss(system);
      const declared = [];
      postcss
        .parse(css)
        .walk(
          (node) => void declared.push(node.type === 'decl' ? node.parent.parent.type : node.type),
        );
      const count = system.resolve({ [name]: context }).size;
      // One rule resets the context's tokens, and one declares them.
      expect(declared).toEqual([0, 1].flatMap(() => ['rule', ...range(count).map(() => 'root')]));
      expect(css).toContain('  --last: 7;\n}');
      expect(css).not.toMatch(/<\/style/i);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 1500 });
});

test.each([
  [
    't.json',
    '{ "__proto__": { "constructor": { "$value": "1px" } }, "toString": { "$value": "{__proto__.constructor}" } }',
  ],
  [
    't.json5',
    "{ __proto__: { constructor: { value: '1px' } }, toString: { value: '{__proto__.constructor}' } }",
  ],
  ['t.yaml', '__proto__:\n  constructor: 1px\ntoString: "{__proto__.constructor}"'],
])('__proto__ and constructor are ordinary names in %s', async (name, text) => {
  expect(valuesOf(await loadFiles({ [name]: text }))).toEqual({
    '__proto__.constructor': '1px',
    toString: '1px',
  });
});

test('they are ordinary axes and contexts too', async () => {
  const axes = JSON.parse(
    '{ "__proto__": { "contexts": { "a": { "x": 1 }, "constructor": { "x": 2 } } } }',
  );
  expect(
    valuesOf(await loadTokens({ axes }), JSON.parse('{ "__proto__": "constructor" }')),
  ).toEqual({ x: '2' });
});

describe('past a limit, the input is refused and the rest loads', () => {
  const doubling = (first, next) =>
    Object.fromEntries(range(40).map((n) => [`n${n}`, n ? next(`n${n - 1}`) : first]));
  test.each([
    ['size', 't.json', () => Buffer.alloc(2 ** 26 + 1, ' ')],
    ['JSON depth', 't.json', () => '{"a":'.repeat(50_000) + '1' + '}'.repeat(50_000)],
    ['JSON5 depth', 't.json', () => '{a:'.repeat(50_000) + '1' + '}'.repeat(50_000)],
    ['YAML depth', 't.yaml', () => `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
    [
      'YAML anchors',
      't.yaml',
      () =>
        range(40)
          .map((n) => (n ? `n${n}: &n${n} [*n${n - 1}, *n${n - 1}]` : 'n0: &n0 [1px]'))
          .join('\n'),
    ],
    ['a module that holds itself', 't.mjs', () => 'const a = {}; a.a = a; export default a;'],
    [
      'references',
      't.json',
      () => doubling({ $value: 'ab' }, (last) => ({ $value: `{${last}} {${last}}` })),
    ],
    [
      '$extends',
      't.json',
      () =>
        doubling({ x: { $value: 1 } }, (last) => ({
          a: { $extends: `{${last}}` },
          b: { $extends: `{${last}}` },
        })),
    ],
  ])('%s', async (_, name, content) => {
    const system = await loadFiles({ [name]: content(), 'ok.json': { ok: '1px' } });
    expect(codesOf(system).filter((fault) => fault.startsWith('limit'))).toHaveLength(1);
    expect(system.resolve().get('ok').value).toBe('1px');
  });
});
