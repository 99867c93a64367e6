import { describe, expect, test } from 'vitest';
import { toCss } from '../../src/node.ts';
import { across, axesOf, codesOf, loadFiles, messagesOf, valuesOf } from '../support/project.ts';

const [LIGHT, DARK, DIM] = ['#111111', '#dddddd', '#999999'];
const color = ($value, more = {}) => ({ $type: 'color', $value, ...more });
const withModes = ($value, mode) => color($value, { $extensions: { mode } });
const load = (tokens, config = {}) =>
  loadFiles({ 'a.json': tokens }, { tokens: 'a.json', ...config });

test.each([
  ['$extensions.mode', withModes(LIGHT, { dark: DARK })],
  ['both modes in $extensions', withModes(LIGHT, { Light: LIGHT, dark: DARK })],
  [
    "a vendor's overrides",
    color(LIGHT, { $extensions: { 'org.acme.overrides': { dark: { $value: DARK } } } }),
  ],
  [
    "modes inside a vendor's key",
    color(LIGHT, { $extensions: { 'com.acme': { id: 'x', themes: { dark: DARK } } } }),
  ],
  [
    'an extension of just mode names',
    color(LIGHT, { $extensions: { 'com.acme.ui': { dark: DARK } } }),
  ],
  ['sets', { sets: { light: { value: LIGHT, uuid: 'a' }, dark: { value: DARK, uuid: 'b' } } }],
  ['sets in DTCG', { $type: 'color', sets: { light: { $value: LIGHT }, dark: { $value: DARK } } }],
  ['darkValue', { value: LIGHT, darkValue: DARK }],
  [
    'dark_value in Tokens Studio',
    { value: LIGHT, type: 'color', dark_value: DARK, $extensions: { 'studio.tokens': {} } },
  ],
  ['$darkValue', color(LIGHT, { $darkValue: DARK })],
  ['a map as the value', { value: { light: LIGHT, dark: DARK } }],
  ['a map with a default', color({ default: LIGHT, dark: DARK })],
  ['a map of conditions', { value: { base: LIGHT, _dark: DARK } }],
])('%s becomes an axis, which aliases follow', async (_, ink) => {
  const key = JSON.stringify(ink).includes('"$value"') ? '$value' : 'value';
  const system = await load({ ink, text: { [key]: '{ink}' } });
  expect(system.diagnostics).toEqual([]);
  expect(system.axes).toHaveLength(1);
  expect(Object.values(across(system, 'mode', 'text'))).toEqual([LIGHT, DARK]);
  expect(Object.keys(valuesOf(system)).sort()).toEqual(['ink', 'text']);
});

test('names sort into axes by their kind, and by the names beside them', async () => {
  const sets = (values) => ({
    sets: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { value }])),
  });
  const system = await load({
    ink: sets({ light: LIGHT, dark: DARK, wireframe: DIM }),
    gap: sets({ desktop: '8px', mobile: '10px' }),
    logo: sets({ acme: 'a', globex: 'g' }),
    pad: { value: '4px', darkValue: '5px', compactValue: '2px' },
    deep: {
      sets: {
        light: sets({ desktop: '1px', mobile: '2px' }),
        dark: sets({ desktop: '3px', mobile: '4px' }),
      },
    },
  });
  expect(axesOf(system)).toEqual({
    mode: ['light', 'dark', 'wireframe'],
    viewport: ['desktop', 'mobile'],
    theme: ['acme', 'globex'],
    density: ['default', 'compact'],
  });
  expect(valuesOf(system, { mode: 'dark', viewport: 'mobile', theme: 'globex' })).toEqual({
    ink: DARK,
    gap: '10px',
    logo: 'g',
    pad: '5px',
    deep: '4px',
  });
  expect(valuesOf(system, { mode: 'wireframe', density: 'compact' })).toMatchObject({
    pad: '2px',
    deep: '1px',
  });
});

test('two spellings of a mode are one context', async () => {
  const system = await load({
    a: withModes(LIGHT, { dark: DARK }),
    b: withModes(LIGHT, { 'Dark Mode': DIM }),
  });
  expect(valuesOf(system, { mode: 'dark' })).toEqual({ a: DARK, b: DIM });
});

describe('falling back', () => {
  const tokens = {
    ink: withModes(LIGHT, {
      'dark-dimmed': { $value: DIM, alpha: 0.5 },
      dark: DARK,
      midnight: '#000033',
    }),
    paper: withModes('#ffffff', { dark: '#000000' }),
  };

  test('goes by name', async () => {
    const system = await load(tokens);
    expect(valuesOf(system, { mode: 'dark-dimmed' })).toEqual({
      ink: 'rgb(153 153 153 / 0.5)',
      paper: '#000000',
    });
    expect(valuesOf(system, { mode: 'midnight' }).paper).toBe('#ffffff');
  });

  test('goes as the config says', async () => {
    const system = await load(tokens, {
      axes: { mode: { fallback: { midnight: 'dark', 'dark-dimmed': null } } },
    });
    expect(across(system, 'mode', 'paper')).toEqual({
      light: '#ffffff',
      dark: '#000000',
      'dark-dimmed': '#ffffff',
      midnight: '#000000',
    });
  });

  test.each([
    [{ dark: 'dark-dimmed', 'dark-dimmed': 'dark' }, /falls back on itself/],
    [{ midnight: 'drak' }, /Did you mean "dark"/],
  ])('refuses %j', (fallback, message) =>
    expect(load(tokens, { axes: { mode: { fallback } } })).rejects.toThrow(message),
  );

  test("brings a listed context's files only if the config says so, in any order", async () => {
    const contexts = { day: [], dim: { b: color(DIM) }, night: { a: color(DARK), b: color(DARK) } };
    const base = { a: color(LIGHT), b: color(LIGHT) };
    expect(valuesOf(await load(base, { axes: { mode: { contexts } } }), { mode: 'dim' })).toEqual({
      a: LIGHT,
      b: DIM,
    });
    const system = await load(base, { axes: { mode: { contexts, fallback: { dim: 'night' } } } });
    expect(valuesOf(system, { mode: 'dim' })).toEqual({ a: DARK, b: DIM });
  });
});

test("modes join the config's axis, and a new context has the files of the one it falls back on", async () => {
  const system = await load(
    { ink: withModes('{grey}', { Dark: DARK, 'dark-dimmed': '{grey}' }) },
    {
      axes: { scheme: { contexts: { light: { grey: color(LIGHT) }, dark: { grey: color(DIM) } } } },
    },
  );
  expect(system.diagnostics).toEqual([]);
  expect(across(system, 'scheme', 'ink')).toEqual({ light: LIGHT, dark: DARK, 'dark-dimmed': DIM });
});

test("modes join a stylesheet's axis", async () => {
  const files = {
    'a.css': ':root { --a: 1 } .dark { --a: 2 }',
    'b.json': { ink: withModes(LIGHT, { dark: DARK }) },
  };
  const system = await loadFiles(files);
  expect(valuesOf(system, { mode: 'dark' })).toEqual({ a: '2', ink: DARK });
  expect(toCss(system)).toMatch(/:where\(\.dark\) \{[^}]*--ink: #dddddd/);
});

describe('in a resolver', () => {
  const inResolver = (mode, config = {}) =>
    loadFiles(
      {
        'a.json': { ink: withModes(LIGHT, mode) },
        'resolver.json': {
          version: '2025.10',
          resolutionOrder: [
            { type: 'set', name: 'base', sources: [{ $ref: 'a.json' }] },
            { type: 'modifier', name: 'theme', contexts: { light: [], dark: [] } },
          ],
        },
      },
      { resolver: 'resolver.json', ...config },
    );
  const many = { dark: DARK, 'dark-a': DIM, 'dark-b': DIM, 'light-a': DIM };

  test('modes join its modifier', async () =>
    expect(across(await inResolver({ dark: DARK }), 'theme', 'ink')).toEqual({
      light: LIGHT,
      dark: DARK,
    }));

  test('modes that it mostly lacks are left out with a warning, until the config asks for them', async () => {
    const system = await inResolver(many);
    expect(across(system, 'theme', 'ink')).toEqual({ light: LIGHT, dark: LIGHT });
    expect(codesOf(system)).toEqual(['unused-modes ink']);
    const joined = await inResolver(many, { axes: { theme: { contexts: {} } } });
    expect([joined.diagnostics, valuesOf(joined, { theme: 'dark-a' })]).toEqual([[], { ink: DIM }]);
  });
});

test('a later definition replaces the modes too', async () => {
  const files = {
    'a.json': { a: withModes(LIGHT, { dark: DARK }), b: withModes(LIGHT, { dark: DARK }) },
    'b.json': { a: color(DIM) },
  };
  expect(
    valuesOf(await loadFiles(files, { tokens: ['a.json', 'b.json'] }), { mode: 'dark' }),
  ).toEqual({ a: DIM, b: DARK });
});

test("a mode's wrong value costs that mode, and has its own place", async () => {
  const text =
    '{ "ink": { "$type": "color", "$value": "#111111",\n"$extensions": { "mode": {\n"dark": "#ggg" } } } }';
  const system = await load(text);
  expect(across(system, 'mode', 'ink')).toEqual({ light: LIGHT, dark: undefined });
  expect(system.diagnostics).toMatchObject([
    { code: 'invalid-value', path: 'ink', line: 3, column: 9 },
  ]);
});

test.each([
  { value: { light: 300, bold: 700 } },
  { value: { fontFamily: 'Inter', fontSize: '16px' } },
  { value: { min: '1px', max: '2px' }, type: 'other' },
  { value: '4px', pxValue: '4px', $extensions: { 'com.acme.variants': { size: true } } },
])('%j has no modes', async (token) => expect((await load({ token })).axes).toEqual([]));

describe('twin groups', () => {
  const twins = {
    seed: '#336699',
    schemes: {
      light: { ink: LIGHT, text: '{schemes.light.ink}', only: '1px' },
      dark: { ink: DARK, text: '{schemes.dark.ink}' },
    },
    print: '{schemes.light.ink}',
  };
  const groups = { light: 'schemes.light', dark: 'schemes.dark' };

  test('keep their paths, and a warning offers the config', async () => {
    const system = await load(twins);
    expect(valuesOf(system)).toMatchObject({
      'schemes.light.ink': LIGHT,
      'schemes.dark.ink': DARK,
    });
    expect(codesOf(system)).toEqual(['possible-axis']);
    expect(messagesOf(system)).toContain(JSON.stringify({ mode: { groups } }));
    expect((await load(twins, { axes: { mode: { groups: {} } } })).diagnostics).toEqual([]);
  });

  test('become an axis with it, and references keep their meaning', async () => {
    const system = await load(twins, { axes: { mode: { groups } } });
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system, { mode: 'dark' })).toEqual({
      seed: '#336699',
      print: LIGHT,
      'schemes.ink': DARK,
      'schemes.text': DARK,
      'schemes.only': '1px',
    });
    expect(toCss(system)).toContain('--schemes-text: var(--schemes-ink)');
  });

  test('are found wherever they sit', async () => {
    const pair = { light: color(LIGHT), dark: color(DARK) };
    const tokens = {
      color: { ink: pair, line: pair, ui: { edge: pair } },
      weight: { bold: { $value: 700 } },
    };
    const offered = JSON.parse(/axes: (\{.*\})\. /.exec(messagesOf(await load(tokens)))[1]);
    const system = await load(tokens, { axes: offered });
    expect(valuesOf(system, { mode: 'dark' })).toEqual({
      'color.ink': DARK,
      'color.line': DARK,
      'color.ui.edge': DARK,
      'weight.bold': '700',
    });
  });

  test.each([
    { primary: { light: LIGHT, main: DIM, dark: DARK } },
    { blue: { light: LIGHT, dark: DARK } },
    { button: { light: { bg: LIGHT }, dark: { bg: DARK }, danger: { bg: DIM } } },
  ])('%j are shades or variants', async (tokens) =>
    expect((await load(tokens)).diagnostics).toEqual([]),
  );

  test('a glob that matches nothing is a warning', async () =>
    expect(
      messagesOf(
        await load(twins, { axes: { mode: { groups: { ...groups, dark: 'scheme.dark' } } } }),
      ),
    ).toContain('"axes.mode.groups.dark" matches no token'));
});
