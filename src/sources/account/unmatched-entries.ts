import { didYouMean } from '../../text/suggest.ts';
import type { Report } from '../files/source.ts';
import type { Ledger } from './ledger.ts';

/** Warns of what the `css` option lists in vain. CSS, Sass and Less are read apart, so no one reader can tell. */
export function reportUnmatchedEntries({ cssEntries, marks }: Ledger, report: Report): void {
  for (const { option, selector, text } of cssEntries) {
    if (marks.has(text)) continue;
    const message = `The option "css.${option}" has "${selector}", which matches no rule that sets custom properties. Correct it, or remove it.${didYouMean(text, marks)}`;
    report({ severity: 'warning', code: 'no-match', message });
  }
}
