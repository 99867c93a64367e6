import { type Declaration, longhandsOf } from './declarations.ts';
import type { Match } from './match.ts';

export interface Applied extends Declaration {
  match: Match;
  order: number;
}

const isAttribute = ({ specificity }: Match) => specificity === Infinity || specificity < 0;

/** CSS Cascade 5, "Cascade Sorting Order". Where that takes more than is known here, neither wins. */
function beats(a: Applied, b: Applied): boolean {
  const [left, right] = [a.match, b.match];
  if (!left.constant || left.pseudoElement !== right.pseudoElement) return false;
  if (a.important !== b.important) return a.important;
  if (left.root !== right.root) return false;
  // Attributes stand outside the layers: above them for `style`, and below them for SVG's.
  if (left.layer !== right.layer && !isAttribute(left) && !isAttribute(right)) {
    return (a.important ? right : left).layer === '';
  }
  return left.specificity === right.specificity
    ? a.order > b.order
    : left.specificity > right.specificity;
}

/** Of the wanted declarations, those that can show on an element, at rest or in some state. */
export function cascade(
  matches: readonly Match[],
  isWanted: (property: string) => boolean,
): Applied[] {
  const all: Applied[] = [];
  const rivals = new Map<string, Applied[]>();
  for (const match of matches) {
    for (const { property, value, important } of match.declarations) {
      if (!isWanted(property)) continue;
      const applied = { property, value, important, match, order: all.length };
      all.push(applied);
      for (const name of longhandsOf(property)) {
        const known = rivals.get(name);
        if (known) known.push(applied);
        else rivals.set(name, [applied]);
      }
    }
  }
  return all.filter((candidate) =>
    longhandsOf(candidate.property).some(
      (name) => !rivals.get(name)?.some((rival) => beats(rival, candidate)),
    ),
  );
}
