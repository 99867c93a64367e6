import { expect, test } from 'vitest';
import { saving } from '../support/saving.ts';

const json = (value, type = 'color') => `{
  "b": { "$type": "color", "$value": "#222222" },
  "a": { "$type": "${type}", "$value": ${value} } // note
}`;
const css = (value) => `:root {\n  --b: #222222;\n  --a:  ${value} !important; /* note */\n}`;
const scss = (value) => `$b: #222222;\n$a: ${value} !default; // note\n$c: rgba($a, 0.5);`;
const yaml = (value) => `b:\n  $value: '#222222'\n  $type: color\na:\n  $value:${value} # note\n`;
const dimension = (value) => json(value, 'dimension');
const studio = (type) => (value) =>
  `{ "set": { "b": { "type": "spacing", "value": "2" }, "a": { "type": "${type}", "value": ${value} } }, "$themes": [] }`;
const dictionary = (value) =>
  `{ b: { value: '#222' }, c: { value: '{b.value}' }, a: { value: ${value} } }`;

test.each([
  ['a.json', json, '"#FFF"', '#00ff88', '"#00FF88"'],
  ['a.json', json, '"rgba(0, 0, 0, 0.5)"', '#ff000080', '"rgba(255, 0, 0, 0.502)"'],
  ['a.json', json, '"#111"', '{b}', '"{b}"'],
  ['a.css', css, 'oklch(1 0 0 / 10%)', '#ff000033', 'oklch(0.628 0.2577 29.23 / 20%)'],
  ['a.json', json, '"{b}"', 'rgb(0 0 255)', '"#0000ff"'],
  ['a.json', json, '{ "$ref": "#/b/$value" }', '#0000ff', '"#0000ff"'],
  [
    'a.json',
    json,
    '{ "colorSpace": "hsl", "components": [0, 100, 50], "hex": "#FF0000" }',
    '#0000ff80',
    '{ "colorSpace": "hsl", "components": [240, 100, 50], "hex": "#0000FF", "alpha": 0.502 }',
  ],
  [
    'a.json',
    json,
    '{ "colorSpace": "srgb", "components": [1.0, 0, 0] }',
    '#ff3300',
    '{ "colorSpace": "srgb", "components": [1.0, 0.2, 0] }',
  ],
  [
    'a.json',
    dimension,
    '{ "value": 4, "unit": "px" }',
    '0.5rem',
    '{ "value": 0.5, "unit": "rem" }',
  ],
  ['a.json', (value) => json(value, 'number'), '1.5', '1.25', '1.25'],
  [
    'a.json',
    (value) => json(value, 'fontFamily'),
    '["Inter", "serif"]',
    '"Open Sans", serif',
    '["Open Sans", "serif"]',
  ],
  [
    'a.json',
    (value) => json(value, 'fontFamily'),
    '[ "Inter",  "Arial", "serif" ]',
    'Lato',
    '[ "Lato" ]',
  ],
  [
    'a.json',
    (value) => json(value, 'cubicBezier'),
    '[0, 0, 1, 1]',
    'cubic-bezier(0.4, 0, 1, 1)',
    '[0.4, 0, 1, 1]',
  ],
  [
    'a.json',
    (value) => json(value, 'border'),
    '{ "color": "{b}", "width": { "value": 1, "unit": "px" }, "style": "solid" }',
    { color: '{b}', width: '2px', style: 'solid' },
    '{ "color": "{b}", "width": { "value": 2, "unit": "px" }, "style": "solid" }',
  ],
  [
    'a.json5',
    (value) => `{ b: { value: '2px' }, c: { value: '{b.value}' }, a: { value: ${value} } }`,
    "'1px'",
    '{b}',
    "'{b.value}'",
  ],
  [
    'a.json',
    (value) => `{ "set": { "a": { "type": "spacing", "value": ${value} } }, "$themes": [] }`,
    '"4"',
    '12px',
    '"12"',
  ],
  ['a.json', studio('spacing'), '"4"', '24', '"24"'],
  ['a.json', studio('spacing'), '"4"', '{b} * 2', '"{b} * 2"'],
  ['a.json', studio('opacity'), '"30%"', '50%', '"50%"'],
  ['a.json', studio('opacity'), '"30%"', '0.5', '"50%"'],
  ['a.json', studio('letterSpacing'), '"3%"', '0.05em', '"5%"'],
  ['a.json', studio('letterSpacing'), '"3%"', '5%', '"5%"'],
  ['a.json', studio('lineHeights'), '"120%"', '150%', '"150%"'],
  ['a.json', studio('lineHeights'), '"120%"', '20px', '"20px"'],
  ['a.json5', dictionary, '{ r: 1, g: 2, b: 3 }', '#0000ff80', '{ r: 0, g: 0, b: 255, a: 0.502 }'],
  ['a.json5', dictionary, '{ h: 0, s: 0.5, l: 0.5 }', '#0000ff', '{ h: 240, s: 1, l: 0.5 }'],
  ['a.json5', dictionary, "'#111'", '{b.value}', "'{b.value}'"],
  [
    'a.json',
    json,
    '{ "colorSpace": "srgb", "components": [1, 0, 0] }',
    'oklch(0.7 0.35 150)',
    '{ "colorSpace": "oklch", "components": [0.7, 0.35, 150] }',
  ],
  [
    'a.json',
    (value) => json(`[{ "color": ${value}, "spread": "0px" }]`, 'shadow'),
    '"#111", "offsetX": "0px", "offsetY": { "value": 1, "unit": "px" }, "blur": "1px"',
    '0 2px 4px {b}',
    '"{b}", "offsetX": "0px", "offsetY": { "value": 2, "unit": "px" }, "blur": "4px"',
  ],
  [
    'a.json',
    (value) => json(value, 'border'),
    '{ "color": "#111", "width": "1px", "style": "solid" }',
    'dashed 2px red',
    '{ "color": "red", "width": "2px", "style": "dashed" }',
  ],
  ['a.scss', scss, '#111111', '$b', '$b'],
  ['a.less', (value) => `@b: 2px;\n@a: ${value};`, '"../fonts/"', '../f/', '"../f/"'],
  ['a.yaml', yaml, ' 4px', '8px', ' 8px'],
  ['a.yaml', yaml, ' red', '#00ff00', " '#00ff00'"],
  [
    'a.yaml',
    yaml,
    '\n    colorSpace: srgb\n    components: [1, 0, 0]',
    '#0000ff',
    '\n    colorSpace: srgb\n    components: [0, 0, 1]',
  ],
  ['a.yaml', yaml, '\n    colorSpace: srgb\n    components: [1, 0, 0]', '{b}', " '{b}'"],
  ['a.css', css, 'oklch(50% 0.1 200)', '#ffffff', 'oklch(100% 0 0)'],
  ['a.css', css, '222 47% 11%', '#ff0000', '0 100% 50%'],
  ['a.css', css, 'red', '{b}', 'var(--b)'],
  [
    'a.css',
    css,
    'red',
    'color-mix(in srgb, var(--b) 50%, white)',
    'color-mix(in srgb, var(--b) 50%, white)',
  ],
  ['a.scss', scss, '#111111', '#336699', '#336699'],
  ['a.scss', scss, '#111111', '{b}', '$b'],
  ['a.less', (value) => `@b: 2px;\n@a: ${value};\n@c: (@a * 2);`, '1px', '{b}', '@b'],
  ['a.sass', (value) => `$a: ${value}\n$c: $a * 2\n`, '1px', '.5rem', '.5rem'],
])('%s keeps its notation (%#)', async (name, file, before, value, after) => {
  const { set, text } = await saving({ [name]: file(before) });
  expect((await set('a', value)).refused).toEqual([]);
  expect(text()).toBe(file(after));
});

test('a Sass alias has its module’s name, an entry of a map is changed in place, and what is computed follows', async () => {
  const file = (link, stack) =>
    `@use "palette" as p;\n$link: ${link};\n$hover: rgba($link, 0.5);\n$fonts: (body: ${stack}, code: monospace);`;
  const { set, text } = await saving({
    'a.scss': file('red', 'serif'),
    '_palette.scss': '$sea: #0055ff;',
  });
  expect(await set('link', '{sea}')).toMatchObject({ refused: [], followers: 1 });
  await set('fonts.body', 'Inter, serif');
  expect(await set('sea', '#0000ff')).toMatchObject({ refused: [], followers: 2 });
  expect([text(), text('_palette.scss')]).toEqual([
    file('p.$sea', '(Inter, serif)'),
    '$sea: #0000ff;',
  ]);
});

test('a file with no alias spells one as the files beside it do', async () => {
  const { set, text } = await saving(
    {
      't/a.json': { a: { value: '#111' }, b: { value: '#222' } },
      't/c.json': { c: { value: '{b.value}' } },
    },
    { tokens: 't' },
  );
  await set('a', '{b}');
  expect(JSON.parse(text()).a.value).toBe('{b.value}');
});

test.each([
  ['typography', '{ "fontFamily": "Inter", "fontSize": "12px" }', '700 12px Inter', 'a.fontFamily'],
  ['shadow', '{ "offsetX": "0px", "offsetY": "1px" }', 'banana', 'a.offsetX'],
])('text does not replace the parts of a %s', async (type, before, value, part) => {
  const { refusal } = await saving({ 'a.json': json(before, type) });
  expect(await refusal('a', value)).toContain(`Change one part, such as ${part}.`);
});

test('a new warning is passed on', async () => {
  const { set } = await saving({ 'a.css': ':root { --size-4: 4px; --gap: 2px }' });
  expect((await set('gap', 'var(--size-44)')).notes).toEqual([
    expect.stringContaining('Did you mean --size-4?'),
  ]);
});
