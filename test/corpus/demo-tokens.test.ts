import { displayable, wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { describeTheme } from '../../src/tokens/themes/choices.ts';
import { allThemes, loadDemo } from '../support/systems.ts';

const system = await loadDemo();

const SURFACES = ['color.surface.$root', 'color.surface.raised', 'color.surface.muted'];
const TEXTS = ['color.text.$root', 'color.text.muted', 'color.accent.text', 'color.danger.$root'];
const TEXT_PAIRS = [
  ...TEXTS.flatMap((text) => SURFACES.map((surface) => [text, surface])),
  ...['accent', 'success', 'warning', 'danger'].flatMap((tone) => [
    [`color.${tone}.text`, `color.${tone}.subtle`],
    ['color.text.onSolid', `color.${tone}.$root`],
  ]),
  ...['primary', 'secondary', 'danger'].flatMap((variant) =>
    ['background', 'hover'].map((fill) => [`button.${variant}.text`, `button.${variant}.${fill}`]),
  ),
];

test('the demo loads cleanly, with all 13 types and all three tiers', () => {
  const tokens = [...system.resolve().values()];
  expect(system.diagnostics).toEqual([]);
  expect(new Set(tokens.map((token) => token.type)).size).toBe(13);
  expect(new Set(tokens.map((token) => token.tier)).size).toBe(3);
});

test('only neon lies outside sRGB', () => {
  const colors = [...system.resolve().values()].filter((token) => token.type === 'color');
  const outside = colors.filter((token) => !displayable(token.value));
  expect(outside.map((token) => token.path)).toEqual(['palette.neon']);
});

test('text meets WCAG AA in every theme', () => {
  for (const theme of allThemes(system.axes)) {
    const tokens = system.resolve(theme);
    for (const pair of TEXT_PAIRS) {
      const [text, fill] = pair.map((path) => tokens.get(path)?.value);
      const label = `${pair.join(' on ')} in ${describeTheme(theme)}`;
      expect.soft(wcagContrast(text, fill), label).toBeGreaterThanOrEqual(4.5);
    }
  }
});
