import { variablesIn } from '../../../text/css-variables.ts';
import type { Report } from '../../files/source.ts';
import type { Block } from './block.ts';
import {
  baseVariables,
  type CssChoices,
  isUnthemed,
  type Rule,
  spellingsOf,
  variablesOf,
} from './rules.ts';
import { type Mark, markText, type Match } from './selectors.ts';
import { canHoldTheme, followsSystem, nameMark, type Naming, schemeNamed } from './theme-names.ts';

/** A class or attribute that selects a theme, and the rules that ask for it. */
export interface ThemeMark extends Mark, Naming {
  rules: Rule[];
}

interface Candidate extends ThemeMark {
  /** Some rule has it on the root element. */
  isOnRoot: boolean;
  /** The rules that ask for nothing else, or for it on the root. */
  own: Rule[];
}

/** What a theme's rule may set besides variables. */
const PAGE_PROPERTY =
  /^(color|color-scheme|background(-color)?|accent-color|font-family|scrollbar-color)$/;

const styles = ({ properties }: Block) =>
  [...properties.keys()].some((name) => !PAGE_PROPERTY.test(name));

function candidatesIn(rules: readonly Rule[]): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const note = (mark: Mark, rule: Rule, { anchor, nested, marks }: Match) => {
    const key = markText(mark);
    const found = candidates.get(key) ?? {
      ...mark,
      ...nameMark(mark),
      rules: [],
      own: [],
      isOnRoot: false,
    };
    const isOnRoot = anchor !== undefined && !nested;
    const isOwn = isOnRoot || marks.every((other) => other === mark || nameMark(other).namesTheme);
    found.isOnRoot ||= isOnRoot;
    if (found.rules.at(-1) !== rule) found.rules.push(rule);
    if (isOwn && found.own.at(-1) !== rule) found.own.push(rule);
    candidates.set(key, found);
  };
  for (const rule of rules.filter(({ conditions }) => !conditions.unknown)) {
    for (const match of rule.matches.filter(({ needsOther }) => !needsOther)) {
      for (const mark of match.marks) note(mark, rule, match);
      // `:root:not(.light)` is often all that a stylesheet says of its light theme.
      const optOuts = match.without.filter((mark) => schemeNamed(nameMark(mark).context));
      if (isUnthemed(match)) for (const mark of optOuts) note(mark, rule, match);
    }
  }
  const valued = new Set(
    [...candidates.values()].flatMap((mark) => (mark.value ? mark.attribute : [])),
  );
  // Beside `[data-radius=large]`, a bare `[data-radius]` means any of the contexts.
  return [...candidates.values()].filter(
    (mark) => (mark.value || !valued.has(mark.attribute)) && !followsSystem(mark),
  );
}

/** The classes that rules lay out and style: the components. */
function componentClasses(blocks: readonly Block[]): Set<string> {
  const selectors = blocks.filter(styles).flatMap(({ selector }) => selector.split(','));
  return new Set(
    selectors.flatMap((text) => /^\.([\w-]+)(:[\w-]+)*$/.exec(text.trim())?.[1] ?? []),
  );
}

/** `.button`, and so `.button-danger` too. */
function isComponent({ attribute, value = '' }: Mark, components: Set<string>): boolean {
  const stems = [...value.matchAll(/[-_]|$/g)].map(({ index }) => value.slice(0, index));
  return attribute === 'class' && stems.some((stem) => components.has(stem));
}

/**
 * Tells themes from components. It takes care, as every element with a theme's class becomes a
 * whole scope: a component that is mistaken for one would lose the theme around it.
 */
export function findThemes(
  rules: readonly Rule[],
  blocks: readonly Block[],
  choices: CssChoices,
  report: Report,
): ThemeMark[] {
  const base = baseVariables(rules);
  // A rule for `[data-radius]`, whatever its value, is as much a base for the contexts as the root's.
  const isGeneral = (match: Match) =>
    isUnthemed(match) ||
    (!match.needsOther && match.marks.length === 1 && match.marks[0]?.value === undefined);
  const baseRules = rules.filter(({ matches }) => matches.some(isGeneral));
  const inputs = new Set(
    baseRules.flatMap(({ declared }) => declared.flatMap(({ value }) => variablesIn(value))),
  );
  const components = componentClasses(blocks);
  const candidates = candidatesIn(rules);
  const setters = new Map<string, number>();
  const axisKey = ({ axis }: Naming, variable: string) => `${axis} ${variable}`;
  for (const mark of candidates) {
    for (const variable of variablesOf(mark.own)) {
      const key = axisKey(mark, variable);
      setters.set(key, (setters.get(key) ?? 0) + 1);
    }
  }

  const judge = (mark: Candidate): 'theme' | 'likely' | 'unlikely' | undefined => {
    if (!canHoldTheme(mark) && !(mark.isOnRoot && mark.attribute.startsWith('data-')))
      return undefined;
    if (mark.isOnRoot) return 'theme';
    const variables = [...variablesOf(mark.own)];
    const shared = variables.filter((name) => base.has(name) || inputs.has(name)).length;
    const isSetBySibling = variables.some((name) => (setters.get(axisKey(mark, name)) ?? 0) > 1);
    const isStyled = mark.own.some(styles) || isComponent(mark, components);
    if (mark.own.length === 0) return undefined;
    if (mark.namesTheme) {
      if (schemeNamed(mark.context) && (shared || !isStyled)) return 'theme';
      if (!isStyled && (shared || isSetBySibling || mark.attribute !== 'class')) return 'theme';
      return shared || !isStyled ? 'unlikely' : undefined;
    }
    if (isStyled) return undefined;
    if (mark.attribute !== 'class') {
      if (shared) return 'theme';
      return isSetBySibling ? 'unlikely' : undefined;
    }
    if (
      shared === 0 ||
      mark.own.some(({ properties }) => properties.size > 0 && !properties.has('color-scheme'))
    )
      return undefined;
    return shared === variables.length && (shared > 1 || isSetBySibling) ? 'likely' : 'unlikely';
  };

  return candidates.flatMap((mark) => {
    const axis = spellingsOf(mark)
      .map((text) => choices.axes.get(text)?.axis)
      .find(Boolean);
    if (axis) return { ...mark, axis };
    const verdict = judge(mark);
    if (verdict === 'likely' || verdict === 'unlikely') {
      const reading =
        verdict === 'likely' ? 'is read as a theme' : 'is read as a component, and left out';
      const message = `${markText(mark)} could be a theme or a component, and ${reading}. List it in the option "css.axes" if it is a theme, or else in "css.ignore".`;
      report({ severity: 'warning', code: 'unsure-theme', message, ...mark.own[0]?.place });
    }
    return verdict === 'theme' || verdict === 'likely' ? mark : [];
  });
}
