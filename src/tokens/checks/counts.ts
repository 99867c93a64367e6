import { countedOnPage, formatCount } from '../../text/count.ts';
import type { Explanation, ValueCounts } from '../model.ts';

/** `12 win, 3 overridden` */
export function countsText({ win, overridden, leftOut }: ValueCounts): string {
  const counts: [number, string][] = [
    [win, win === 1 ? 'wins' : 'win'],
    [overridden, 'overridden'],
    [leftOut, 'left out'],
  ];
  return (
    counts.flatMap(([count, word]) => (count ? `${formatCount(count)} ${word}` : [])).join(', ') ||
    'no values'
  );
}

/** What became of all the values, in whole sentences. */
export function valuesText({
  win,
  overridden,
  leftOut,
  ofComponents,
}: Explanation['values']): string {
  const are = (count: number) => `${formatCount(count)} ${count === 1 ? 'is' : 'are'}`;
  const all = `${countedOnPage(win, 'value')} ${win === 1 ? 'wins' : 'win'} in some theme, ${are(overridden)} overridden and ${are(leftOut)} left out.`;
  return ofComponents
    ? `${all} Rules for components set ${formatCount(ofComponents)} more, which no theme has.`
    : all;
}
