import { describe, expect, test } from 'vitest';
import { across, axesOf, codesOf, loadFiles, messagesOf, valuesOf } from '../support/project.ts';
import { allThemes } from '../support/systems.ts';

describe('one token does not change how the others are read', () => {
  const dtcg = {
    base: { $type: 'color', ink: { $value: '#111111' } },
    card: { $extends: '{base}' },
    text: { $ref: '#/base/ink' },
  };
  const dictionary = {
    size: { gap: { value: 1, type: 'dimension' } },
    space: { pad: { value: '2', type: 'dimension' } },
  };
  const studio = {
    gap: { value: '4', type: 'spacing' },
    pad: { value: '{gap} * 2', type: 'spacing' },
  };
  const groups = {
    light: { ink: { $type: 'color', $value: '#111111' } },
    dark: { ink: { $type: 'color', $value: '#dddddd' } },
  };

  test.each([
    [dtcg, { $type: 'opacity', $value: '0.5' }, '0.5'],
    [dtcg, { $type: 'fontSizes', $value: '12' }, '12px'],
    [dtcg, { $value: '{base.ink.value}' }, '#111111'],
    [
      dtcg,
      { $type: 'number', $value: 4, $extensions: { 'com.figma.variableId': 'VariableID:1:1' } },
      '4',
    ],
    [groups, { $type: 'opacity', $value: '0.5' }, '0.5'],
    [dictionary, { type: 'opacity', value: 0.5 }, '0.5'],
    [dictionary, { type: 'spacing', value: '4' }, '4px'],
    [
      dictionary,
      { type: 'boxShadow', value: { x: 0, y: 1, blur: 2, spread: 0, color: '#000' } },
      '0px 1px 2px 0px #000',
    ],
    [dictionary, { $value: '3px' }, '3px'],
    [studio, { value: '#111', comment: 'Ink' }, '#111'],
    [{ a: '#111', b: '4px' }, { $value: '1px' }, '1px'],
  ])('%j with %j', async (tokens, added, value) => {
    const before = valuesOf(await loadFiles({ 'a.json': tokens }));
    expect(Object.keys(before).length).toBeGreaterThan(1);
    expect(valuesOf(await loadFiles({ 'a.json': { ...tokens, added } }))).toEqual({
      ...before,
      added: value,
    });
  });
});

describe('axes from file names', () => {
  const ink = (value, more = {}) => ({ ink: value, ...more });

  test('variants of light and dark are themes, which fall back on those', async () => {
    const system = await loadFiles({
      'light.json': ink('#111', { paper: '#fff' }),
      'dark.json': ink('#ddd', { paper: '#000' }),
      'dark-dimmed.json': ink('#999'),
      'light-high-contrast.json': ink('#000'),
      'dark-shadows.json': { glow: '0 0 4px #fff' },
    });
    expect(across(system, 'mode', 'ink')).toEqual({
      light: '#111',
      dark: '#ddd',
      'dark-dimmed': '#999',
      'light-high-contrast': '#000',
    });
    expect(valuesOf(system, { mode: 'dark-dimmed' })).toEqual({
      ink: '#999',
      paper: '#000',
      glow: '0 0 4px #fff',
    });
    expect(codesOf(system)).toEqual(['guessed-axis']);
  });

  test.each([
    [
      ['colors.light', 'colors.dark', 'colors.dark.midnight'],
      { mode: ['light', 'dark', 'dark-midnight'] },
    ],
    [['base', 'dark', 'high-contrast'], { mode: ['light', 'dark', 'high-contrast'] }],
    [['light', 'dark', 'darkDimmed'], { mode: ['light', 'dark', 'dark-dimmed'] }],
    [['light', 'dark-dimmed'], { mode: ['light', 'dark'] }],
    [
      ['ocean-light', 'ocean-dark', 'forest-light', 'forest-dark'],
      { mode: ['light', 'dark'], theme: ['forest', 'ocean'] },
    ],
    [['space.compact', 'space.comfortable'], { density: ['comfortable', 'compact'] }],
  ])('%j each show in a theme', async (names, axes) => {
    const system = await loadFiles(
      Object.fromEntries(names.map((name, index) => [`${name}.json`, ink(`${index + 1}px`)])),
    );
    expect(axesOf(system)).toEqual(axes);
    expect(new Set(allThemes(system.axes).map((theme) => valuesOf(system, theme).ink)).size).toBe(
      names.length,
    );
  });

  test('the option files puts a file in contexts of two axes', async () => {
    const names = ['moss/day', 'moss/night', 'clay/day', 'clay/night'];
    const axes = {
      mode: { files: { day: '**/day.json', night: '**/night.json' } },
      brand: { files: { moss: 'moss', clay: 'clay', none: 'nothing' } },
    };
    const system = await loadFiles(
      Object.fromEntries(names.map((name, index) => [`${name}.json`, ink(`${index}px`)])),
      { tokens: '.', axes },
    );
    expect(across(system, 'brand', 'ink')).toEqual({ moss: '0px', clay: '2px', none: undefined });
    expect(valuesOf(system, { mode: 'night' }).ink).toBe('1px');
    expect(messagesOf(system)).toContain('"axes.brand.files.none" matches no file');
  });
});

describe('axes from selectors', () => {
  const load = (text) => loadFiles({ 'a.css': text });

  test.each([
    ['.theme-clay', '.theme-moss', '.dark '],
    ['.clay', '.moss', '.dark'],
    ['[data-brand=clay]', '[data-brand=moss]', '[data-mode=dark] '],
  ])('%s and %s under %s, with no root, have light and dark', async (a, b, dark) => {
    const system = await load(
      `${a} { --tint: 1 } ${dark}${a} { --tint: 2 } ${b} { --tint: 3 } ${dark}${b} { --tint: 4 }`,
    );
    expect(axesOf(system).mode).toEqual(['light', 'dark']);
    expect(
      allThemes(system.axes)
        .map((theme) => valuesOf(system, theme).tint)
        .sort((a, b) => a - b),
    ).toEqual(['1', '2', '3', '4']);
    expect(valuesOf(system).tint).toBe('1');
  });

  test.each([
    ['light light-high-contrast dark dark-high-contrast'],
    ['light dark dark-dimmed'],
    ['day day-contrast night night-contrast'],
    ['light dark theme-sepia theme-paper'],
    ['acme-light acme-dark acme-dark-dimmed'],
  ])('the classes %s are one axis', async (classes) => {
    const names = classes.split(' ');
    const system = await load(names.map((name, index) => `.${name} { --ink: ${index} }`).join(' '));
    expect(system.axes).toHaveLength(1);
    expect(Object.values(across(system, system.axes[0].name, 'ink'))).toEqual(
      names.map((_, index) => `${index}`),
    );
  });

  test('utilities that happen to be named light and dark are not the modes', async () => {
    const system = await load(`:root { --a: 1 } [data-theme=dark], .theme-dark { --a: 2 }
      .is-palette-dark { --h: 3 } .is-palette-link { --h: 5 }`);
    expect(axesOf(system)).toEqual({ theme: ['light', 'dark'], palette: ['dark', 'link'] });
  });

  test("a theme's modifier lies on top of that theme", async () => {
    const system = await load(
      '.ui-theme--compact { --gap: 4px } .ui-theme { --gap: 8px; --ink: #111 }',
    );
    expect(valuesOf(system)).toEqual({ gap: '8px', ink: '#111' });
    expect(codesOf(system)).toContain('guessed-root');
  });

  test.each([
    '.theme-a { --t: 1 } .dark .theme-a { --t: 2 }',
    '.theme-a { --t: 1 } .compact .theme-a { --t: 2 } .theme-b { --t: 3 } .compact .theme-b { --t: 4 }',
    '.theme-a { --t: 1 } .theme-b { --t: 3 } @media (prefers-color-scheme: dark) { .theme-a { --t: 2 } .theme-b { --t: 4 } }',
  ])('each value of %s has a theme', async (text) => {
    const system = await load(text);
    expect(new Set(allThemes(system.axes).map((theme) => valuesOf(system, theme).t))).toEqual(
      new Set(text.match(/\d/g)),
    );
    expect([valuesOf(system).t, system.diagnostics]).toEqual(['1', []]);
  });

  test('a class that only adds to .dark stays an axis of its own', async () => {
    const system = await load(
      ':root { --a: 0; --b: 0 } .dark { --a: 1; --b: 1 } .dark.dark-dimmed { --a: 2 } html.dark-dimmed { --a: 2 }',
    );
    expect(allThemes(system.axes).map((theme) => valuesOf(system, theme))).toContainEqual({
      a: '2',
      b: '1',
    });
  });

  test.each([
    ['.acme-app', '.acme-app.dark'],
    ['#app', '.dark #app'],
    ['.acme', '.acme[data-mode=dark]'],
    ['.acme-theme', '.acme-theme[data-mode=dark]'],
    ['[data-acme]', '[data-acme].dark'],
  ])('%s is the root, as a stated guess', async (root, dark) => {
    const system = await load(`${root} { --ink: #111; --gap: 4px } ${dark} { --ink: #ddd }`);
    expect(across(system, 'mode', 'ink')).toEqual({ light: '#111', dark: '#ddd' });
    expect(codesOf(system)).toEqual(['guessed-root']);
    expect(
      (
        await loadFiles(
          { 'a.css': `${root} { --ink: #111 }` },
          { tokens: '.', css: { root: [root] } },
        )
      ).diagnostics,
    ).toEqual([]);
  });
});
