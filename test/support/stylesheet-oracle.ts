import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { describeTheme } from '../../src/tokens/themes/choices.ts';
import { schemeOfTheme } from '../../src/tokens/themes/schemes.ts';
import { contentOf } from '../../src/tokens/values/bare-channels.ts';
import { themeAttributes } from './attributes.ts';

/** The default theme, each context by itself, and each of those again in every scheme. */
function themesToTry({ axes }) {
  const single = axes.flatMap(({ name, contexts }) =>
    contexts.map((context) => ({ [name]: context })),
  );
  const dark = single.find((theme) => Object.values(theme).includes('dark'));
  return [{}, ...single, ...(dark ? single.map((theme) => ({ ...dark, ...theme })) : [])];
}

/**
 * Compares a system with what Chromium computes from the stylesheet that it was read from. The theme
 * is on `<html>`, and on the `wrapper` inside it if the stylesheet needs one.
 */
export async function computedMismatches(page: Page, system, file: string, wrapper = '') {
  // Narrower than any breakpoint, whose values are left out with a warning.
  await page.setViewportSize({ width: 320, height: 480 });
  await page.setContent(`<body><div class="${wrapper}"></div>`);
  await page.addStyleTag({ content: readFileSync(file, 'utf8') });
  const mismatches: string[] = [];
  let compared = 0;
  for (const theme of themesToTry(system)) {
    await page.emulateMedia({ colorScheme: schemeOfTheme(system.axes, theme) ?? 'light' });
    const { attributes, classes } = themeAttributes(system.axes, undefined, theme);
    const computed = await page.evaluate(
      ({ attributes, classes, wrapper }) => {
        const elements = [
          document.documentElement,
          ...(wrapper ? document.querySelectorAll('div') : []),
        ];
        for (const element of elements) {
          for (const name of element.getAttributeNames()) element.removeAttribute(name);
          for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
          element.className = [...classes, element.matches('div') ? wrapper : ''].join(' ');
        }
        const element = elements.at(-1);
        const style = getComputedStyle(element);
        const names = [...element.computedStyleMap().keys()].filter((name) =>
          name.startsWith('--'),
        );
        return names.map((name) => [name, style.getPropertyValue(name)]);
      },
      { attributes, classes, wrapper },
    );

    const theirs = new Map<string, string>(computed);
    const ours = new Map<string, string>(
      [...system.resolve(theme).values()].map((token) => [token.variable, contentOf(token)]),
    );
    const plain = (text = '') =>
      /^(initial|inherit)$|var\(/.test(text) ? '' : text.replace(/\/\*.*?\*\/|\s+/gs, '');
    for (const name of new Set([...theirs.keys(), ...ours.keys()])) {
      compared++;
      if (plain(theirs.get(name)) !== plain(ours.get(name)))
        mismatches.push(
          `${describeTheme(theme)}: ${name} is "${theirs.get(name)}", not "${ours.get(name)}"`,
        );
    }
  }
  return { compared, mismatches };
}
