import { groupBy } from '../../../src/data/collections.ts';
import { compareKeys, naturalKey } from '../../../src/text/natural-order.ts';
import { TIERS, typeLabel } from '../../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { DTCG_TOKEN_TYPES } from '../../data/type-constants.ts';

/** A way to group tokens. */
export type TokenLens = 'type' | 'tier' | 'cssOutputFile' | 'derivation' | 'prefix';

/** A lens, or the categories of annotated stylesheets. */
export type GroupBy = TokenLens | 'category';

/** The title and purpose of each grouping, for headings above grouped tables. */
export const TOKEN_LENS_DESCRIPTIONS: Readonly<
  Record<TokenLens, { title: string; purpose: string }>
> = {
  type: {
    title: 'By type',
    purpose: 'Find a token for a CSS property: colours, lengths, fonts and motion, each together.',
  },
  tier: {
    title: 'By tier',
    purpose: 'Tell raw values from the roles that components use, and from what is computed.',
  },
  cssOutputFile: {
    title: 'By output file',
    purpose: 'See which set or modifier supplies each token, and so where to change it.',
  },
  derivation: {
    title: 'By derivation',
    purpose: 'Review the tokens that are computed from others, by the way they are computed.',
  },
  prefix: {
    title: 'By family',
    purpose: 'Compare the tokens that do one job, such as text, borders or icons.',
  },
};

interface Lens {
  /** Makes the function that names a token's group; an empty name means it has none. */
  namer: (catalog: Catalog, tokens: readonly ShownToken[]) => (token: ShownToken) => string;
  /** Names that go first, in this order. */
  order?: readonly string[];
  label?: (name: string) => string;
  unnamed?: string;
}

function segmentsOf({ path }: ShownToken): string[] {
  return path.startsWith('--') ? path.slice(2).split('-') : path.split('.');
}

/** A family is the first name that sets tokens apart, where "color" is too broad to count. */
function familyNamer(_catalog: Catalog, tokens: readonly ShownToken[]) {
  const first = tokens[0] ? segmentsOf(tokens[0]) : [];
  let shared = first.length;
  for (const token of tokens) {
    if (shared === 0) break;
    const segments = segmentsOf(token);
    const differs = segments.findIndex((segment, index) => segment !== first[index]);
    shared = Math.max(0, Math.min(shared, segments.length - 2, differs < 0 ? shared : differs));
  }
  return (token: ShownToken) => {
    const [name = '', next] = segmentsOf(token).slice(shared);
    return (/^colou?rs?$/i.test(name) && next?.split('-')[0]) || name;
  };
}

const LENSES: Record<GroupBy, Lens> = {
  category: { namer: () => (token) => token.category ?? '' },
  type: { namer: () => (token) => token.type, order: DTCG_TOKEN_TYPES, label: typeLabel },
  tier: {
    namer: () => (token) => token.tier,
    order: TIERS,
    label: (name) => name.charAt(0).toUpperCase() + name.slice(1),
  },
  cssOutputFile: { namer: (catalog) => (token) => catalog.entryOf(token).cssOutputFile },
  derivation: {
    namer: (catalog) => (token) =>
      catalog.entryOf(token).derivation ?? (token.tier === 'derived' ? 'derived' : ''),
    unnamed: 'Not derived',
  },
  prefix: { namer: familyNamer },
};

export interface Grouping {
  /** Group by group; within each, in the order given. */
  tokens: readonly ShownToken[];
  labels?: ReadonlyMap<ShownToken, string>;
}

export function groupTokens(
  catalog: Catalog,
  tokens: readonly ShownToken[],
  by: GroupBy | undefined,
): Grouping {
  if (!by) return { tokens };
  const { namer, order = [], label = (name) => name, unnamed = 'Other' } = LENSES[by];
  const nameOf = namer(catalog, tokens);
  const groups = groupBy(tokens, (token) => nameOf(token) || '');
  const rank = (name: string) => (order.includes(name) ? order.indexOf(name) : naturalKey(name));
  const sorted = [...groups].sort(
    ([a], [b]) => Number(!a) - Number(!b) || compareKeys(rank(a), rank(b)),
  );
  const labels = new Map<ShownToken, string>();
  for (const [name, members] of sorted) {
    const text = name ? label(name) : unnamed;
    for (const token of members) labels.set(token, text);
  }
  return { tokens: [...labels.keys()], labels };
}
