import { expect, test } from '@playwright/test';
import { toCss, toTailwind } from '../../src/node.ts';
import { stylesheet, systemOf } from './tailwind-oracle.ts';

/** Each name's type, its value, and the opacity that it stands for. */
const OPACITIES = {
  50: ['number', 0.5, 0.5],
  muted: ['number', 0.6, 0.6],
  hidden: ['number', 0, 0],
  alias: ['number', '{opacity.muted}', 0.6],
  whole: ['number', 40, 0.4],
  percent: ['dimension', '30%', 0.3],
};

for (const [title, resolveAliases, withCss, config] of [
  ['variables', false, true, {}],
  ['prefixed variables', false, true, { cssVarPrefix: 'ds' }],
  ['values alone', true, false, {}],
  ['values beside the css output', true, true, {}],
] as const) {
  test(`opacities work as utilities and as modifiers, with ${title}`, async ({ page }) => {
    const entries = Object.entries(OPACITIES);
    const system = await systemOf(
      entries.map(([name, [type, value]]) => [`opacity.${name}`, type, value]),
      config,
    );
    const classes = entries.map(([name]) => [`bg-black/${name}`, `opacity-${name}`]);
    const css = await stylesheet(toTailwind(system, { resolveAliases }), classes.flat());
    await page.setContent(
      `<style>${css}${withCss ? toCss(system) : ''}</style>` +
        classes.map((pair) => `<p class="${pair.join(' ')}"></p>`).join(''),
    );
    for (const [name, [, , opacity]] of entries) {
      const element = page.locator(`.opacity-${name}`);
      await expect(element).toHaveCSS('opacity', `${opacity}`);
      await expect(element).toHaveCSS('background-color', `oklab(0 0 0 / ${opacity})`);
    }
  });
}
