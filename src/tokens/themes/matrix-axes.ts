import { matchName } from '../../text/names.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { Axis } from '../model.ts';

/** The one or two axes that `names` asks for, or else what is wrong. `source` names it in messages. */
export function readMatrixAxes(
  axes: readonly Axis[],
  names: unknown,
  source: string,
): { axes: Axis[]; problem?: string } {
  const known = axes.map(({ name }) => name);
  const refuse = (cause: string, hint = '') => ({
    axes: [],
    problem: `${source} ${cause}. The axes are: ${known.join(', ') || 'none'}.${hint}`,
  });
  const list = [names].flat();
  if (list.length < 1 || list.length > 2 || !list.every((name) => typeof name === 'string')) {
    return refuse('must be the name of an axis, or a list of one or two');
  }
  const found: Axis[] = [];
  for (const name of list) {
    const axis = axes.find((one) => one.name === matchName(known, name));
    if (!axis) return refuse(`names an unknown axis "${name}"`, didYouMean(name, known));
    if (found.includes(axis)) return refuse(`names "${axis.name}" twice`);
    found.push(axis);
  }
  return { axes: found };
}
