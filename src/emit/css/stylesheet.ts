import { cssIdent, cssString } from '../../text/css-text.ts';
import type { Axis, Theme, TokenSystem } from '../../tokens/model.ts';
import { rulesOfPatch } from '../../tokens/patch.ts';
import { pinRules, registrationsOf, type Rule, rulesOf } from '../../tokens/system.ts';
import { checkTheme, spaceOf, startsAtSystem } from '../../tokens/themes.ts';
import { type AliasOptions, OptionError } from '../options.ts';
import { uniqueNames } from '../unique-names.ts';
import { declarationBlock, nested } from './blocks.ts';
import { mediaBlocks, rulesFor } from './media-rules.ts';
import { Selectors } from './selectors.ts';

export interface CssOptions extends AliasOptions {
  /** Axes to pin: these contexts apply everywhere, and the axes' others are left out. */
  axes?: Theme;
  /** The cascade layer to put the rules in, such as `tokens`. */
  layer?: string;
  /** Registers with `@property` each variable whose value that cannot change. */
  property?: boolean;
  /** Adds `@media` rules from the axes' `system` queries, for scopes that name no context. */
  media?: boolean;
}

export const INDEX_FILE = 'index.css';

interface Section {
  name: string;
  rules: string[];
}

interface StyleRule {
  head: string;
  declarations: Iterable<readonly [string, string]>;
}

/** Some rules of the stylesheet, inside a `@media` rule for each of `queries`. */
export interface Block {
  section: string;
  queries: string[];
  rules: StyleRule[];
}

/** The stylesheet's rules, in their order. */
export function blocksOf(system: TokenSystem, options: CssOptions): Block[] {
  const { axes } = system;
  const space = spaceOf(system);
  const pins = checkTheme(axes, options.axes ?? {});
  const selectors = new Selectors(system);
  const rules = pinRules(rulesOf(system, options.resolveAliases), space, pins);
  const plain = (section: string, rule: StyleRule): Block => ({
    section,
    queries: [],
    rules: [rule],
  });
  const registered = options.property ? registrationsOf(system, pins) : [];
  const following = axes.filter(startsAtSystem);
  return [
    ...registered.map(({ variable, syntax, value }) =>
      plain('properties', {
        head: `@property ${cssIdent(variable)}`,
        declarations: Object.entries({
          syntax: `"${syntax}"`,
          inherits: 'true',
          'initial-value': value,
        }),
      }),
    ),
    ...rules.map(({ layer, regions, declarations }) =>
      plain(layer?.name ?? 'reset', { head: selectors.of(regions), declarations }),
    ),
    ...(options.media ? mediaBlocks(rules, space, following) : []).map((block) => ({
      section: 'media',
      queries: block.preferences.map(({ query }) => query),
      rules: block.rules.map(({ regions, declarations }) => ({
        head: selectors.of(
          regions,
          block.preferences.map(({ axis }) => axis),
        ),
        declarations,
      })),
    })),
  ];
}

const inQueries = (queries: readonly string[], rules: string) =>
  queries.reduceRight((inner, query) => nested(`@media ${query}`, inner), rules);

function sectionsOf(system: TokenSystem, options: CssOptions): Section[] {
  const sections: Section[] = [];
  for (const { section: name, queries, rules } of blocksOf(system, options)) {
    const text = inQueries(
      queries,
      rules.map(({ head, declarations }) => declarationBlock(head, declarations)).join('\n'),
    );
    // Only neighbours share a section, since order is what decides between rules.
    const last = sections.at(-1);
    if (last?.name === name) last.rules.push(text);
    else sections.push({ name, rules: [text] });
  }
  return sections;
}

function sheetOf(sections: Section[], { layer }: CssOptions): string {
  const text = sections.flatMap(({ rules }) => rules).join('\n');
  if (layer === undefined) return text;
  const names = layer.split('.');
  if (
    names.some(
      (name) =>
        !name || cssIdent(name) !== name || /^(initial|inherit|unset|revert(-layer)?)$/i.test(name),
    )
  ) {
    throw new OptionError(
      `"${layer}" cannot name a cascade layer. Use a name such as tokens, or base.tokens.`,
    );
  }
  return nested(`@layer ${layer}`, text);
}

/**
 * The stylesheet for all themes. `:root` is the default theme, and an element with the axes'
 * attributes is a complete theme of its own, inside any other.
 *
 * @example
 * toCss(system, { layer: 'tokens', media: true, axes: { brand: 'moss' } });
 */
export function toCss(system: TokenSystem, options: CssOptions = {}): string {
  return sheetOf(sectionsOf(system, options), options);
}

/**
 * The stylesheet that goes after the one for `base`, and gives every theme the values of `patched`.
 * `overStylesheet` is for a team's own CSS, which may have any specificity, and follow the system by itself.
 */
export function toPatchCss(
  base: TokenSystem,
  patched: TokenSystem,
  { overStylesheet = false } = {},
): string {
  const selectors = new Selectors(patched);
  const suffix = overStylesheet ? ' !important' : '';
  const textOf = (rules: readonly Rule[], unnamed?: Axis[]) =>
    rules
      .map(({ regions, declarations }) =>
        declarationBlock(
          selectors.of(regions, unnamed),
          [...declarations].map(([name, value]) => [name, value + suffix]),
        ),
      )
      .join('\n');
  const rules = rulesOfPatch(base, patched);
  const following = overStylesheet ? patched.axes.filter(startsAtSystem) : [];
  const variables = new Set(rules.flatMap(({ declarations }) => [...declarations.keys()]));
  const whole = following.length ? rulesFor(variables, rulesOf(patched)) : [];
  const media = mediaBlocks(whole, spaceOf(patched), following).map((block) =>
    inQueries(
      block.preferences.map(({ query }) => query),
      textOf(
        block.rules,
        block.preferences.map(({ axis }) => axis),
      ),
    ),
  );
  return [textOf(rules), ...media].join('\n');
}

/** The rules of `toCss` by file name: a file per set and modifier, then `index.css`, which imports them in order. */
export function toCssFiles(system: TokenSystem, options: CssOptions = {}): Map<string, string> {
  const names = uniqueNames(
    sectionsOf(system, options),
    ({ name }) => name.replace(/[^\p{L}\p{N}._-]+/gu, '-'),
    '.',
    (name) => name.toLowerCase(),
  );
  const files = new Map(
    [...names].map(([section, name]) => [`${name}.css`, sheetOf([section], options)]),
  );
  const imports = [...files.keys()].map((file) => `@import ${cssString(`./${file}`)};\n`);
  return files.set(INDEX_FILE, imports.join(''));
}
