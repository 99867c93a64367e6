import { cached, groupBy, pagesOf } from '../../src/data/collections.ts';
import { compareKeys, naturalKey } from '../../src/text/natural-order.ts';
import { sortTokens } from '../../src/tokens/query.ts';
import type { ShownToken } from '../data/catalog.ts';

const PAGE_SIZE = 240;

/** The most steps that stay legible on one line. */
const LONGEST_LINE = 16;

/** `blue.500`, `blue-500` and `blue500` are all step 500 of `blue`. */
export const stepOf = cached(({ path }: ShownToken) => {
  const dot = path.lastIndexOf('.');
  const name = path.slice(dot + 1);
  const [, stem, number] = /^([\p{L}\d_-]*\p{L}{2})[-_]{0,2}(\d+)$/u.exec(name) ?? [];
  if (stem && number) return { group: path.slice(0, dot + 1) + stem, step: number };
  return { group: path.slice(0, Math.max(dot, 0)), step: name };
});

export interface Ramp {
  name: string;
  tokens: ShownToken[];
}

/** In the order in which their first tokens come. */
export function rampsOf(tokens: readonly ShownToken[]): Ramp[] {
  const groups = groupBy(tokens, (token) => stepOf(token).group);
  return [...groups].map(([name, members]) => ({ name, tokens: members }));
}

/** So many colours that are in no group would push every ramp out of sight. */
const isHeap = ({ name, tokens }: Ramp) => name === '' && tokens.length > 2 * LONGEST_LINE;

/** By name, so that a group's own colours come before the ramps inside it, not between them. */
export function inRampOrder(tokens: readonly ShownToken[]): ShownToken[] {
  return rampsOf(sortTokens(tokens))
    .toSorted(
      (a, b) =>
        Number(isHeap(a)) - Number(isHeap(b)) ||
        compareKeys(naturalKey(a.name), naturalKey(b.name)),
    )
    .flatMap((ramp) => ramp.tokens);
}

/** Whether its steps are mostly numbers, whose short labels fit a narrow column. */
export function isNumbered({ tokens }: Ramp): boolean {
  return tokens.filter((token) => /^\D?\d/.test(stepOf(token).step)).length > tokens.length / 2;
}

/** Numbered ramps share their columns, so that like steps line up. */
export function columnsFor(ramps: readonly Ramp[]): number {
  const lengths = ramps.filter(isNumbered).map(({ tokens }) => tokens.length);
  return Math.min(LONGEST_LINE, Math.max(6, ...lengths));
}

/** Pages end between ramps, unless one ramp is longer than a page. */
export function rampPages(tokens: readonly ShownToken[]): ShownToken[][] {
  const pages: ShownToken[][] = [];
  for (const run of rampsOf(tokens).flatMap((ramp) => pagesOf(ramp.tokens, PAGE_SIZE))) {
    const last = pages.at(-1);
    if (last && last.length + run.length <= PAGE_SIZE) last.push(...run);
    else pages.push(run);
  }
  return pages;
}
