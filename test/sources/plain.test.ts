import { describe, expect, test } from 'vitest';
import { loadTokens, toCss } from '../../src/node.ts';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const typesOf = (system) =>
  Object.fromEntries([...system.resolve()].map(([path, { type }]) => [path, type]));

describe('plain objects', () => {
  test('get their types from the value, then the path', async () => {
    const samples = {
      color: ['#4a90e2', 'rebeccapurple', 'oklch(0.7 0.1 200 / 50%)'],
      dimension: ['1.5rem', 'calc(100% - 4px)', { value: 2, unit: 'px' }],
      duration: ['150ms'],
      number: [1.5, '700'],
      cubicBezier: ['ease-in-out', 'cubic-bezier(0.4, 0, 0.2, 1)'],
      fontFamily: ['Inter, sans-serif', ['Inter', 'sans-serif']],
      shadow: ['0 1px 2px rgba(0, 0, 0, 0.1), inset 0 0 0 1px #000'],
      border: ['1px solid #ddd'],
      gradient: ['linear-gradient(90deg, red, blue)'],
      typography: ['700 1rem/1.5 Inter, sans-serif'],
      transition: ['opacity 200ms ease'],
      string: ['uppercase', 'face', '2024-01-05', '16 / 9', 'Inter'],
    };
    for (const [type, values] of Object.entries(samples)) {
      for (const x of values)
        expect([x, typesOf(await loadTokens({ tokens: { x } }))]).toEqual([x, { x: type }]);
    }
    const byPath = {
      fontWeights: { a: 700, b: 'black' },
      fontFamily: { a: 'Inter' },
      easing: { a: [0, 0, 1, 1] },
      space: [0, 1, 1, 2],
    };
    expect(typesOf(await loadTokens({ tokens: byPath }))).toMatchObject({
      'fontWeights.a': 'fontWeight',
      'fontWeights.b': 'fontWeight',
      'fontFamily.a': 'fontFamily',
      'easing.a': 'cubicBezier',
      'space.3': 'number',
    });
  });

  test.each([
    ['{space.md * 2}', '16px', 'calc(var(--space-md) * 2)'],
    ['{space.md + space.sm}', '12px', 'calc(var(--space-md) + var(--space-sm))'],
    ['{space.md} / 3', '2.6667px', '2.6667px'],
    ['{space.md + 4}', '12px', '12px'],
    ['{space.md} - 1rem', 'calc(8px - 1rem)', 'calc(var(--space-md) - 1rem)'],
    ['{space.md} / 16 * 1rem', '0.5rem', '0.5rem'],
    ['-{space.md}', '-8px', '-8px'],
    ['({space.md} + 2px) * (1 + 2)', '30px', 'calc((var(--space-md) + 2px) * (1 + 2))'],
    ['0 {space.md * 2}', '0 16px', '0 16px'],
    // #808080 has lightness 50.2%: 70.2% of 255 is 179, and 40.16% is 102.
    ['{grey + 20}', '#b3b3b3', '#b3b3b3'],
    ['{grey * 0.8}', '#666666', '#666666'],
    ['1px solid {grey - 100}', '1px solid #000000', '1px solid #000000'],
    ['rgba({grey}, 50%)', 'rgb(128 128 128 / 0.5)', 'rgb(128 128 128 / 0.5)'],
  ])('%s is %s, and %s in CSS', async (x, value, css) => {
    const system = await loadTokens({
      tokens: { space: { sm: '4px', md: '8px' }, grey: '#808080', x },
    });
    expect(system.resolve().get('x')).toMatchObject({ value, tier: 'derived' });
    expect(toCss(system)).toContain(`--x: ${css};`);
  });

  test('never run an expression, and refuse a division by zero', async () => {
    const system = await loadTokens({
      tokens: { a: 2, zero: '{a / 0}', code: '{a} + process.exit(1)' },
    });
    expect(valuesOf(system).code).toBe('2 + process.exit(1)');
    expect(codesOf(system)).toEqual(['invalid-value zero']);
  });

  test('refer into another context, and find light and dark at their top', async () => {
    const system = await loadTokens({
      tokens: {
        inverse: '{dark:ink}',
        typo: '{dark:inc}',
        dark: { ink: '#fff', edge: '{mode=light:ink}' },
        light: { ink: '#000' },
      },
    });
    expect(system.axes).toEqual([{ name: 'mode', contexts: ['light', 'dark'], default: 'light' }]);
    expect(valuesOf(system)).toEqual({ inverse: '#fff', ink: '#000' });
    expect(valuesOf(system, { mode: 'dark' })).toEqual({
      inverse: '#fff',
      ink: '#fff',
      edge: '#000',
    });
    expect(toCss(system)).toContain('--inverse: #fff;');
    expect(codesOf(system)).toEqual(['missing-reference typo']);
  });

  test('report a cycle that goes through two contexts', async () => {
    const system = await loadTokens({
      tokens: { light: { a: '{dark:a}' }, dark: { a: '{light:a}' }, ok: 1 },
    });
    expect([valuesOf(system), valuesOf(system, { mode: 'dark' })]).toEqual([
      { ok: '1' },
      { ok: '1' },
    ]);
    expect(codesOf(system)).toContain('reference-cycle a');
  });
});

describe('Style Dictionary', () => {
  const files = {
    'size.json5': `{ size: { pad: { value: 0.5, comment: 'Inner' }, wide: { value: '{size.pad.value} * 2' } }, time: { fast: { value: 100 } } }`,
    'line.json': {
      ink: { value: '#000', deprecated: true, attributes: { x: 1 } },
      line: { value: '{size.pad.value} solid {ink}' },
    },
  };

  test('has values, comments, .value references and sizes in rem', async () => {
    const system = await loadFiles(files);
    expect(valuesOf(system)).toEqual({
      'size.pad': '0.5rem',
      'size.wide': '1rem',
      'time.fast': '100ms',
      ink: '#000',
      line: '0.5rem solid #000',
    });
    expect(system.resolve().get('size.pad').description).toBe('Inner');
    expect(system.resolve().get('ink').deprecated).toBe(true);
    expect(toCss(system)).toContain('--line: var(--size-pad) solid var(--ink);');
    expect(system.diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('"defaultUnit"') },
    ]);
  });

  test('takes its unit from the config', async () => {
    const system = await loadFiles(files, { tokens: '.', defaultUnit: 'px' });
    expect([valuesOf(system)['size.pad'], system.diagnostics]).toEqual(['0.5px', []]);
  });

  test('says when it is unsure, and `formats` settles it', async () => {
    const unclear = { 'a.json': { slider: { value: '#f00' }, gap: '4px' } };
    expect(codesOf(await loadFiles(unclear))).toContain('unsure-format');
    const settled = await loadFiles(unclear, { tokens: '.', formats: { plain: '*.json' } });
    expect([valuesOf(settled), settled.diagnostics]).toEqual([
      { 'slider.value': '#f00', gap: '4px' },
      [],
    ]);
  });
});

describe('sizes and colours as Style Dictionary takes them', () => {
  test('bare parts of a composite are px, with a warning', async () => {
    const value = { fontFamily: 'Inter', fontSize: 16, lineHeight: 1.5 };
    const system = await loadTokens({ tokens: { body: { value, comment: 'Text' } } });
    expect(valuesOf(system).body).toContain('16px/1.5');
    expect(system.diagnostics).toMatchObject([{ code: 'assumed-unit', path: 'body' }]);
  });

  test('channels are a colour', async () => {
    const tokens = {
      a: { value: { r: 1, g: 2, b: 3, a: 0.5 } },
      b: { value: { h: 10, s: 0.5, l: 40 } },
    };
    const system = await loadTokens({ tokens });
    expect(valuesOf(system)).toEqual({ a: 'rgb(1 2 3 / 0.5)', b: 'hsl(10 50% 40%)' });
    expect(typesOf(system)).toEqual({ a: 'color', b: 'color' });
  });

  test('defaultUnit settles bare sizes in the $value syntax', async () => {
    const tokens = { size: { $type: 'dimension', s: { $value: '4' } }, n: { $value: 2 } };
    expect(valuesOf(await loadTokens({ tokens }))).toEqual({ n: '2' });
    expect(valuesOf(await loadTokens({ tokens, defaultUnit: 'px' }))).toEqual({
      'size.s': '4px',
      n: '2',
    });
  });
});

test.each([
  ['a.ts', "export const theme = { ink: '#111', text: '{ink}' };", { ink: '#111', text: '#111' }],
  ['a.ts', "export const colors = { ink: '#111' };", { 'colors.ink': '#111' }],
  ['a.ts', "export default { theme: { ink: '#111' } };", { 'theme.ink': '#111' }],
  ['d.json', '{ "ink": "#111" }', { ink: '#111' }],
])('a folder with %s reads %s', async (name, text, values) => {
  expect(valuesOf(await loadFiles({ [`t/${name}`]: text }, { tokens: 't' }))).toEqual(values);
});

test('a later plain source overrides one that has a light and a dark', async () => {
  const themed = { light: { bg: '#fff' }, dark: { bg: '#000' }, gap: '1px' };
  const system = await loadTokens({ tokens: [themed, { gap: '2px' }] });
  expect(valuesOf(system, { mode: 'dark' })).toEqual({ bg: '#000', gap: '2px' });
});

test('a module that exports lightTheme and darkTheme has a mode axis', async () => {
  const system = await loadFiles({
    'theme.mjs': "export const darkTheme = { ink: '#fff' }, lightTheme = { ink: '#000' };",
  });
  expect([valuesOf(system), valuesOf(system, { mode: 'dark' })]).toEqual([
    { ink: '#000' },
    { ink: '#fff' },
  ]);
});
