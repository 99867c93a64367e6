import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { toCss } from '../../src/emit/css/stylesheet.ts';
import { loadTokens } from '../../src/node.ts';
import { themeId } from '../../src/tokens/themes.ts';
import { loadDemo } from '../support/systems.ts';
import { latest, system, test, usesOf } from './inspect-page/stage.ts';

const CASES: Record<string, { css?: string; html: string; beside?: string; uses: object }> = {
  'states and pseudo-elements that can exist': {
    css: `.x:hover { top: var(--s-a) } .x:not(:hover, :focus) { left: var(--s-a) }
      .x::after { content: ''; top: var(--s-b) } ::before { top: var(--s-c) }
      :focus-visible, ::placeholder { top: var(--s-d) } .x:hover > i { right: var(--s-e) }`,
    html: '<p class="x"><i></i></p>',
    uses: { 's.a': ['top (:hover)', 'left'], 's.b': ['top (::after)'], 's.e': ['right (:hover)'] },
  },
  'shorthands, also where a longhand follows': {
    css: `p { padding: var(--s-a) calc(2 * var(--s-b)); /* c */ font: var(--body); font-weight: 600 }`,
    html: '<p style="margin: var(--s-c); margin-top: 0"></p>',
    uses: { 's.a': ['padding'], 's.b': ['padding'], 's.c': ['margin'], body: ['font'] },
  },
  'nested and layered rules': {
    css: `@layer a { .x, .y { & > i { top: var(--s-a) } b { top: var(--s-b) } left: var(--s-c);
      .z & { top: var(--s-d) } @media (width > 0) { right: var(--s-e) } } }`,
    html: '<p class="x"><i></i></p><b></b>',
    uses: { 's.a': ['top'], 's.c': ['left'], 's.e': ['right'] },
  },
  'conditional rules that apply': {
    css: `@media print { p { top: var(--s-a) } } @supports (top: nonsense) { p { top: var(--s-b) } }
      @supports (top: 0) { p { left: var(--s-c) } } @container (width > 0) { p { top: var(--s-d) } }`,
    html: '<p></p>',
    uses: { 's.c': ['left'], 's.d': ['top (@container)'] },
  },
  'scoped rules, within their limits': {
    css: `@scope (.x) to (.end) { :scope { top: var(--s-a) } i { top: var(--s-b) } b { top: var(--s-c) } }`,
    html: '<p class="x"><i></i><u class="end"><b></b></u></p><b></b>',
    uses: { 's.a': ['top'], 's.b': ['top'] },
  },
  'keyframes in use': {
    css: `p { --name: slide; animation: var(--name) 1s }
      @keyframes slide { to { top: var(--s-a) } } @keyframes other { to { top: var(--s-b) } }`,
    html: '<p></p>',
    uses: { 's.a': ['top (@keyframes slide)'] },
  },
  'what wins the cascade': {
    css: `#x { top: var(--s-a) } .x.x { top: var(--s-b); margin-left: var(--s-b) } #x { margin: 0 }
      @layer a { #x { left: var(--s-c) } } p { left: 0; right: var(--s-d) !important }`,
    html: '<p id="x" class="x" style="right: var(--s-e)"></p>',
    uses: { 's.a': ['top'], 's.d': ['right'] },
  },
  "a component's own variables, where they are read": {
    css: `:root { --gap: var(--s-a) } p { --pad: var(--s-b); --unread: var(--s-c) }
      .big { --pad: var(--gap) } .big:hover { --pad: var(--s-d) }
      i { --loop: var(--loop); top: var(--pad); left: var(--loop) }`,
    html: '<p class="big"><i></i></p>',
    uses: { 's.a': ['top'], 's.d': ['top (:hover)'] },
  },
  "the token behind a token's variable that a component reassigns": {
    css: 'p { --s-a: var(--s-b); top: var(--s-a) } i { left: var(--s-a) } b { right: var(--s-a) }',
    html: '<p><i></i></p><b></b>',
    uses: { 's.a': ['right'], 's.b': ['top', 'left'] },
  },
  'fallbacks only while they are in use': {
    html: '<p style="top: var(--s-a, var(--s-b)); color: var(--color-glow, var(--color-text))"></p>',
    uses: { 's.a': ['top'], 'color.text': ['color'] },
  },
  'escaped classes, and no var() inside a string': {
    css: String.raw`.hover\:w-1\/2:hover, .\32 xl[title="a, :hover"] { top: var(--s-a); content: "var(--s-b);" }`,
    html: '<p class="hover:w-1/2"></p><p class="2xl" title="a, :hover"></p>',
    uses: { 's.a': ['top (:hover)', 'top'] },
  },
  'open shadow roots, with their host, parts and slots': {
    css: 'div::part(label) { top: var(--s-a) } i { top: var(--s-e) }',
    html: `<div class="x"><template shadowrootmode="open"><style>
      :host(.x) { left: var(--s-b); &:hover { right: var(--s-b) } } :host(.y) { top: var(--s-e) }
      :host(:hover) i { left: var(--s-c) } ::slotted(b) { top: var(--s-d) }
      </style><i part="label"></i><slot></slot></template><b></b></div>`,
    uses: {
      's.a': ['top'],
      's.b': ['left', 'right (:hover)'],
      's.c': ['left (:hover)'],
      's.d': ['top'],
    },
  },
  "portals, but not Storybook's elements": {
    css: 'body, #storybook-root, .sb-wrapper p, #storybook-docs { top: var(--s-a) } dialog { top: var(--s-b) }',
    html: '',
    beside: '<div class="sb-wrapper"><p></p></div><div id="storybook-docs"></div><dialog></dialog>',
    uses: { 's.b': ['top'] },
  },
  'SVG attributes and the parts of typography': {
    html: '<svg><text fill="var(--color-text)" style="font-size: var(--body-font-size)"/></svg>',
    uses: { 'color.text': ['fill'], body: ['font-size'] },
  },
  "nothing in a user's copy of the token sheet": {
    css: toCss(system),
    html: '<p data-token-mode="dark" style="color: var(--color-text)"></p>',
    uses: { 'color.text': ['color'] },
  },
};

for (const [name, { uses, ...story }] of Object.entries(CASES)) {
  test(`finds ${name}`, async ({ inspect }) => {
    const report = await inspect(story);
    expect(usesOf(report)).toEqual(uses);
    expect(report).toMatchObject({ undefinedVariables: [], literals: [] });
  });
}

test('reads linked, imported and adopted sheets, and skips unreadable ones', async ({
  inspect,
  page,
}) => {
  await inspect({
    html: `<link rel="stylesheet" href="/a.css"><link rel="stylesheet" href="//localhost/far.css">
      <p style="right: var(--far)"></p><script>
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('p { left: var(--s-c) }');
      document.adoptedStyleSheets = [sheet];</script>`,
    files: {
      'a.css': '@import "b.css" layer(b);p{margin:var(--s-a);margin-top:0}',
      'b.css': 'p { top: var(--s-b) }',
      'far.css': 'p { --far: 0; bottom: var(--s-d) }',
    },
  });
  await expect
    .poll(async () => usesOf(await latest(page)))
    .toEqual({ 's.a': ['margin'], 's.b': ['top'], 's.c': ['left'] });
  expect((await latest(page))?.undefinedVariables).toEqual([]);
});

test('flags deprecated tokens, and primitives of a type that has semantic ones', async ({
  inspect,
}) => {
  const report = await inspect({
    css: 'p { color: var(--color-old); background: var(--palette-red); top: var(--s-a) }',
    html: '<p></p><p></p>',
  });
  expect(
    report?.used.map((row) => [row.path, row.elements, row.deprecated, row.primitive]),
  ).toEqual([
    ['color.old', 2, 'Use color.text.', undefined],
    ['palette.red', 2, undefined, true],
    ['s.a', 2, undefined, undefined],
  ]);
});

test('flags variables that nothing defines, but not the options of a component', async ({
  inspect,
}) => {
  const report = await inspect({
    css: `p { color: var(--color-txet); top: var(--nowhere, 0); left: var(--option, 0) }
      .big { --option: 1px }`,
    html: '<p></p>',
  });
  expect(report?.undefinedVariables).toMatchObject([
    { variable: '--color-txet', hasFallback: false, suggestion: '--color-text' },
    { variable: '--nowhere', hasFallback: true, properties: ['top'] },
  ]);
});

test("names the best token for a literal colour, in the element's own theme", async ({
  inspect,
}) => {
  const report = await inspect({
    css: `p { color: blue; border: 1px solid hsl(240 100% 50%); font-family: red; background: #123 }
      i { color: #111 } b { --own: #F00; outline-color: var(--own); font-weight: 111 }`,
    html: '<p></p><b></b><div data-token-mode="dark"><i></i></div>',
  });
  expect(report?.literals.map(({ color, path, properties }) => [color, path, properties])).toEqual(
    expect.arrayContaining([
      ['#0000ff', 'color.text', ['color']],
      ['#0000ff', 'color.border', ['border']],
      ['#111111', 'color.text', ['color']],
      ['#ff0000', 'palette.red', ['outline-color']],
    ]),
  );
  expect(report?.literals).toHaveLength(4);
});

test("an element with a stylesheet's attribute keeps the other axes, and a scope has its own", async ({
  inspect,
}) => {
  const file = test.info().outputPath('a.css');
  writeFileSync(
    file,
    ':root { --ink: #111111; --gap: 8px } .dark { --ink: #eeeeee } [data-density=tight] { --gap: 4px }',
  );
  const tokens = await loadTokens({ tokens: file });
  const report = await inspect({
    tokens,
    css: 'i { color: #eee } b { outline-color: #111 }',
    html: `<div class="dark"><div data-density="tight"><i></i></div>
      <div data-token-theme="${themeId(tokens.axes, {})}"><b></b></div></div>`,
  });
  expect(report?.literals.map(({ color, path }) => `${color} ${path}`).toSorted()).toEqual([
    '#111111 ink',
    '#eeeeee ink',
  ]);
});

test('says when all of a story is in another theme than the page', async ({ inspect }) => {
  const css = 'p { color: var(--color-text) }';
  const dark = '<div data-token-mode="dark"><p></p></div>';
  expect((await inspect({ css, html: dark })).held).toEqual({ mode: 'dark' });
  expect((await inspect({ css, html: `${dark}<p></p>` })).held).toEqual({});
});

test("the demo's button uses its own tokens and no others", async ({ inspect }) => {
  const tokens = await loadDemo();
  const report = await inspect({
    tokens,
    css: readFileSync(new URL('../../stories/components/Button.css', import.meta.url), 'utf8'),
    html: '<button class="demo-button" data-variant="primary">Save</button>',
  });
  const expected = `border-focus button-primary-background button-primary-hover button-primary-text
    control-height control-padding radius-control shadow-control shadow-sunken space-2
    stroke-width-control stroke-width-thick text-label transition-control`;
  expect(report?.used.map(({ path }) => tokens.resolve().get(path)?.variable).toSorted()).toEqual(
    expected.split(/\s+/).map((name) => `--${name}`),
  );
  expect(report).toMatchObject({ undefinedVariables: [], literals: [] });
});
