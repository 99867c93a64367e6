import type { Page } from '@playwright/test';
import { isJsonObject, type Theme, type Token, type TokenSystem } from '../../src/tokens/model.ts';
import { themeAttributes } from '../../src/tokens/theme-attributes.ts';
import { describeTheme } from '../../src/tokens/theme.ts';
import { kebab } from '../../src/tokens/variable-name.ts';
import { sameCss } from './same-css.ts';
import { allThemes } from './systems.ts';

/** For each type, a real property that takes its values. */
const PROPERTIES: Record<string, string> = {
  color: 'color',
  dimension: 'margin-left',
  number: 'scale',
  fontFamily: 'font-family',
  fontWeight: 'font-weight',
  duration: 'transition-delay',
  cubicBezier: 'transition-timing-function',
  strokeStyle: 'border-top-style',
  border: 'border-top',
  transition: 'transition',
  shadow: 'box-shadow',
  gradient: 'background-image',
  typography: 'font',
};

const FONT_PARTS = ['fontFamily', 'fontSize', 'fontWeight', 'lineHeight', 'letterSpacing'];

interface Expectation {
  /** The variable's exact text. A typography part has none in `resolve()`. */
  text?: string;
  /** A real property for the variable, and the declaration that must give it the same value. */
  probe?: { property: string; declaration: string };
}

function expectationsOf({ type, value, raw, variable }: Token): [string, Expectation][] {
  const property = PROPERTIES[type];
  const probe = property ? { property, declaration: `${property}: ${value}` } : undefined;
  const whole: [string, Expectation] = [variable, { text: value, probe }];
  if (type !== 'typography' || !isJsonObject(raw)) return [whole];

  // The `font` shorthand holds every part but the letter spacing.
  const { letterSpacing = 'normal' } = raw;
  const spacing = isJsonObject(letterSpacing)
    ? [letterSpacing.value, letterSpacing.unit]
    : [letterSpacing];
  const declaration = `font: ${value}; letter-spacing: ${spacing.map(String).join('')}`;
  const parts = FONT_PARTS.filter((part) => part in raw).map(kebab);
  return [
    whole,
    ...parts.map((part): [string, Expectation] => [
      `${variable}-${part}`,
      { probe: { property: part, declaration } },
    ]),
  ];
}

/** Nests each chain of scopes from `<html>` down, and reads the variables of the innermost. */
function readScopes(page: Page, chains: Record<string, string>[][], variables: string[]) {
  return page.evaluate(
    ({ chains, variables }) => {
      const root = document.documentElement;
      // Chains with equal readings are reported together, which keeps the answer small.
      const readings = new Map<string, number[]>();
      chains.forEach((chain, index) => {
        for (const name of root.getAttributeNames()) root.removeAttribute(name);
        document.body.replaceChildren();
        let element: HTMLElement = root;
        chain.forEach((attributes, depth) => {
          const parent = depth === 1 ? document.body : element;
          if (depth > 0) element = parent.appendChild(document.createElement('div'));
          for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
        });
        const style = getComputedStyle(element);
        const reading = variables.map((variable) => style.getPropertyValue(variable)).join('\0');
        readings.set(reading, [...(readings.get(reading) ?? []), index]);
      });
      return [...readings];
    },
    { chains, variables },
  );
}

/** What `property` computes to under each declaration; nothing if the browser rejects it. */
function compute(page: Page, probes: { property: string; declarations: string[] }[]) {
  return page.evaluate(
    (probes) =>
      probes.map(({ property, declarations }) =>
        declarations.map((declaration) => {
          const element = document.body.appendChild(document.createElement('div'));
          element.style.cssText = declaration;
          const accepted = element.style.getPropertyValue(property) !== '';
          const value = accepted ? getComputedStyle(element).getPropertyValue(property) : '';
          element.remove();
          return value;
        }),
      ),
    probes,
  );
}

/**
 * Compares what the browser computes from `css` with `system.resolve()`: on a bare page, with each
 * theme on `<html>`, and with each theme nested in each. Returns one line per disagreement.
 */
export async function scopeMismatches(
  page: Page,
  system: TokenSystem,
  css: string,
): Promise<string[]> {
  const themes = allThemes(system.axes);
  const bare: Theme = {};
  const chains = [
    [bare],
    ...themes.flatMap((outer) => [[outer], ...themes.map((inner) => [bare, outer, inner])]),
  ];
  const expected = new Map(
    [bare, ...themes].map((theme) => [
      theme,
      new Map([...system.resolve(theme).values()].flatMap(expectationsOf)),
    ]),
  );
  const variables = [...new Set([...expected.values()].flatMap((scope) => [...scope.keys()]))];
  const scopeOf = (theme: Theme): Record<string, string> => {
    if (theme === bare) return {};
    const { attributes, classes } = themeAttributes(
      system.axes,
      system.data.settings.cssVarPrefix,
      theme,
    );
    return { ...attributes, class: classes.join(' ') };
  };

  await page.setContent('<!doctype html>');
  await page.addStyleTag({ content: css });
  const readings = await readScopes(
    page,
    chains.map((chain) => chain.map(scopeOf)),
    variables,
  );

  const mismatches: string[] = [];
  const probes: { property: string; declarations: string[]; message: string }[] = [];
  for (const [reading, indexes] of readings) {
    const values = reading.split('\0');
    const byInnermost = new Map(indexes.map((index) => [chains[index]?.at(-1), chains[index]]));
    for (const [theme = bare, chain = []] of byInnermost) {
      const where = chain.map((scope) => describeTheme(scope) || ':root').join(' > ');
      variables.forEach((variable, index) => {
        const actual = values[index] ?? '';
        const { text, probe } = expected.get(theme)?.get(variable) ?? { text: '' };
        if (actual === text) return;
        const message = `${where}: ${variable} is "${actual}", not "${text ?? probe?.declaration}"`;
        if (probe && (text === undefined || /\b(color-mix|calc)\(/.test(actual))) {
          const { property, declaration } = probe;
          probes.push({
            property,
            declarations: [
              `${declaration}; ${property}: initial; ${property}: ${actual}`,
              declaration,
            ],
            message,
          });
        } else mismatches.push(message);
      });
    }
  }
  const computed = await compute(page, probes);
  probes.forEach(({ message }, index) => {
    const [actual, wanted] = computed[index] ?? [];
    if (!actual || !wanted || !sameCss(actual, wanted)) mismatches.push(message);
  });
  return mismatches;
}
