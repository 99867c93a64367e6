import { groupBy } from '../../../data/collections.ts';
import { variablesIn } from '../../../text/css-variables.ts';
import { wordsOf } from '../../axes/context-names.ts';
import type { Report } from '../../files/source.ts';
import type { Block } from './block.ts';
import { type Candidate, candidatesIn, nameVariants, type ThemeMark } from './candidates.ts';
import { componentClasses, isComponent, styles } from './components.ts';
import {
  baseVariables,
  type CssChoices,
  isUnthemed,
  partsOf,
  type Rule,
  spellingsOf,
  variablesOf,
} from './rules.ts';
import { type Mark, markText, type Match } from './selectors.ts';
import { canHoldTheme, type Naming, schemeNamed } from './theme-names.ts';
import { variantsAmong } from './variants.ts';

/** As in `.ui-dark { color-scheme: dark }`, which a component's `.btn-dark` does not say. */
function setsItsScheme({ context, own }: Candidate): boolean {
  const scheme = wordsOf(context).find(schemeNamed);
  return (
    scheme !== undefined && own.some(({ properties }) => properties.get('color-scheme') === scheme)
  );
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
): { themes: ThemeMark[]; rejected: Mark[]; variants: Rule[] } {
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
  nameVariants(candidates, base);
  const variants = variantsAmong(candidates);
  const setters = new Map<string, number>();
  const axisKey = ({ axis }: Naming, variable: string) => `${axis} ${variable}`;
  for (const mark of candidates) {
    for (const variable of variablesOf(mark.own)) {
      const key = axisKey(mark, variable);
      setters.set(key, (setters.get(key) ?? 0) + 1);
    }
  }

  const anySetters = groupBy(
    candidates.flatMap((mark) => (mark.own.some(styles) ? [] : [...variablesOf(mark.own)])),
    (variable) => variable,
  );

  const judge = (mark: Candidate): 'theme' | 'likely' | 'unlikely' | undefined => {
    if (!canHoldTheme(mark) && !(mark.isOnRoot && mark.attribute.startsWith('data-')))
      return undefined;
    if (mark.isOnRoot) return 'theme';

    const variables = [...variablesOf(mark.own)];
    const shared = variables.filter((name) => base.has(name) || inputs.has(name)).length;

    const isSetBySibling = variables.some((name) => (setters.get(axisKey(mark, name)) ?? 0) > 1);
    // With no root to compare with, classes that set the same variables are all that there is to choose from.
    const hasRival =
      base.size === 0 && variables.some((name) => (anySetters.get(name)?.length ?? 0) > 1);
    const isStyled = mark.own.some(styles) || isComponent(mark, components);
    if (mark.own.length === 0) return undefined;
    if (variants.has(mark)) {
      // A light or dark one that overrides the root could be a theme after all, which calls for a warning.
      const overrides = variables.some((name) => base.has(name));
      return overrides && !isStyled && /light|dark/i.test(mark.context) ? 'unlikely' : undefined;
    }
    if (mark.namesTheme) {
      if (schemeNamed(mark.context) && (shared || !isStyled)) return 'theme';
      if (!isStyled && (shared || isSetBySibling || hasRival || mark.attribute !== 'class'))
        return 'theme';
      return shared || !isStyled ? 'unlikely' : undefined;
    }
    if (isStyled) return undefined;
    if (shared && setsItsScheme(mark)) return 'theme';
    if (mark.attribute !== 'class') {
      if (shared) return 'theme';
      return isSetBySibling ? 'unlikely' : undefined;
    }
    if (mark.own.some(({ properties }) => properties.size > 0 && !properties.has('color-scheme')))
      return undefined;
    // `.inverse { --inverse: dark }` only tells a script what the element is.
    const isFlag = mark.own.every(({ declared }) =>
      declared.every(({ value }) => schemeNamed(value)),
    );
    if (shared === 0 && isFlag) return variables.length > 0 ? 'unlikely' : undefined;
    if (shared === 0)
      return hasRival || (isSetBySibling && /light|dark/i.test(mark.context))
        ? 'likely'
        : undefined;
    return shared === variables.length && (shared > 1 || isSetBySibling) ? 'likely' : 'unlikely';
  };

  const rejected: Mark[] = [];
  const accepted = new Map<string, ThemeMark>();
  for (const mark of candidates) {
    const axis = spellingsOf(mark)
      .map((text) => choices.axes.get(text)?.axis)
      .find(Boolean);
    const verdict = axis ? 'theme' : judge(mark);
    if (verdict === 'likely' || verdict === 'unlikely') {
      const reading =
        verdict === 'likely' ? 'is read as a theme' : 'is read as a component, and left out';
      const message = `${markText(mark)} could be a theme or a component, and ${reading}. List it in the option "css.axes" if it is a theme, or else in "css.ignore".`;
      const leftOut = verdict === 'likely' ? [] : partsOf(mark.rules);
      report(
        { severity: 'warning', code: 'unsure-theme', message, ...mark.own[0]?.place },
        ...leftOut,
      );
    }
    if (verdict === 'unlikely') rejected.push(mark);
    else if (verdict) accepted.set(markText(mark), axis ? { ...mark, axis } : mark);
  }

  // `.dark` may stand only beside other themes, as in `.dark .ocean`.
  const refinesThemes = (mark: Candidate) =>
    mark.namesTheme &&
    mark.own.length === 0 &&
    canHoldTheme(mark) &&
    mark.rules.some(({ matches }) =>
      matches.some(({ marks }) => {
        const others = marks.filter((other) => markText(other) !== markText(mark));
        return (
          others.length > 0 &&
          others.length < marks.length &&
          others.every((other) => accepted.has(markText(other)))
        );
      }),
    );
  return {
    themes: candidates.flatMap(
      (mark) => accepted.get(markText(mark)) ?? (refinesThemes(mark) ? mark : []),
    ),
    rejected,
    variants: [...variants].flatMap(({ own }) => own),
  };
}
