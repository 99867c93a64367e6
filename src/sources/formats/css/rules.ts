import type { CssEntry } from '../../account/ledger.ts';
import { ConfigError } from '../../config/error.ts';
import type { CssOptions } from '../../config/types.ts';
import type { Part, Report } from '../../files/source.ts';
import type { Block } from './block.ts';
import { type Mark, markText, type Match, parseSelector } from './selectors.ts';
import { isWrapperName, nameMark } from './theme-names.ts';

/** A block with its selector parsed. */
export interface Rule extends Block {
  matches: Match[];
  /** The option `css.ignore` says that it is no theme. */
  isIgnored: boolean;
  /** Every class and attribute in its selector, with those that the `css` option sets aside. */
  named: Mark[];
}

/** The `css` option, by the text of each class or attribute. */
export interface CssChoices {
  roots: Set<string>;
  ignored: Set<string>;
  axes: Map<string, string>;
  entries: CssEntry[];
}

/** An entry of the `css` option, spelt as `spellingsOf` does. */
function textOf(selector: string, option: string): string {
  if (/^\.[\w-]+[-_]\*$/.test(selector)) return selector;
  const [match, other] = parseSelector(selector) ?? [];
  const [mark, second] = match?.marks ?? [];
  if (mark && !second && !other && !match?.needsOther) return markText(mark);
  throw new ConfigError(
    `The option "css.${option}" has "${selector}", where one class or attribute belongs. Write ".ocean" or "[data-brand=ocean]".`,
  );
}

const entriesOf = (selectors: readonly string[], option: string): CssEntry[] =>
  selectors.map((selector) => ({ option, selector, text: textOf(selector, option) }));

export function choicesOf({ root = [], ignore = [], axes = {} }: CssOptions = {}): CssChoices {
  const roots = entriesOf(root, 'root');
  const ignored = entriesOf(ignore, 'ignore');
  const assigned = Object.entries(axes).flatMap(([axis, selectors]) =>
    entriesOf(selectors, `axes.${axis}`).map((entry) => ({ ...entry, axis })),
  );
  return {
    roots: new Set(roots.map(({ text }) => text)),
    ignored: new Set(ignored.map(({ text }) => text)),
    axes: new Map(assigned.map(({ text, axis }) => [text, axis])),
    entries: [...roots, ...ignored, ...assigned],
  };
}

/** The names under which the `css` option may list a mark: `[data-x]` covers every value, and `.x-*` every ending. */
export function spellingsOf(mark: Mark): string[] {
  const text = markText(mark);
  if (mark.attribute !== 'class') return [text, markText({ ...mark, value: undefined })];
  const starts = [...text.matchAll(/[-_]/g)].map(({ index }) => `${text.slice(0, index + 1)}*`);
  return [text, ...starts.toReversed()];
}

/** Parses the selectors of the blocks that can matter. A wrapper class counts as `body` does. */
export function parseRules(blocks: readonly Block[], choices: CssChoices, report: Report): Rule[] {
  const isIgnored = (mark: Mark) => spellingsOf(mark).some((text) => choices.ignored.has(text));
  // A root of `[data-x]` is the bare attribute only, as its values may be themes.
  const asRoot = (mark: Mark) =>
    mark.attribute === 'class' ? spellingsOf(mark) : [markText(mark)];
  const isWrapper = (mark: Mark) =>
    asRoot(mark).some((text) => choices.roots.has(text)) || isWrapperName(mark);
  return blocks.flatMap((block) => {
    const { selector, declared, properties, conditions, place } = block;
    if (conditions.never || (declared.length === 0 && !properties.has('color-scheme'))) return [];
    const parsed = parseSelector(selector);
    if (!parsed) {
      const message = `The selector "${selector.slice(0, 80)}" cannot be read, so its variables are left out. Correct or shorten it.`;
      report({ severity: 'warning', code: 'skipped-rule', message, ...place }, ...partsOf([block]));
    }
    const matches = (parsed ?? [])
      .filter(({ marks }) => !marks.some(isIgnored))
      .map((match): Match => {
        const marks = match.marks.filter((mark) => !isWrapper(mark));
        return marks.length === match.marks.length ? match : { ...match, marks, anchor: 'body' };
      });
    // In `:host, .dark` the host only gets the theme into a shadow root; it is not "always".
    const isBareHost = ({ anchor, marks, without }: Match) =>
      anchor === 'host' && marks.length + without.length === 0;
    const others = matches.filter((match) => !isBareHost(match));
    const dropsHost = others.some(({ marks }) => marks.some((mark) => nameMark(mark).namesTheme));
    return {
      ...block,
      matches: dropsHost ? others : matches,
      isIgnored: matches.length < (parsed?.length ?? 0),
      named: (parsed ?? []).flatMap(({ marks, without }) => [...marks, ...without]),
    };
  });
}

/** Whether a selector matches the root of a page that chooses no theme. */
export function isUnthemed({ anchor, marks, needsOther }: Match): boolean {
  return anchor !== undefined && marks.length === 0 && !needsOther;
}

export function variablesOf(rules: readonly Block[]): Set<string> {
  const variables = new Set<string>();
  for (const { declared } of new Set(rules))
    for (const { variable } of declared) variables.add(variable);
  return variables;
}

/** The declarations of some rules, for a diagnostic that leaves them out. */
export function partsOf(rules: readonly Block[]): Part[] {
  return rules.flatMap(({ declared }) => declared.map(({ node }) => ({ node })));
}

/** The variables that a page has when it chooses no theme. */
export function baseVariables(rules: readonly Rule[]): Set<string> {
  return variablesOf(rules.filter(({ matches }) => matches.some(isUnthemed)));
}
