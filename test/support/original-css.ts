import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import type { TokenSystem } from '../../src/tokens/model.ts';
import { describeTheme } from '../../src/tokens/themes/choices.ts';
import { schemeOfTheme } from '../../src/tokens/themes/schemes.ts';
import { bareChannels } from '../../src/tokens/values/bare-channels.ts';
import { themeAttributes } from './attributes.ts';
import { allThemes } from './systems.ts';

/**
 * Compares `system.resolve()` with what the browser computes from the stylesheets that it was read
 * from, with each theme on `<html>`. Returns one line per disagreement, or variable that we lack.
 */
export async function originalMismatches(
  page: Page,
  system: TokenSystem,
  paths: string[],
  themes = allThemes(system.axes),
): Promise<string[]> {
  const urls = paths.map((path) => pathToFileURL(path).href);
  // Only a page that is a file may link to files.
  await page.goto(urls[0] ?? '');
  await page.evaluate(() =>
    document.documentElement.replaceChildren(
      document.createElement('head'),
      document.createElement('body'),
    ),
  );
  for (const url of urls) await page.addStyleTag({ url });

  const mismatches: string[] = [];
  for (const theme of themes) {
    await page.emulateMedia({ colorScheme: schemeOfTheme(system.axes, theme) ?? 'light' });
    const { attributes, classes } = themeAttributes(system.axes, undefined, theme);
    const expected = [...system.resolve(theme).values()].map((token) => [
      token.variable,
      bareChannels(token)?.channels ?? token.value,
    ]);
    const lines = await page.evaluate(
      ({ attributes, expected }) => {
        const root = document.documentElement;
        for (const name of root.getAttributeNames()) root.removeAttribute(name);
        for (const [name, value] of Object.entries(attributes)) root.setAttribute(name, value);
        const style = getComputedStyle(root);
        const painted = (color: string) => {
          document.body.style.color = color;
          return CSS.supports('color', color) ? getComputedStyle(document.body).color : color;
        };
        const ours = new Map(expected.map(([variable = '', value = '']) => [variable, value]));
        const declared = [...root.computedStyleMap().keys()].filter((name) =>
          name.startsWith('--'),
        );
        return [...new Set([...ours.keys(), ...declared])].flatMap((variable) => {
          const actual = style.getPropertyValue(variable);
          const value = ours.get(variable) ?? '';
          // A value that waits for the app to set a variable is none yet.
          const wanted = value.includes('var(') ? '' : value;
          const isSame = actual.includes('light-dark(')
            ? painted(actual) === painted(wanted)
            : actual.replace(/\s+/g, '') === wanted.replace(/\s+/g, '');
          return isSame ? [] : `${variable} is "${actual}", not "${value}"`;
        });
      },
      { attributes: { ...attributes, class: classes.join(' ') }, expected },
    );
    mismatches.push(...lines.map((line) => `${describeTheme(theme)}: ${line}`));
  }
  return mismatches;
}
