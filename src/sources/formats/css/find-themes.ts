import type { Report } from '../../files/source.ts';
import type { Block } from './block.ts';
import { type Candidate, candidatesIn, nameVariants, type ThemeMark } from './candidates.ts';
import { judgeFor } from './judge.ts';
import { baseVariables, type CssChoices, partsOf, type Rule, spellingsOf } from './rules.ts';
import { type Mark, markText } from './selectors.ts';
import { canHoldTheme } from './theme-names.ts';
import { variantsAmong } from './variants.ts';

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
  const candidates = candidatesIn(rules);
  nameVariants(candidates, base);
  const variants = variantsAmong(candidates, base);
  const judge = judgeFor({ rules, blocks, candidates, variants, base });

  const rejected: Mark[] = [];
  const accepted = new Map<string, ThemeMark>();
  for (const mark of candidates) {
    const axis = spellingsOf(mark)
      .map((text) => choices.axes.get(text))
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
