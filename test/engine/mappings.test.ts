import { expect, test } from 'vitest';
import { sideTokens } from '../../blocks/contrast-matrix/matrix-sides.ts';
import { projectCatalog } from '../../blocks/data/project-catalog.ts';
import { matchingTokens, selectTokens } from '../../blocks/data/selection.ts';
import { withValues } from '../../src/tokens/patch.ts';
import {
  indexTokens,
  inlinedFrom,
  mappingsOf,
  sortTokens,
  surfaceStyle,
} from '../../src/tokens/query.ts';
import { magnitudeOf } from '../../src/tokens/values.ts';
import { loadFiles, valuesOf } from '../support/project.ts';

const load = (css) => loadFiles({ 'a.css': css }, { tokens: 'a.css' });

const SHEET = `
:root { --ink: #111111; --wash: 0 0% 100%; --grey: #888888; --ring: var(--grey); --radius: 0.5rem }
.dark { --ink: #eeeeee; --wash: 0 0% 0% }
@theme inline {
  --color-ink: var(--ink);
  --color-paper: hsl(var(--wash));
  --color-brand: #ff0000;
  --font-sans: var(--font-from-the-app);
  --radius-xl: calc(var(--radius) * 1.5);
  --radius-lg: var(--radius);
  --radius-sm: calc(var(--radius) - 4px);
}
@theme { --color-ring: var(--ring) }
@layer base { body { @apply bg-paper text-sm; @apply text-ink; } }`;

test('only what @theme inline passes on unchanged is a mapping', async () => {
  const system = await load(SHEET);
  expect(Object.fromEntries(mappingsOf(system))).toEqual({
    'color-ink': 'ink',
    'color-paper': 'wash',
  });
  expect(valuesOf(system, { mode: 'dark' })['color-ink']).toBe('#eeeeee');
});

test('a block lists a mapping only where it does not list its token', async () => {
  const catalog = projectCatalog(await load(SHEET), {});
  const listed = (selection) =>
    sortTokens(selectTokens(catalog, selection)).map(({ path }) => path);
  expect(listed({ type: 'color' })).toEqual([
    'color-brand',
    'color-ring',
    'grey',
    'ink',
    'ring',
    'wash',
  ]);
  expect(listed({ filter: 'color-*' })).toEqual([
    'color-brand',
    'color-ink',
    'color-paper',
    'color-ring',
  ]);
  expect(listed({})).not.toContain('color-ink');
});

test("a mapped token is for use, and its mapping's variable is a use of it", async () => {
  const index = indexTokens(await load(SHEET), {});
  expect(index.byVariable.get('--color-ink').path).toBe('ink');
  expect(
    ['--ink', '--grey'].map((name) => index.isBarePrimitive(index.byVariable.get(name))),
  ).toEqual([false, true]);
});

test("a mapping's new value goes to its token, unless it refers to that token", async () => {
  const system = await load(SHEET);
  const patched = withValues(system, { 'color-ink': '#123456', 'color-paper': '#ff0000' });
  expect(valuesOf(patched)).toMatchObject({
    ink: '#123456',
    'color-ink': '#123456',
    wash: 'hsl(0 100% 50%)',
  });
  expect(valuesOf(withValues(system, { 'color-ink': '{ink}' }))['color-ink']).toBe('#111111');
});

test('the colours that a stylesheet gives its page paint a surface, if it gives both', async () => {
  const dark = { mode: 'dark' };
  expect(surfaceStyle(await load(SHEET), dark)).toMatchObject({
    background: 'hsl(0 0% 0%)',
    color: '#eeeeee',
  });
  const textAlone = await load(
    SHEET.replace(/@layer.*/, 'body { color: var(--ink) } a { background: var(--grey) }'),
  );
  expect(surfaceStyle(textAlone, dark)).toMatchObject({
    background: 'Canvas',
    color: 'CanvasText',
  });
});

test.each([
  ['calc(0.625rem - 4px)', 6],
  ['calc(calc(.5rem * 1.5) + 1px)', 13],
  ['max(1rem, 12px)', 16],
  ['calc(-1 * 1rem)', -16],
  ['calc(1s / 4)', 250],
  ['calc(100% - 4px)', undefined],
  ['calc(1rem + 1vw)', undefined],
  ['calc(var(--x) - 4px)', undefined],
  ['calc(1px) calc(2px)', undefined],
])('%s has the size %s', (value, size) => {
  expect(magnitudeOf(value)).toBe(size);
});

test('a side of the contrast matrix may be given by the names of mappings', async () => {
  const catalog = projectCatalog(await load(SHEET), {});
  const side = (filter) =>
    sideTokens(
      catalog,
      matchingTokens(catalog, { type: 'color' }),
      'foreground',
      filter,
    ).tokens.map(({ path }) => path);
  expect(side('color-ink')).toEqual(['color-ink']);
  expect(side('*ink')).toEqual(['ink']);
});

test('shadows and breakpoints are copied from a plain @theme too', async () => {
  const system = await load(
    '@theme { --shadow-card: 0 1px red; --breakpoint-md: 48rem; --color-ink: red }',
  );
  expect(
    ['shadow-card', 'breakpoint-md', 'color-ink'].map((path) => inlinedFrom(system, path)),
  ).toEqual([[], [], undefined]);
});

test.each([
  [
    'a utility reads it',
    '--a: 4px; --b: var(--a) } @theme inline { --radius-sm: calc(var(--a) - 2px)',
    false,
  ],
  ['its name has a purpose', '--b: var(--bg-a); --bg-a: red', false],
  [
    'few tokens are semantic',
    `--a: red; --b: var(--a); ${'cdefghijkl'
      .split('')
      .map((n) => `--${n}: blue;`)
      .join('')}`,
    false,
  ],
  ['it has semantic peers', '--a: red; --b: var(--a)', true],
])('whether a primitive is flagged where %s', async (_, body, isFlagged) => {
  const index = indexTokens(await load(`:root { ${body} }`), {});
  expect(index.isBarePrimitive(index.byVariable.get('--a') ?? index.byVariable.get('--bg-a'))).toBe(
    isFlagged,
  );
});
