// The CSS for a page that may load the same tokens itself, and must look as it would without this.
import { groupBy } from '../../data/collections.ts';
import { cssText } from '../../text/css-text.ts';
import { variablesIn } from '../../text/css-variables.ts';
import type { Region, TokenSystem } from '../../tokens/model.ts';
import { rulesOfPatch, rulesOfRevision } from '../../tokens/patch.ts';
import { definitionsOf, pathOfVariable } from '../../tokens/query.ts';
import { type Rule, rulesOf } from '../../tokens/system.ts';
import {
  lightDarkAxis,
  schemeOfContext,
  spaceOf,
  STORY_ATTRIBUTE,
  stylesheetAxes,
  WRAPPER_ATTRIBUTE,
} from '../../tokens/themes.ts';
import { cssOf } from '../../tokens/values.ts';
import { declarationBlock } from './blocks.ts';
import { Selectors } from './selectors.ts';

const INHERITING = `[${STORY_ATTRIBUTE}="inherited"]`;

/** As the page's first layer, it loses to every other rule, and its `!important` beats them all. */
const inLayer = (rules: string[]) => `@layer tokenscope {\n${rules.join('')}}\n`;

const block = (head: string, declarations: (readonly [string, string])[]) =>
  declarations.length > 0 ? declarationBlock(head, declarations) : '';

/** The variables that a theme can change, be it through another variable. */
function varyingIn(rules: readonly Rule[], all: Region): Set<string> {
  const varying = new Set<string>();
  const uses: { read: string; variable: string }[] = [];
  for (const { regions, declarations } of rules) {
    for (const [variable, value] of declarations) {
      if (!regions.includes(all)) varying.add(variable);
      for (const read of value.includes('var(') ? variablesIn(value) : [])
        uses.push({ read, variable });
    }
  }
  const readers = groupBy(uses, ({ read }) => read);
  for (const read of varying)
    for (const { variable } of readers.get(read) ?? []) varying.add(variable);
  return varying;
}

/**
 * An element of the project's own that has a stylesheet's class or attribute is no complete scope:
 * `<div data-radius="full">` in a dark page stays dark. It gets what that stylesheet gives it.
 */
class PageSelectors {
  readonly scopes: string;
  private readonly selectors: Selectors;
  private readonly limit: string;

  constructor(system: TokenSystem) {
    const theirs = stylesheetAxes(system);
    this.selectors = new Selectors(system);
    this.scopes = this.selectors.without(theirs);
    this.limit = theirs.length > 0 ? `:where(${this.scopes})` : '';
  }

  ofScopes(regions: readonly Region[]): string {
    return this.selectors.of(regions) + this.limit;
  }

  /** The elements other than scopes that a stylesheet's selector matches, and no stronger one. */
  ofOthers(selector: string, stronger: readonly string[] = []): string {
    return `:where(${selector}):where(:not(${[this.scopes, ...stronger].join(', ')}))`;
  }
}

function tokenRules(system: TokenSystem, rules: readonly Rule[]): string[] {
  const selectors = new PageSelectors(system);
  const varying = varyingIn(rules, spaceOf(system).all);
  const onScopes = rules.flatMap(({ regions, declarations }) => {
    const all = [...declarations];
    return [
      // What no theme changes is inherited by every scope, with any other value that the page gives it.
      block(
        ':where(:root)',
        all.filter(([variable]) => !varying.has(variable)),
      ),
      block(
        selectors.ofScopes(regions),
        all.filter(([variable]) => varying.has(variable)),
      ),
    ];
  });
  const onOthers = system.data.documents.map(({ themeSelector, tokens }) =>
    themeSelector
      ? block(
          selectors.ofOthers(themeSelector),
          tokens.map((token) => [system.variableOf(token.path), cssText(cssOf(token))]),
        )
      : '',
  );
  return [...onScopes, ...onOthers];
}

/** What decides `light-dark()`. Lightning CSS, which Vite builds with, compiles it to these two variables. */
const LIGHT_DARK = {
  'color-scheme': { light: 'light', dark: 'dark' },
  '--lightningcss-light': { light: 'initial', dark: '' },
  '--lightningcss-dark': { light: '', dark: 'initial' },
};

/** Makes the `light-dark()` values of a stylesheet that the page loads follow the theme. */
function schemeRules(system: TokenSystem): string[] {
  const axis = lightDarkAxis(system);
  if (!axis) return [];
  const selectors = new PageSelectors(system);
  const onScopes = axis.contexts.map((context) =>
    block(
      `${selectors.ofScopes([spaceOf(system).where({ [axis.name]: context })])}:where(:not(${INHERITING}))`,
      Object.entries(LIGHT_DARK).map(([name, values]) => [
        name,
        `${values[schemeOfContext(axis, context) ?? 'light']} !important`,
      ]),
    ),
  );
  const inherited = Object.keys(LIGHT_DARK).map((name) => [name, 'inherit !important'] as const);
  return [block(':where(body)', inherited), ...onScopes];
}

/** What Storybook's preview mounts first. With `injectCss: false`, it holds no token's value. */
export function toPreviewCss(system: TokenSystem): string {
  const rules = rulesOf(system);
  const variables = new Set(rules.flatMap(({ declarations }) => [...declarations.keys()]));
  return inLayer([
    ...(system.data.settings.injectCss === false ? [] : tokenRules(system, rules)),
    ...schemeRules(system),
    // A story's attributes match the rules for a scope, here and in any copy that the page loads.
    block(
      INHERITING,
      [...variables].map((variable) => [variable, 'inherit !important']),
    ),
    block(`[${WRAPPER_ATTRIBUTE}]${INHERITING}`, [
      ['all', 'inherit !important'],
      ['display', 'contents !important'],
      ['zoom', '1 !important'],
    ]),
  ]);
}

/** The rules that, last in the layer of `toPreviewCss(base)`, show the values of `revised`. Nothing where only a new stylesheet can. */
export function toPreviewRevisionCss(
  base: TokenSystem,
  revised: TokenSystem,
): string[] | undefined {
  const rules = rulesOfRevision(base, revised);
  if (!rules) return undefined;
  const selectors = new PageSelectors(base);
  const shown = base.data.settings.injectCss === false ? [] : rules;
  return shown.map(({ regions, declarations }) =>
    declarationBlock(selectors.ofScopes(regions), declarations),
  );
}

/** Where a stylesheet declares a variable again below `:root`, the rules that reach it there. */
function rulesBelowRoot(
  base: TokenSystem,
  { regions, declarations }: Rule,
  selectors: PageSelectors,
) {
  const space = spaceOf(base);
  return [...declarations].flatMap(([variable, value]) => {
    const definitions = definitionsOf(base, pathOfVariable(base, variable) ?? '');
    return definitions.map(({ selector, wins }, index) => {
      const isReplaced = space.within(wins, regions).length > 0;
      if (!selector || !isReplaced) return '';
      const stronger = definitions
        .slice(index + 1)
        .flatMap((other) => (other.selector && other.selector !== selector ? other.selector : []));
      return block(selectors.ofOthers(selector, stronger), [[variable, `${value} !important`]]);
    });
  });
}

/** What goes after `toPreviewCss(base)`, and shows the values of `patched` whatever the page loads. */
export function toPreviewPatchCss(base: TokenSystem, patched: TokenSystem): string {
  const selectors = new PageSelectors(base);
  const onScopes = ({ regions, declarations }: Rule, suffix = '') =>
    block(
      selectors.ofScopes(regions),
      [...declarations].map(([variable, value]) => [variable, value + suffix]),
    );
  const withAliases = rulesOfPatch(base, patched, true);
  // The project's own stylesheet may have its aliases resolved.
  const forced = base.data.settings.injectCss === false ? withAliases : rulesOfPatch(base, patched);
  return [
    // An alias that stood on the root alone may now differ by theme.
    inLayer(withAliases.map((rule) => onScopes(rule))),
    ...forced.map((rule) => onScopes(rule, ' !important')),
    ...forced.flatMap((rule) => rulesBelowRoot(base, rule, selectors)),
  ].join('');
}
