import { groupBy } from '../../src/data/collections.ts';
import { compareKeys, naturalKey } from '../../src/text/natural-order.ts';
import { shortPath } from '../../src/tokens/values.ts';
import type { ShownToken } from '../data/catalog.ts';

/** The end of a name that says which step of a scale it is. */
const STEP =
  /([._-]+(-?\d[\d_.]*(x[sl]|px)?|x*[sml]|sm|md|lg|(extra|x+)-?(small|large)|small|medium|large|default|base|none|full))+$/i;
const LAST_NAME = /[._-]+[^._-]*$/;

/**
 * The scale that each token is a step of: `space.4` is in `space`, and `--radius-sm` in `radius`.
 * A token that is alone in its scale joins the nearest family around it.
 */
export function dimensionFamilies(
  tokens: readonly ShownToken[],
): Map<ShownToken, string> | undefined {
  const names = new Map(tokens.map((token) => [token, shortPath(token.path).replace(STEP, '')]));
  const families = () => groupBy(tokens, (token) => names.get(token) ?? '');
  for (let isMoving = true; isMoving;) {
    const alone = [...families()].filter(
      ([name, members]) => members.length === 1 && LAST_NAME.test(name),
    );
    // The longest names first, so that they can meet the shorter ones on their way up.
    const depthOf = (name: string) => name.split(/[._-]+/).length;
    const deepest = alone.reduce((most, [name]) => Math.max(most, depthOf(name)), 0);
    for (const [name, [token]] of alone)
      if (depthOf(name) === deepest) names.set(token, name.replace(LAST_NAME, ''));
    isMoving = alone.length > 0;
  }
  const sorted = [...families()].sort(([a], [b]) => compareKeys(naturalKey(a), naturalKey(b)));
  const [several, singles] = [true, false].map((wanted) =>
    sorted.filter(([, members]) => members.length > 1 === wanted),
  );
  if (!several?.length || sorted.length < 2) return undefined;
  const others = new Set(singles?.map(([, [token]]) => token));
  return new Map([
    ...several.flatMap(([name, members]) => members.map((token) => [token, name] as const)),
    ...tokens.filter((token) => others.has(token)).map((token) => [token, 'Other'] as const),
  ]);
}
