import { casesOf } from '../../tokens/resolve/cases.ts';
import type { Axis, TokenData } from '../../tokens/model.ts';
import { resolverOf } from '../../tokens/resolve/resolver.ts';
import { paintThemeColor } from '../prepaint/first-paint.ts';
import { literal } from '../prepaint/script-literal.ts';

/** Past this many colours the script stays small, and the store sets the rest when it starts. */
const MOST_COLORS = 32;

/** Script text that sets the meta element. `resolved` is an expression for the theme. */
export function themeColorScript(data: TokenData, path: string, resolved: string): string {
  const resolver = resolverOf(data);
  const { space } = resolver;
  const cases = (resolver.tokens.get(path)?.variants ?? [])
    .flatMap((variant) => casesOf(resolver, path, variant.when, MOST_COLORS).cases)
    .slice(0, MOST_COLORS);
  const colors = cases.flatMap(({ when, outcome }) => {
    const excluded = ({ name, contexts }: Axis) =>
      contexts
        .filter((context) => !space.intersect(when, space.where({ [name]: context })))
        .map((context) => [name, context]);
    return outcome.token ? [{ value: outcome.token.value, not: data.axes.flatMap(excluded) }] : [];
  });
  const color = `${literal(colors)}.find(c=>!c.not.some(n=>t[n[0]]===n[1]))`;
  return `(function(t,c){c=${color};c&&(${String(paintThemeColor)})(document,c.value)})(${resolved});`;
}
