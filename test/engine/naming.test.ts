import { expect, test } from 'vitest';
import { nearest } from '../../src/text/suggest.ts';
import { parseThemeId, themeId } from '../../src/tokens/themes/ids.ts';
import { schemeOfTheme } from '../../src/tokens/themes/schemes.ts';
import { pathMatcher } from '../../src/tokens/values/path-filter.ts';
import { defaultVariable } from '../../src/tokens/values/variable-name.ts';

const axis = (name, ...contexts) => ({ name, contexts, default: contexts[0] });

test.each([
  ['color.bgMuted', '--color-bg-muted'],
  ['URLColor.h1Size.4XL', '--url-color-h1-size-4xl'],
  ['Beam Blue .50%', '--beam-blue-50-percent'],
  ['Größe.色', '--größe-色'],
  ['a.;}', '--a-_'],
])('%s is %s', (path, variable) => expect(defaultVariable(path)).toBe(variable));

test.each([
  ['color', ['color', 'color.bg.a', 'color.text']],
  ['color.*', ['color', 'color.bg.a', 'color.text']],
  ['color*', ['color', 'color.bg.a', 'color.text', 'colors.x']],
  ['*.text', ['color.text']],
  ['**.a', ['color.bg.a', 'size.a']],
  ['{size,colors}.?', ['colors.x', 'size.a']],
  [
    ['color', '!color.bg'],
    ['color', 'color.text'],
  ],
  ['(', []],
])('the glob %j selects %j', (globs, selected) => {
  expect(
    ['color', 'color.bg.a', 'color.text', 'colors.x', 'size.a'].filter(pathMatcher(globs)),
  ).toEqual(selected);
});

test('the nearest name is suggested only when it is near', () => {
  expect(nearest('color.gery.900', ['color.grey.800', 'color.grey.900', 'color.red.900'])).toBe(
    'color.grey.900',
  );
  expect(nearest('shadow', ['color', 'size'])).toBeUndefined();
});

test('a theme id is URL-safe and names its theme', () => {
  const axes = [axis('a', 'light', 'light-hc', 'v1.2'), axis('b', 'fern:night', 'größe', '100')];
  for (const theme of axes[0].contexts.flatMap((a) => axes[1].contexts.map((b) => ({ a, b })))) {
    expect(themeId(axes, theme)).toMatch(/^[\w-]+$/);
    expect(parseThemeId(axes, themeId(axes, theme))).toEqual(theme);
  }
  expect(parseThemeId(axes, 'light')).toBeUndefined();
});

test('the colour scheme is read from context names, unless it is configured', () => {
  const axes = [axis('weight', 'light', 'bold'), axis('mode', 'default', 'darkHighContrast')];
  expect(schemeOfTheme(axes, { mode: 'darkHighContrast' })).toBe('dark');
  expect(schemeOfTheme(axes, {})).toBe('light');
  expect(schemeOfTheme([{ ...axis('t', 'a', 'b'), colorScheme: { b: 'dark' } }], { t: 'b' })).toBe(
    'dark',
  );
  expect(schemeOfTheme([axes[0]], {})).toBeUndefined();
});
