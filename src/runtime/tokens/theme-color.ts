import type { Axis, TokenSystem } from '../../tokens/model.ts';
import { tokenAcrossThemes } from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { paintThemeColor } from '../prepaint/first-paint.ts';
import { literal } from '../prepaint/script-literal.ts';

/** Past this many colours the script stays small, and the store sets the rest when it starts. */
const MOST_COLORS = 32;

/** Script text that sets the meta element. `resolved` is an expression for the theme. */
export function themeColorScript(system: TokenSystem, path: string, resolved: string): string {
  const space = spaceOf(system);
  const cases = tokenAcrossThemes(system, path, MOST_COLORS).slice(0, MOST_COLORS);
  const colors = cases.map(({ when, token }) => {
    const excluded = ({ name, contexts }: Axis) =>
      contexts
        .filter((context) => !space.intersect(when, space.where({ [name]: context })))
        .map((context) => [name, context]);
    return { value: token.value, not: system.axes.flatMap(excluded) };
  });
  const color = `${literal(colors)}.find(c=>!c.not.some(n=>t[n[0]]===n[1]))`;
  return `(function(t,c){c=${color};c&&(${String(paintThemeColor)})(document,c.value)})(${resolved});`;
}
