import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';

const px = (value) => ({ value, unit: 'px' });
const color = (colorSpace, components, alpha?) => ({ colorSpace, components, alpha });
const load = ($type, $value) => loadTokens({ tokens: { x: { $type, $value } } });

describe('CSS text', () => {
  test.each([
    ['color', color('srgb', [0, 0.4, 0.8]), '#0066cc'],
    ['color', color('srgb', [0, 0.4, 0.8], 0.5), 'rgb(0 102 204 / 0.5)'],
    ['color', color('srgb', [0.5, 0.5, 'none']), 'color(srgb 0.5 0.5 none)'],
    ['color', color('hsl', ['none', 0, 100]), 'hsl(none 0% 100%)'],
    ['color', color('hwb', [200, 10, 20], 0), 'hwb(200 10% 20% / 0)'],
    ...['lab', 'lch', 'oklab', 'oklch'].map((space) => [
      'color',
      color(space, [0.7, 0.1, 0.2]),
      `${space}(0.7 0.1 0.2)`,
    ]),
    ...'srgb-linear display-p3 a98-rgb prophoto-rgb rec2020 xyz-d65 xyz-d50'
      .split(' ')
      .map((space) => ['color', color(space, [1, 0, 0.5]), `color(${space} 1 0 0.5)`]),
    ['color', '#06c', '#06c'],
    ['color', 'currentColor', 'currentColor'],
    ['dimension', px(3), '3px'],
    ['dimension', '3px', '3px'],
    ['dimension', { value: 0, unit: '' }, '0px'],
    ...['em', 'vw', '%'].map((unit) => ['dimension', { value: -1.5, unit }, `-1.5${unit}`]),
    ['dimension', 'clamp(1rem, 2vw, 3rem)', 'clamp(1rem, 2vw, 3rem)'],
    ['duration', { value: 0.2, unit: 's' }, '0.2s'],
    ['number', 1.5, '1.5'],
    ['fontWeight', 'extra-black', '950'],
    ['fontWeight', 350, '350'],
    ['fontFamily', ['Source Sans 3', 'Inter', 'sans-serif'], '"Source Sans 3", Inter, sans-serif'],
    ['fontFamily', ["'Segoe UI', -apple-system"], '"Segoe UI", -apple-system'],
    ['fontFamily', ['3270', 'default', 'a"b'], '"3270", "default", "a\\"b"'],
    ['cubicBezier', [0.4, -1, 0.2, 2], 'cubic-bezier(0.4, -1, 0.2, 2)'],
    ['strokeStyle', 'dotted', 'dotted'],
    ['strokeStyle', { dashArray: [px(4)], lineCap: 'round' }, 'dashed'],
    ['border', { color: '#000', width: px(1), style: 'solid' }, '1px solid #000'],
    [
      'transition',
      { duration: '2s', delay: '1s', timingFunction: [0, 0, 1, 1] },
      '2s cubic-bezier(0, 0, 1, 1) 1s',
    ],
    [
      'shadow',
      [
        { color: '#000', offsetX: px(1), offsetY: px(2), blur: px(3), spread: px(4), inset: true },
        { color: '#fff', offsetX: px(0), offsetY: px(1) },
      ],
      'inset 1px 2px 3px 4px #000, 0px 1px 0px 0px #fff',
    ],
    [
      'gradient',
      [
        { color: color('oklch', [0.7, 0.12, 200]), position: 0.07 },
        { color: '#000', position: 42 },
      ],
      'linear-gradient(oklch(0.7 0.12 200) 7%, #000 100%)',
    ],
    [
      'typography',
      { fontFamily: 'Open Sans', fontSize: px(16), fontWeight: 'bold', lineHeight: 1.5 },
      '700 16px/1.5 "Open Sans"',
    ],
    ['typography', { fontFamily: 'Inter' }, '1em Inter'],
    ['COLOR', 'red', 'red'],
    ['string', 'uppercase', 'uppercase'],
    ['custom-string', '(min-width: 40em)', '(min-width: 40em)'],
    ['whatever', { a: 1 }, '"{\\"a\\":1}"'],
  ])('%s %j is %s', async (type, value, css) => {
    const system = await load(type, value);
    expect(system.diagnostics).toEqual([]);
    expect(system.resolve().get('x').value).toBe(css);
  });
});

test.each([
  ['color', 'blurple', '"blurple" where a colour belongs'],
  ['color', '0066cc', 'where a colour belongs'],
  ['color', color('oklhc', [0, 0, 0]), 'Did you mean "oklch"?'],
  ['color', color('srgb', [255, 0, 0]), 'from 0 to 1'],
  ['color', color('srgb', [1, 0]), 'three numbers'],
  ['color', color('srgb', [1, 0, 0], 50), 'an alpha'],
  ['dimension', 16, 'with a unit'],
  ['duration', '2px', 'ms or s'],
  ['fontWeight', 1200, '1 to 1000'],
  ['cubicBezier', [2, 0, 1, 1], 'each x from 0 to 1'],
  ['border', { width: '1px', style: 'solid', colour: 'red' }, 'Did you mean "color"?'],
])('%s %j is refused with a remedy', async (type, value, text) => {
  const system = await load(type, value);
  expect(system.resolve().size).toBe(0);
  expect(system.diagnostics).toMatchObject([
    { code: 'invalid-value', path: 'x', message: expect.stringContaining(text) },
  ]);
});

test('any value of any type gives sound CSS or one error', async () => {
  const types =
    'color dimension duration number fontFamily fontWeight cubicBezier strokeStyle border transition shadow gradient typography';
  const key = fc.constantFrom(
    ...'value unit color width style fontSize components colorSpace position blur duration'.split(
      ' ',
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1.5, -2, 'px', 'srgb', '#fff', '2px', '', true, null, 'solid', '1s'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const property = fc.asyncProperty(
    fc.constantFrom(...types.split(' ')),
    value,
    async (type, given) => {
      const system = await load(type, given);
      const token = system.resolve().get('x');
      const found = system.diagnostics.filter(({ code }) => code !== 'ignored-part');
      expect(found).toHaveLength(token ? 0 : 1);
      expect(token?.value ?? '').not.toMatch(/NaN|undefined|\[object/);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});
