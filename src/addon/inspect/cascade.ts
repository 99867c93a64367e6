import { groupBy } from '../../tokens/group-by.ts';
import { type Declaration, longhandsOf } from './declarations.ts';
import type { Match } from './match.ts';

export interface Applied extends Declaration {
  match: Match;
}

interface Ordered extends Applied {
  order: number;
}

/** CSS Cascade 5, "Cascade Sorting Order". Where that takes more than is known here, neither wins. */
function beats(a: Ordered, b: Ordered): boolean {
  const [left, right] = [a.match, b.match];
  if (!left.constant || left.pseudoElement !== right.pseudoElement) return false;
  if (a.important !== b.important) return a.important;
  if (left.root !== right.root) return false;
  // Attributes stand outside the layers: above them for `style`, and below them for SVG's.
  const hasAttribute = [left, right].some(({ specificity: s }) => s === Infinity || s < 0);
  if (left.layer !== right.layer && !hasAttribute) {
    return (a.important ? right : left).layer === '';
  }
  return left.specificity === right.specificity
    ? a.order > b.order
    : left.specificity > right.specificity;
}

/** The declarations that can show on an element, at rest or in some state. */
export function cascade(matches: readonly Match[]): Applied[] {
  const all = matches
    .flatMap((match) => match.declarations.map((declaration) => ({ ...declaration, match })))
    .map((applied, order) => Object.assign(applied, { order }));
  const rivals = groupBy(
    all.flatMap((applied) => longhandsOf(applied.property).map((name) => ({ name, applied }))),
    ({ name }) => name,
  );
  const winners = all.filter((candidate) =>
    longhandsOf(candidate.property).some(
      (name) => !rivals.get(name)?.some(({ applied }) => beats(applied, candidate)),
    ),
  );
  // Resets style `*::before`, which exists only where something gives it content.
  const filled = new Set(
    winners
      .filter(({ property, value }) => property === 'content' && value !== 'none')
      .map(({ match }) => match.pseudoElement),
  );
  return winners.filter(
    ({ match: { pseudoElement } }) =>
      !['::before', '::after'].includes(pseudoElement) || filled.has(pseudoElement),
  );
}
