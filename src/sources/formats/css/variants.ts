import { groupBy } from '../../../data/collections.ts';
import { kebab } from '../../../text/names.ts';
import type { Candidate } from './candidates.ts';
import { variablesOf } from './rules.ts';

const STATUS = /(^|-)(success|warning|danger|error|info|valid|invalid)$/;

const nameOf = ({ value = '' }: Candidate) => kebab(value);

/**
 * The classes that give one element a colour, and no page a theme. `.ui-success` beside `.ui-danger`
 * shows such a family. `.ui-light` belongs to it too if it sets no other variables than they do.
 */
export function variantsAmong(
  candidates: readonly Candidate[],
  base: ReadonlySet<string>,
): Set<Candidate> {
  // `.palette-danger` is named as a theme is, so it counts only if it leaves the root's variables alone.
  const isStatus = (mark: Candidate) =>
    STATUS.test(nameOf(mark)) &&
    (!mark.namesTheme ||
      (base.size > 0 && ![...variablesOf(mark.own)].some((name) => base.has(name))));
  const classes = candidates.filter(
    ({ attribute, own, isOnRoot }) => attribute === 'class' && own.length > 0 && !isOnRoot,
  );
  const families = groupBy(classes, (mark) => nameOf(mark).replace(/[^-]*$/, ''));
  return new Set(
    [...families.values()].flatMap((family) => {
      const statuses = family.filter(isStatus);
      const theirs = variablesOf(statuses.flatMap(({ own }) => own));
      const fits = ({ own }: Candidate) => {
        const variables = [...variablesOf(own)];
        const setsScheme = own.some(({ properties }) => properties.has('color-scheme'));
        return !setsScheme && variables.every((name) => theirs.has(name));
      };
      // A bare `.dark` is a theme, whatever stands beside it.
      const isTheme = (mark: Candidate) => mark.namesTheme && !nameOf(mark).includes('-');
      return statuses.length > 1 ? family.filter((mark) => fits(mark) && !isTheme(mark)) : [];
    }),
  );
}
