import { expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { searchIndex, tokensIn } from '../../src/tokens/query.ts';
import { colorRoleOf } from '../../src/tokens/values.ts';

const system = await loadTokens({
  tokens: {
    color: {
      $type: 'color',
      beside: { $value: '#0969db' },
      link: { $value: '#0969da' },
      further: { $value: '#1070e0' },
      background: { $value: '#ffffff' },
    },
    size: {
      $type: 'dimension',
      md: { $value: '1rem' },
      px: { $value: '16px' },
      lg: { $value: '24px' },
    },
    fade: { $type: 'duration', $value: '0.2s' },
  },
});
const index = searchIndex(tokensIn(system, {}), 'hex', { wordsOf: () => [] });
const find = (query) => index.search(query)(Infinity);
const paths = (query) => find(query).tokens.map(({ path }) => path);

test.each([
  '#0969da',
  '#0969DA',
  '0969da',
  'rgb(9, 105, 218)',
  'rgb(9 105 218 / 100%)',
  'color(srgb 0.0353 0.4118 0.8549)',
])('%s finds the token that has it, and then the nearest', (query) => {
  expect(paths(query)).toEqual(['color.link', 'color.beside', 'color.further']);
  expect(find(query).near).toBe(2);
});

test.each([
  ['white', ['color.background']],
  ['16px', ['size.md', 'size.px']],
  ['1.5rem', ['size.lg']],
  ['200ms', ['fade']],
  ['color backgruond', ['color.background']],
  ['6px', []],
  ['bg-background', ['color.background']],
  ['zzzzzz', []],
])('%s finds %j', (query, expected) => {
  expect(paths(query)).toEqual(expected);
});

test('a search that is given no time still gets on, and ends with the same results', async () => {
  const tokens = Object.fromEntries(
    Array.from({ length: 200 }, (_, at) => [`step${at}`, { $value: at }]),
  );
  const all = tokensIn(await loadTokens({ tokens }), {});
  const search = searchIndex(all, 'hex', { wordsOf: () => [] }).search('step19');
  let found = search(-1);
  expect(found.isComplete).toBe(false);
  while (!found.isComplete) found = search(-1);
  expect(found.tokens.map(({ value }) => Number(value))).toEqual([
    19,
    ...Array.from({ length: 10 }, (_, at) => 190 + at),
  ]);
});

test.each([
  ['fgColor.muted', 'text'],
  ['color.onAccent', 'text'],
  ['primary-foreground', 'text'],
  ['button.outline.bg', 'fill'],
  ['textField.border', 'border'],
  ['textField.rest', undefined],
  ['blue.500', undefined],
])('the role of %s is %s', (path, role) => {
  expect(colorRoleOf({ path })).toBe(role);
});

test('a scope tells the role before the name does', () => {
  const extensions = { 'com.figma.scopes': ['STROKE_COLOR'] };
  expect(colorRoleOf({ path: 'text.muted', extensions })).toBe('border');
});
