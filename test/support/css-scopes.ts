import type { Page } from '@playwright/test';
import { isJsonObject } from '../../src/data/json.ts';
import { kebab } from '../../src/text/names.ts';
import type { Theme, Token, TokenSystem } from '../../src/tokens/model.ts';
import { describeTheme } from '../../src/tokens/themes/choices.ts';
import { bareChannels } from '../../src/tokens/values/bare-channels.ts';
import { themeAttributes } from './attributes.ts';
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

/** A real property for a variable, and the declaration that must give it the same value. */
interface Probe {
  property: string;
  declaration: string;
}

interface Expectation {
  /** The variable's exact text. A typography part has none in `resolve()`. */
  text?: string;
  probe?: Probe;
}

function expectationsOf({ type, value, raw, variable }: Token): [string, Expectation][] {
  const property = PROPERTIES[type];
  const probe = property ? { property, declaration: `${property}: ${value}` } : undefined;
  const whole: [string, Expectation] = [
    variable,
    { text: bareChannels({ raw, value })?.channels ?? value, probe },
  ];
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

/** Each property as its declaration computes it, then as `actual` does, if that is valid. */
function compute(page: Page, probes: (Probe & { actual: string })[]) {
  return page.evaluate((probes) => {
    const element = document.body.appendChild(document.createElement('div'));
    const style = getComputedStyle(element);
    return probes.map(({ property, declaration, actual }) => {
      element.style.cssText = declaration;
      const wanted = style.getPropertyValue(property);
      element.style.setProperty(property, actual);
      return {
        wanted,
        got: CSS.supports(property, actual) ? style.getPropertyValue(property) : '',
      };
    });
  }, probes);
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
  const probes: (Probe & { actual: string; message: string })[] = [];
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
          probes.push({ ...probe, actual, message });
        } else mismatches.push(message);
      });
    }
  }
  const computed = await compute(page, probes);
  probes.forEach(({ message }, index) => {
    const { got, wanted } = computed[index] ?? {};
    if (!got || !wanted || !sameCss(got, wanted)) mismatches.push(message);
  });
  return mismatches;
}
