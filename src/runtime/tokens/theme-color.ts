import { own } from '../../data/json.ts';
import type { Axis } from '../../tokens/model.ts';
import type { LimitedValue } from '../../tokens/system.ts';
import { paintThemeColor } from '../prepaint/first-paint.ts';
import { literal } from '../prepaint/script-literal.ts';

/** Past this many colours the script stays small, and the store sets the rest when it starts. */
export const MOST_COLORS = 32;

/** Script text that sets the meta element. `resolved` is an expression for the theme. */
export function themeColorScript(
  axes: readonly Axis[],
  values: readonly LimitedValue[],
  resolved: string,
): string {
  const colors = values.slice(0, MOST_COLORS).map(({ value, within }) => {
    const excluded = ({ name, contexts }: Axis) =>
      contexts
        .filter((context) =>
          within.some((region) => own(region, name)?.includes(context) === false),
        )
        .map((context) => [name, context]);
    return { value, not: axes.flatMap(excluded) };
  });
  const color = `${literal(colors)}.find(c=>!c.not.some(n=>t[n[0]]===n[1]))`;
  return `(function(t,c){c=${color};c&&(${String(paintThemeColor)})(document,c.value)})(${resolved});`;
}
