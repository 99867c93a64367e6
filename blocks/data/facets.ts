import { groupBy } from '../../src/data/collections.ts';
import { isPackageFile, TIERS, typeLabel } from '../../src/tokens/values.ts';
import type { Catalog, ShownToken } from './catalog.ts';

interface Facet {
  title: string;
  valuesOf: (token: ShownToken, catalog: Catalog) => readonly string[];
  label?: (value: string) => string;
  /** Values that go first, in this order. */
  order?: readonly string[];
}

const FACETS = {
  origin: {
    title: 'Defined in',
    valuesOf: ({ file = '' }) => [isPackageFile(file) ? 'A package' : 'Your files'],
    order: ['Your files', 'A package'],
  },
  type: {
    title: 'Type',
    valuesOf: ({ type }) => [type],
    label: (type) => typeLabel(type).replace(/^./, (first) => first.toUpperCase()),
  },
  category: { title: 'Category', valuesOf: ({ category }) => (category ? [category] : []) },
  tier: { title: 'Tier', valuesOf: ({ tier }) => [tier], order: TIERS },
  axis: { title: 'Varies by', valuesOf: (token, catalog) => catalog.variesBy(token) },
  status: { title: 'Status', valuesOf: ({ deprecated }) => (deprecated ? ['deprecated'] : []) },
} satisfies Record<string, Facet>;

export type FacetName = keyof typeof FACETS;

/** By facet, the values that the reader has chosen. A token needs one of them, in each facet that has any. */
export type Filters = Partial<Record<FacetName, readonly string[]>>;

const NAMES = Object.keys(FACETS) as FacetName[];

export const countChosen = (filters: Filters): number => Object.values(filters).flat().length;

export function applyFilters(
  catalog: Catalog,
  tokens: readonly ShownToken[],
  filters: Filters,
): readonly ShownToken[] {
  return NAMES.reduce((left, name) => {
    const { valuesOf }: Facet = FACETS[name];
    const chosen = filters[name] ?? [];
    return chosen.length
      ? left.filter((token) => valuesOf(token, catalog).some((one) => chosen.includes(one)))
      : left;
  }, tokens);
}

export interface FacetOptions {
  name: FacetName;
  title: string;
  options: { value: string; label: string; count: number; isChosen: boolean }[];
}

/** The values that tell `all` tokens apart. Each counts the `found` ones that have it and pass the other facets. */
export function facetOptions(
  catalog: Catalog,
  all: readonly ShownToken[],
  found: readonly ShownToken[],
  filters: Filters,
): FacetOptions[] {
  return NAMES.flatMap((name) => {
    const { title, valuesOf, label = String, order = [] }: Facet = FACETS[name];
    const tally = (tokens: readonly ShownToken[]) =>
      groupBy(
        tokens.flatMap((token) => valuesOf(token, catalog)),
        String,
      );
    const chosen = filters[name] ?? [];
    const counts = tally(applyFilters(catalog, found, { ...filters, [name]: [] }));
    const telling = [...tally(all)]
      .filter(([, some]) => some.length < all.length)
      .sort(
        ([a, some], [b, others]) =>
          order.indexOf(a) - order.indexOf(b) || others.length - some.length,
      );
    const options = [...new Set([...telling.map(([value]) => value), ...chosen])].map((value) => ({
      value,
      label: label(value),
      count: counts.get(value)?.length ?? 0,
      isChosen: chosen.includes(value),
    }));
    return options.length ? { name, title, options } : [];
  });
}
