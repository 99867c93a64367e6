// An edit that is limited to some contexts.
import { expect, test } from 'vitest';
import { saving } from '../support/saving.ts';

const dark = { only: { mode: 'dark' } };
const base = {
  color: { $type: 'color', ink: { $value: '#111111' }, bg: { $value: '#ffffff' } },
  gap: { sm: { $type: 'dimension', $value: '4px' } },
};
const axes = (name) => ({ axes: { mode: { contexts: { light: [], dark: name } } } });

test.each([
  [
    'dark.json',
    '{\n\t"color": {\n\t\t"$type": "color",\n\t\t"bg": { "$value": "#000000" } // night\n\t}\n}\n',
    '{\n\t"color": {\n\t\t"$type": "color",\n\t\t"bg": { "$value": "#000000" }, // night\n\t\t"ink": { "$value": "#eeeeee" }\n\t},\n\t"gap": {\n\t\t"sm": { "$type": "dimension", "$value": "8px" }\n\t}\n}\n',
  ],
  [
    'dark.json5',
    "{\r\n  color: {\r\n    bg: {\r\n      $type: 'color',\r\n      $value: '#000000',\r\n    },\r\n  },\r\n}",
    "{\r\n  color: {\r\n    bg: {\r\n      $type: 'color',\r\n      $value: '#000000',\r\n    },\r\n    ink: {\r\n      $type: 'color',\r\n      $value: '#eeeeee',\r\n    },\r\n  },\r\n  gap: {\r\n    sm: {\r\n      $type: 'dimension',\r\n      $value: '8px',\r\n    },\r\n  },\r\n}",
  ],
  [
    'dark.yaml',
    'color:\n  $type: color\n  bg:\n    $value: "#000000" # night\n# end\n',
    'color:\n  $type: color\n  bg:\n    $value: "#000000" # night\n  ink:\n    $value: "#eeeeee"\ngap:\n  sm:\n    $type: dimension\n    $value: 8px\n# end\n',
  ],
])('it is added to %s in the style around it', async (name, before, after) => {
  const { live, editOf, text } = await saving({ 'base.json': base, [name]: before }, axes(name));
  const result = await live.files.save([
    await editOf('color.ink', '#eeeeee', dark),
    await editOf('gap.sm', '8px', dark),
  ]);
  expect(result.refused).toEqual([]);
  expect([text(name), JSON.parse(text())]).toEqual([after, base]);
});

test.each([
  [
    'a.css',
    '.dark {\n  --bg: #000; /* night */\n}',
    '.dark {\n  --bg: #000; /* night */\n  --ink: #eee;\n}',
  ],
  ['a.css', '.dark{--bg:#000}', '.dark{--bg:#000;--ink:#eee}'],
  ['a.scss', '.dark {\n  --bg: #000;\n}', '.dark {\n  --bg: #000;\n  --ink: #eee;\n}'],
])('it is added to its rule in %s (%#)', async (name, before, after) => {
  const root = ':root { --ink: #111; --bg: #fff; }\n';
  const { set, text, live } = await saving({ [name]: root + before });
  const [{ name: axis }] = (await live.current()).system.axes;
  expect((await set('ink', '#eee', { only: { [axis]: 'dark' } })).refused).toEqual([]);
  expect(text()).toBe(root + after);
});

test('a theme that has no file of its own leaves the old value with the other themes', async () => {
  const { set, text } = await saving(
    { 'base.json': base, 'dark.json': { color: { $type: 'color', bg: { $value: '#000000' } } } },
    axes('dark.json'),
  );
  await set('color.ink', '#333333', { only: { mode: 'light' } });
  expect([text(), text('dark.json')].map((one) => JSON.parse(one).color.ink.$value)).toEqual([
    '#333333',
    '#111111',
  ]);
});

test('it changes one side of light-dark(), and both copies of a repeated rule', async () => {
  const file = (
    light,
    night,
    bg,
  ) => `:root { color-scheme: light dark; --ink: light-dark(${light}, ${night}); --bg: #fff }
      @media (prefers-color-scheme: dark) { :root { --bg: ${bg} } } .dark { --bg: ${bg} }`;
  const { set, text, live } = await saving({ 'a.css': file('#111', '#eee', '#000') });
  const theme = { [(await live.current()).system.axes[0].name]: 'dark' };
  await set('ink', '#222');
  await set('ink', '#ddd', { theme });
  await set('bg', '#333', { theme });
  expect(text()).toBe(file('#222', '#ddd', '#333'));
});

test('it reaches the rule that repeats dark for a page that follows the system', async () => {
  const file = (light, system, chosen) => `:root { --gap: 1px; --pad: 2px; }
      [data-theme=light], :root:not([data-theme=dark]) { --bg: #fff;${light} }
      @media (prefers-color-scheme: dark) { :root:not([data-theme]) { ${system} } }
      [data-theme=dark] { ${chosen} }`;
  const { set, text } = await saving({ 'a.css': file('', '--bg: #000;', '--bg: #000;') });
  await set('bg', '#333', { theme: { theme: 'dark' } });
  await set('gap', '5px', { only: { theme: 'dark' } });
  await set('pad', '6px', { only: { theme: 'light' } });
  const night = '--bg: #333; --gap: 5px;';
  expect(text()).toBe(file(' --pad: 6px;', `${night} --pad: 2px;`, night));
});

test('it is refused where a later file would override it', async () => {
  const source = (name) => [{ $ref: name }];
  const { refusal } = await saving({
    'a.resolver.json': {
      version: '2025.10',
      sets: { last: { sources: source('base.json') } },
      modifiers: {
        mode: { contexts: { light: [], dark: source('dark.json') }, default: 'light' },
      },
      resolutionOrder: [{ $ref: '#/modifiers/mode' }, { $ref: '#/sets/last' }],
    },
    'base.json': base,
    'dark.json': { night: { $type: 'color', $value: '#000000' } },
  });
  expect(await refusal('color.ink', '#eeeeee', dark)).toContain('base.json overrides dark.json');
});

test('it is added to a token’s own modes', async () => {
  const token = (value, more = {}) => ({ $type: 'color', $value: value, ...more });
  const { set, text, live } = await saving({
    'a.json': {
      ink: token('#111111'),
      bg: token('#ffffff', { $extensions: { mode: { dark: '#000000' } } }),
    },
  });
  await set('ink', '#eeeeee', { only: { [(await live.current()).system.axes[0].name]: 'dark' } });
  expect(JSON.parse(text()).ink).toEqual(
    token('#111111', { $extensions: { mode: { dark: '#eeeeee' } } }),
  );
});
