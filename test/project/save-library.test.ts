// A Sass or Less library's values are changed in the team's own files.
import { describe, expect, test } from 'vitest';
import { exportCss } from '../../src/editor/export.ts';
import { loadTokens } from '../../src/node.ts';
import { definitionIn } from '../../src/tokens/query.ts';
import { saving } from '../support/saving.ts';

const LIBRARY = {
  'node_modules/lib/_all.scss': `$brand: blue !default;
$danger: red !default;
$page: #fff !default;
$page-dark: #000 !default;
$sea: teal !default;
$fixed: 1px;
$ring: rgba($danger, 0.5) !default;
:root { --ui-brand: #{$brand}; --ui-danger: #{$danger}; --ui-page: #{$page}; --ui-fixed: 2px; --ui-sea: #{$sea};  --ui-danger-rgb: #{red($danger)}, #{green($danger)}, #{blue($danger)} }
.dark { --ui-page: #{$page-dark}; --ui-brand: #{rgba($brand, 0.5)} }`,
};
const OWN = '$sea: #0077aa;\n$brand: $sea; // ours\n\n$pad: 12px;\n';
const withOverrides = (own = OWN) =>
  saving(
    { '_own.scss': own, 'main.scss': '@import "own";\n@import "lib/all";', ...LIBRARY },
    { tokens: 'main.scss' },
  );
const added = (line) => OWN.replace('// ours', `// ours\n${line}`);

test.each([
  ['danger', '#ff6600', {}, added('$danger: #ff6600;')],
  ['danger', '{sea}', {}, added('$danger: $sea;')],
  ['ui-brand', '#ff6600', {}, OWN.replace('$brand: $sea', '$brand: #ff6600')],
  ['ui-danger-rgb', 'rgb(255, 102, 0)', {}, added('$danger: rgb(255, 102, 0);')],
  ['ui-danger', '{ui-sea}', {}, added('$danger: $sea;')],
  ['ui-page', '#eeeeee', {}, added('$page: #eeeeee;')],
  ['ui-page', '#111111', { mode: 'dark' }, added('$page-dark: #111111;')],
])('%s is set to %s in %j beside the other overrides', async (path, value, theme, expected) => {
  const { set, text, live } = await withOverrides();
  expect((await set(path, value, { theme })).refused).toEqual([]);
  expect(text()).toBe(expected);
  const saved = (await live.current()).system.tokenIn(path, theme);
  expect(saved.value).toBe(value.startsWith('{') ? '#0077aa' : value);
});

test.each([
  ['$sea: rgb(0, 119, 170);', 'rgb(255, 102, 0)'],
  ['$sea: mix(black, #0077aa, 15%);', '#ff6600'],
])('beside %s, a colour is added as %s', async (own, written) => {
  const { set, text } = await withOverrides(`${own}\n`);
  await set('danger', '#ff6600');
  expect(text()).toBe(`${own}\n$danger: ${written};\n`);
});

test('after a save, the tokens and their places are those of a new load', async () => {
  const { root, live, editOf } = await withOverrides(OWN.replaceAll('\n', '\r\n'));
  const edits = [await editOf('ui-danger', '#ff6600')];
  await live.files.save(edits, { seen: (await live.files.save(edits, { dryRun: true })).hash });
  const placed = (system) =>
    [...system.resolve().values()].map((token) => [
      token,
      definitionIn(system, token.path, {}).locate(),
    ]);
  expect(placed((await live.current()).system)).toEqual(
    placed(await loadTokens({ tokens: 'main.scss' }, { cwd: root })),
  );
});

test('the result names the variable, and counts what is computed from it', async () => {
  const { set } = await withOverrides();
  expect(await set('ui-danger', '#ff6600')).toMatchObject({
    notes: ['ui-danger is compiled from $danger, so that is set.'],
    followers: 3,
  });
});

test.each([
  ['fixed', OWN, 'belongs to an installed package'],
  ['ui-fixed', OWN, "compiled from the library's variables"],
  ['danger', '$pad: 12px;\n', 'Set $danger in a file of your own, before'],
  ['danger', '@if true {\n  $brand: red !global;\n}\n', 'Set $danger in a file of your own'],
])('%s is refused where nothing of the team can set it (%#)', async (path, own, reason) => {
  const { refusal, text } = await withOverrides(own);
  expect(await refusal(path, path === 'danger' ? 'pink' : '3px')).toContain(reason);
  expect(text()).toBe(own);
});

test('a theme whose value is computed from the same variable follows, with a note', async () => {
  const { set } = await withOverrides();
  expect((await set('ui-brand', '#ff6600')).notes).toContainEqual(
    expect.stringMatching(/^ui-brand changes in mode=dark too/),
  );
});

describe('a variable that has the name of its custom property', () => {
  const ROOT = ':root { --brand: #{$brand}; --edge: #{$edge} }';
  const library = {
    'node_modules/lib/_all.scss': `$brand: blue !default;\n$edge: red !default;\n${ROOT}`,
  };

  test.each([
    ['brand', `$brand: #07a;\n$edge: red;\n${ROOT}`, '#07a', '#ff6600'],
    [
      'brand',
      `$sea: #07a;\n$brand: $sea;\n$edge: red;\n${ROOT}`,
      '$brand: $sea',
      '$brand: #ff6600',
    ],
    ['brand', '@use "lib/all" with ($brand: #07a);', '#07a', '#ff6600'],
    ['edge', '$brand: #07a;\n@import "lib/all";', '#07a;', '#07a;\n$edge: #ff6600;'],
  ])('is set for %s in %j', async (path, own, old, written) => {
    const { set, text, live } = await saving({ 'main.scss': own, ...library });
    expect((await set(path, '#ff6600')).refused).toEqual([]);
    expect(text()).toBe(own.replace(old, written));
    expect((await live.current()).system.tokenIn(path, {}).value).toBe('#ff6600');
  });

  test('is left alone where the property has another value', async () => {
    const own = '$gap: 4px;\n:root { --gap: #{$gap * 2} }';
    const { refusal, text } = await saving({ 'main.scss': own });
    expect(await refusal('gap', '9px')).toContain('not written out in one place');
    expect(text()).toBe(own);
  });
});

test('a colour is added beside the colours, and an alias last', async () => {
  const own = '$brand: #0077aa;\n\n$gap: 2px;\n';
  const files = {
    '_own.scss': own,
    'main.scss': '@import "own", "lib/a", "lib/b";',
    'node_modules/lib/_a.scss': '$brand: red !default; $gap: 1px !default;',
    'node_modules/lib/_b.scss': '$link: rgb(0 0 255) !default; $ring: blue !default;',
  };
  const { set, text } = await saving(files, { tokens: 'main.scss' });
  await set('link', '#ff6600');
  await set('ring', '{link}');
  expect(text()).toBe('$brand: #0077aa;\n$link: #ff6600;\n\n$gap: 2px;\n$ring: $link;\n');
});

test("a theme that only the library has a rule for gets one in the team's file", async () => {
  const own = ':root {\r\n\t--accent: var(--ui-a);\r\n}\r\n';
  const { set, text } = await saving(
    {
      'own.css': own,
      'node_modules/lib/all.css':
        ':root { --ui-a: #111; --ui-b: #222 } :root[data-mode=dark] { --ui-a: #333 }',
    },
    { tokens: ['lib/all.css', 'own.css'] },
  );
  await set('accent', '{ui-b}', { only: { mode: 'dark' } });
  expect(text()).toBe(`${own}\r\n:root[data-mode=dark] {\r\n\t--accent: var(--ui-b);\r\n}\r\n`);
});

test("an edit for light stays out of dark, though the library's rule for light is also its root", async () => {
  const { set, text } = await saving(
    {
      'own.css': ':root { --gap: 12px; }\n[data-mode=dark] { --x: 1px; }',
      'node_modules/lib/all.css':
        ':root, :host, html[data-mode=light] { --ui-a: #111 } [data-mode=dark] { --ui-a: #333 }',
    },
    { tokens: ['lib/all.css', 'own.css'] },
  );
  expect((await set('gap', '8px', { only: { mode: 'light' } })).notes).toEqual([]);
  expect(text()).toBe(':root { --gap: 8px; }\n[data-mode=dark] { --x: 1px; --gap: 12px; }');
});

describe("a library's custom property", () => {
  const css = ':root { --ui-a: 1px; --ui-b: 2px } .dark { --ui-b: 3px }';
  const withRules = (own, library = css) =>
    saving(
      { 'own.css': own, 'node_modules/lib/all.css': library },
      { tokens: ['lib/all.css', 'own.css'] },
    );

  test.each([
    ['ui-a', {}, ':root { --x: 0px; --ui-a: 9px; }\n.dark { --x: 1px; }'],
    ['ui-b', { mode: 'dark' }, ':root { --x: 0px; }\n.dark { --x: 1px; --ui-b: 9px; }'],
  ])("%s is overridden for %j in the team's own rule", async (path, theme, expected) => {
    const { set, text } = await withRules(':root { --x: 0px; }\n.dark { --x: 1px; }');
    expect((await set(path, '9px', { theme })).refused).toEqual([]);
    expect(text()).toBe(expected);
  });

  test('is not overridden where a theme with another value would take it', async () => {
    const { refusal, text } = await withRules(':root { --x: 0px; }');
    expect(await refusal('ui-b', '9px')).toContain('belongs to an installed package');
    expect(text()).toBe(':root { --x: 0px; }');
  });

  test.each([
    [{ mode: 'dark' }, '--x: 0px;', '--x: 0px; --ui-a: 9px;'],
    [{}, '$a: 1px', '$a: 9px'],
  ])('that one variable gives to every theme is set for %j', async (theme, old, saved) => {
    const own = '$a: 1px;\n@import "lib/all";\n.dark { --x: 0px; }\n';
    const library =
      '$a: 2px !default; :root { --ui-a: #{$a}; --x: 1px } .dark { --ui-a: #{$a}; --x: 2px }';
    const { set, text } = await saving(
      { 'main.scss': own, 'node_modules/lib/_all.scss': library },
      { tokens: 'main.scss' },
    );
    await set('ui-a', '9px', { theme });
    expect(text()).toBe(own.replace(old, saved));
  });

  test('is overridden for one theme that has it from the root', async () => {
    const own = '$a: 1px;\n@import "lib/all";\n:root { --x: 0px; }\n.dark { --x: 1px; }\n';
    const library = '$a: 2px !default; :root { --ui-a: #{$a} } .light { --ui-a: #{$a} }';
    const { set, text } = await saving(
      { 'main.scss': own, 'node_modules/lib/_all.scss': library },
      { tokens: 'main.scss' },
    );
    await set('ui-a', '9px', { only: { mode: 'dark' } });
    expect(text()).toBe(own.replace('--x: 1px;', '--x: 1px; --ui-a: 9px;'));
  });

  test('is overridden in Sass too, if no variable gives it', async () => {
    const own = '@use "lib/all";\n:root {\n  --x: 0px;\n}\n';
    const { set, text } = await saving(
      { 'main.scss': own, 'node_modules/lib/_all.scss': css },
      { tokens: 'main.scss' },
    );
    await set('ui-a', '9px');
    expect(text()).toBe(own.replace('0px;', '0px;\n  --ui-a: 9px;'));
  });
});

describe('a library that is configured by @use', () => {
  const own = '@use "lib/all" with (\n  $font: serif,\n  $brand: #8a4d76\n);\n';
  const configured = () =>
    saving(
      {
        'main.scss': own,
        'node_modules/lib/_all.scss': `@use "sass:color";
@use "sass:math";
$font: monospace !default;
$brand: red !default;
@function whole($name) { @return math.round(color.channel($brand, $name, $space: hsl)); }
:root { --ui-font: #{$font}; --ui-brand: hsl(#{whole("hue")}, #{whole("saturation")}, #{whole("lightness")}); }`,
      },
      { tokens: 'main.scss' },
    );

  test('gets a list in brackets', async () => {
    const { set, text } = await configured();
    await set('ui-font', 'Inter, sans-serif');
    expect(text()).toBe(own.replace('serif', '(Inter, sans-serif)'));
  });

  test('may round a colour to whole degrees and percents', async () => {
    const { set, text } = await configured();
    expect((await set('ui-brand', '#1f7a5c')).refused).toEqual([]);
    expect(text()).toBe(own.replace('#8a4d76', '#1f7a5c'));
  });
});

test('a variable that only looks like the source is not written', async () => {
  const { refusal, text } = await saving(
    {
      '_own.scss': '$gap: 2px;\n',
      'main.scss': '@import "own";\n@import "lib/all";',
      'node_modules/lib/_all.scss': '$gap: 1px !default;\n:root { --ui-gap: 2px }',
    },
    { tokens: 'main.scss' },
  );
  expect(await refusal('ui-gap', '3px')).toContain('ui-gap would be 2px');
  expect(text()).toBe('$gap: 2px;\n');
});

test('a variable that the library sets again is refused, and its likely source is named', async () => {
  const { refusal } = await saving({
    'main.scss': '$gap: 1px;\n$edge: #0077aa;\n$palette: (brand: #0077aa);\n@import "lib/all";\n',
    'node_modules/lib/_all.scss':
      '$gap: 2px !default;\n$brand-color: null !default;\n@mixin fill { $brand-color: map-get($palette, brand) !global; }\n@include fill;',
  });
  expect(await refusal('brand-color', '#ff6600')).toContain('computed from palette.brand,');
});

test("a Less library's variable is added too", async () => {
  const { set, text } = await saving({
    'main.less': '@import "node_modules/lib/all";\n@brand: #0077aa;\n',
    'node_modules/lib/all.less': '@brand: blue;\n@danger: red;',
  });
  await set('danger', '#ff6600');
  expect(text()).toBe('@import "node_modules/lib/all";\n@brand: #0077aa;\n@danger: #ff6600;\n');
});

test('the exported CSS says which edits it cannot carry', async () => {
  const { live, editOf } = await withOverrides();
  const edits = [await editOf('danger', 'pink'), await editOf('ui-page', 'pink')];
  expect(exportCss((await live.current()).system, edits).match(/\/\*.*/g)).toEqual([
    '/* $danger is compiled into your CSS, so set it in your Sass too. */',
  ]);
});
