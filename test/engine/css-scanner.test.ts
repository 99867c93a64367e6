import fc from 'fast-check';
import { parse } from 'postcss';
import valueParser from 'postcss-value-parser';
import { expect, test } from 'vitest';
import { atomsOf, piecesOf, splitTopLevel } from '../../src/text/css-scanner.ts';
import { isSelfContained } from '../../src/text/css-text.ts';
import { variablesIn } from '../../src/text/css-variables.ts';

const SEEDED = { seed: 7, numRuns: 2000 };
const SCRAPS = [
  'a',
  '1.5',
  ' ',
  ',',
  ';',
  '(',
  ')',
  '[',
  ']',
  '{',
  '}',
  '"',
  "'",
  '\\',
  '/*',
  '*/',
  'url(',
  'var(',
  '--x',
  ':',
  '.',
  '#',
  '@',
  '!',
  '\n',
];
const anyText = fc.array(fc.constantFrom(...SCRAPS), { maxLength: 12 }).map((all) => all.join(''));

const { list } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      '1px',
      '#fff',
      '"a, (b"',
      "'var(--quoted)'",
      'url(a,b;c)',
      'var(--a)',
      'VAR( --b )',
    ),
    tie('list').map((inner) => `mix(${String(inner)})`),
    tie('list').map((inner) => `var(--c, ${String(inner)})`),
  ),
  list: fc.array(tie('item'), { minLength: 1, maxLength: 3 }).map((items) => items.join(', ')),
}));

test('no text is lost, however malformed', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(atomsOf(text).join('')).toBe(text);
      expect(
        piecesOf(text)
          .map((piece) => piece.text)
          .join(''),
      ).toBe(text);
    }),
    SEEDED,
  );
});

test('lists and variables are as postcss-value-parser finds them', () => {
  fc.assert(
    fc.property(list, (text) => {
      const parsed = valueParser(text);
      const items = parsed.nodes.filter(({ type }) => type !== 'div');
      expect(splitTopLevel(text, ',')).toEqual(items.map((node) => valueParser.stringify(node)));
      const variables = new Set();
      parsed.walk(({ type, value, nodes }) => {
        if (type === 'function' && value.toLowerCase() === 'var') variables.add(nodes[0].value);
      });
      expect(new Set(variablesIn(text))).toEqual(variables);
      expect(isSelfContained(text)).toBe(true);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

test('self-contained text is one declaration to postcss', () => {
  fc.assert(
    fc.property(anyText.filter(isSelfContained), (text) => {
      const [rule, other] = parse(`a { --x: ${text}; --y: 1 }`).nodes;
      expect([rule.nodes.map(({ prop }) => prop), other]).toEqual([['--x', '--y'], undefined]);
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test.each([
  'url(a"b)c")',
  'myurl(a;b)',
  '@url(a;b)',
  'url( a b)',
  'url(a\\)',
  'a /* b',
  '"a\nb"',
  '(]',
])('%j is not self-contained', (text) => {
  expect(isSelfContained(text)).toBe(false);
});
