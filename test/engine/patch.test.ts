import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toPatchCss } from '../../src/emit/css/stylesheet.ts';
import { loadTokens, toCss, toTs } from '../../src/node.ts';
import { createThemeStore, createThemeTokens } from '../../src/runtime/index.ts';
import { patch } from '../../src/tokens/patch/replace.ts';
import { spaceOf } from '../../src/tokens/themes/space.ts';
import { partsOf } from '../../src/tokens/values/parts.ts';
import { loadFiles, valuesOf } from '../support/project.ts';
import { allThemes } from '../support/systems.ts';

const SHEET = `:root {
  --primary: 222 47% 11%; --ink-rgb: 13, 110, 253; --bg-rgb: 20 24 33; --tone: 0.5 0.1 200;
  --paper: #00ff00; --ring: var(--primary); --soft: hsl(var(--primary) / 0.5);
}`;
const open = ({ axes, data }) => createThemeStore({ axes, tokens: createThemeTokens(data) });

describe('a variable keeps its form', () => {
  test.each([
    ['primary', '#ff0000', '0 100% 50%'],
    ['bg-rgb', 'rgb(255 0 0 / 0.5)', '255 0 0 / 0.5'],
    ['primary', { colorSpace: 'srgb', components: [0, 0, 1] }, '240 100% 50%'],
    ['primary', '10.25 20% 30%', '10.25 20% 30%'],
    ['primary', '{paper}', '120 100% 50%'],
    ['primary', '{bg-rgb}', '221.5 24.5% 10.4%'],
    ['ink-rgb', 'red', '255, 0, 0'],
    ['ink-rgb', '{bg-rgb}', '20, 24, 33'],
    ['bg-rgb', 'hsl(240 100% 50%)', '0 0 255'],
    ['tone', '#ffffff', '1 0 0'],
  ])('%s given %j, in the store and in a stylesheet alike', async (path, value, channels) => {
    const system = await loadFiles({ 'a.css': SHEET });
    const store = open(system);
    store.override({ [path]: { $value: value } });
    expect(store.tokens.changes({})[`--${path}`]).toBe(channels);
    expect(toPatchCss(system, patch(system, [{ path, value }], ''))).toContain(
      `--${path}: ${channels};`,
    );
  });

  test('and what refers to it follows', async () => {
    const store = open(await loadFiles({ 'a.css': SHEET }));
    store.override({ primary: '#ff0000' });
    expect(store.tokens.changes({})).toEqual({
      '--primary': '0 100% 50%',
      '--ring': '0 100% 50%',
      '--soft': 'hsl(0 100% 50% / 0.5)',
    });
  });

  test('a whole colour stays whole as an alias of bare channels', async () => {
    const system = await loadFiles({ 'a.css': SHEET });
    const patched = patch(system, [{ path: 'paper', value: '{primary}' }], '');
    expect(toPatchCss(system, patched)).toContain('--paper: hsl(var(--primary));');
    const store = open(system);
    store.override({ paper: '{primary}' });
    expect(store.tokens.changes({})).toEqual({ '--paper': 'hsl(222 47% 11%)' });
  });

  test.each(['currentColor', 'color(display-p3 0 1 0)'])(
    '%s, which channels cannot hold, is refused',
    async (value) => {
      const store = open(await loadFiles({ 'a.css': SHEET }));
      expect(() => store.override({ primary: value })).toThrow('must hold bare hsl channels');
    },
  );

  test('in a registered context', async () => {
    const store = open(await loadFiles({ 'a.css': `${SHEET} .dark { --primary: 0 0% 90% }` }));
    store.register('mode', 'sepia', { 'ink-rgb': '#010203' });
    expect(store.tokens.changes({ mode: 'sepia' })).toMatchObject({
      '--primary': '222 47% 11%',
      '--ink-rgb': '1, 2, 3',
    });
  });
});

test('a token of another format reads bare channels through their function', async () => {
  const system = await loadFiles({
    'a.css': SHEET,
    'b.json': {
      line: { $type: 'border', $value: { width: '1px', style: 'solid', color: '{primary}' } },
      lift: { $type: 'shadow', $value: { offsetX: 0, offsetY: '1px', color: '{ink-rgb}' } },
      fade: { $type: 'gradient', $value: [{ color: '{primary}' }, { color: '{tone}' }] },
      text: { $type: 'border', $value: '2px dotted {primary}' },
      veil: { $type: 'color', $value: '{primary}', alpha: 0.5 },
      wash: { $type: 'color', $value: 'hsl({primary} / 0.25)' },
    },
  });
  expect(system.diagnostics).toEqual([]);
  const css = toCss(system);
  for (const declaration of [
    '--line: 1px solid hsl(var(--primary));',
    '--lift: 0px 1px 0px 0px rgb(var(--ink-rgb));',
    '--fade: linear-gradient(hsl(var(--primary)), oklch(var(--tone)));',
    '--text: 2px dotted hsl(var(--primary));',
    '--veil: color-mix(in srgb, hsl(var(--primary)) 50%, transparent);',
    '--wash: hsl(var(--primary) / 0.25);',
  ])
    expect(css).toContain(declaration);
  expect(valuesOf(system).wash).toBe('hsl(222 47% 11% / 0.25)');
  expect(partsOf(system.resolve().get('line')).at(-1).value).toBe('hsl(222 47% 11%)');
  expect(toTs(system)).toContain('var(--line, 1px solid hsl(222 47% 11%))');
});

test('a part that an override drops is unset', async () => {
  const body = { fontFamily: 'serif', fontSize: '16px' };
  const store = open(
    await loadTokens({
      tokens: { body: { $type: 'typography', $value: { ...body, letterSpacing: '1px' } } },
    }),
  );
  store.override({ body: { $value: body } });
  expect(store.tokens.changes({})['--body-letter-spacing']).toBe('initial');
});

describe('a registered context', () => {
  const limited = (when, value) => ({
    $value: value,
    $extensions: { tokenscope: { themes: [{ when, value }] } },
  });

  test('starts from all that the default has', async () => {
    const system = await loadFiles(
      {
        'a.css': `:root { --a: 1px; --b: 1px; --c: 1px; --d: 1px } .dark { --a: 2px } .theme-moss { --b: 3px }
          .dark:not(.theme-moss) { --b: 4px }`,
        'edits.json': {
          c: limited({ theme: ['default'], mode: ['dark'] }, '5px'),
          d: limited({ theme: ['moss'] }, '6px'),
        },
      },
      { tokens: ['a.css', 'edits.json'] },
    );
    const store = open(system);
    store.register('theme', 'clay', {});
    for (const mode of ['light', 'dark'])
      expect(valuesOf(store.tokens.system, { mode, theme: 'clay' })).toEqual(
        valuesOf(system, { mode }),
      );
    expect(valuesOf(store.tokens.system, { mode: 'dark', theme: 'clay' })).toEqual({
      a: '2px',
      b: '4px',
      c: '5px',
      d: '1px',
    });
  });

  test('yields to later axes, whichever is registered first', async () => {
    const gap = ($value) => ({ gap: { $value } });
    const store = open(
      await loadTokens({
        tokens: gap('1px'),
        axes: {
          brand: { contexts: { a: [], b: gap('2px') } },
          size: { contexts: { m: [], s: gap('3px') } },
        },
      }),
    );
    store.register('size', 'xl', { gap: '9px' });
    store.register('brand', 'c', { gap: '7px' });
    const inSize = (size) => valuesOf(store.tokens.system, { brand: 'c', size }).gap;
    expect(['m', 's', 'xl'].map(inSize)).toEqual(['7px', '3px', '9px']);
  });
});

test('a patch gives each theme the last value that names it, and the others what they had', async () => {
  const number = ($value) => ({ $type: 'number', $value });
  const system = await loadTokens({
    tokens: { a: number(1), b: number(2), alias: number('{a}') },
    axes: {
      x: { contexts: { x0: [], x1: { a: number(3) }, x2: { c: number(4) } } },
      y: { contexts: { y0: [], y1: { a: number(5), b: number(6) } } },
    },
  });
  const replacement = fc.record({
    path: fc.constantFrom('a', 'b', 'c'),
    value: fc.integer({ min: 10, max: 99 }),
    within: fc.record({
      x: fc.subarray(['x0', 'x1', 'x2'], { minLength: 1 }),
      y: fc.subarray(['y0', 'y1'], { minLength: 1 }),
    }),
  });
  fc.assert(
    fc.property(fc.array(replacement, { maxLength: 5 }), (all) => {
      const themes = ({ within }) => [spaceOf(system).ofLayer({ when: {}, within })];
      const patched = patch(
        system,
        all.map((one) => ({ ...one, themes: themes(one) })),
        '',
      );
      for (const theme of allThemes(system.axes)) {
        const expected = valuesOf(system, theme);
        for (const { path, value, within } of all)
          if (within.x.includes(theme.x) && within.y.includes(theme.y)) expected[path] = `${value}`;
        expect(valuesOf(patched, theme)).toEqual({ ...expected, alias: expected.a });
      }
    }),
    { seed: 11, numRuns: 200 },
  );
});

describe('bare channels stay usable', () => {
  const edge = { $type: 'border', $value: { width: '1px', style: 'solid', color: '{primary}' } };

  test('where a token file redefines them', async () => {
    const system = await loadFiles(
      { 'app.css': SHEET, 'edits.json': { edge, primary: { $type: 'color', $value: '#ff0000' } } },
      { tokens: ['app.css', 'edits.json'] },
    );
    expect(valuesOf(system).soft).toBe('hsl(0 100% 50% / 0.5)');
    expect(toCss(system)).toContain('--primary: 0 100% 50%;');
    expect(toCss(system)).toContain('--edge: 1px solid hsl(var(--primary));');
  });

  test('where only some themes have them', async () => {
    const system = await loadFiles(
      { 'app.css': `${SHEET} .dark { --primary: red }`, 'more.json': { edge } },
      { tokens: ['app.css', 'more.json'] },
    );
    expect(toCss(system)).toContain('--edge: 1px solid hsl(var(--primary));');
    expect(toCss(system)).toContain('--edge: 1px solid var(--primary);');
  });

  test('as an alpha is refused where a token adds its own', async () => {
    const store = open(await loadFiles({ 'app.css': SHEET }));
    expect(() => store.override({ primary: 'rgb(255 0 0 / 0.5)' })).toThrow(/soft .* two alphas/);
  });
});
