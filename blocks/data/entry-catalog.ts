import type { ColorScheme } from '../../src/tokens/model.ts';
import type { Catalog, ShownToken } from './catalog.ts';
import type { TokenEntry } from './entry.ts';

function show(entry: TokenEntry, scheme: ColorScheme, key: string): ShownToken {
  const light = { value: entry.valueLight ?? entry.hexLight, hex: entry.hexLight };
  const dark = { value: entry.valueDark ?? entry.hexDark, hex: entry.hexDark };
  const preferred = scheme === 'dark' ? [dark, light] : [light, dark];
  const side = preferred.find(({ value }) => value !== undefined);
  return {
    path: entry.id ?? entry.cssVar,
    variable: entry.cssVar,
    type: entry.type,
    tier: entry.tier,
    stability: entry.stability,
    description: entry.description,
    category: entry.category,
    aliasChain: entry.aliasChain ?? [],
    value: side?.value ?? entry.initialValue ?? undefined,
    hex: side?.hex,
    passed: { entry, key },
  };
}

function wordsOfEntry(entry: TokenEntry): unknown[] {
  const { cssOutputFile, cssSelector, derivedFrom, derivation, cssType, syntax, initialValue } =
    entry;
  const registered = entry.registered && '@property';
  return [
    cssOutputFile,
    cssSelector,
    derivedFrom,
    derivation,
    cssType,
    syntax,
    initialValue,
    registered,
  ];
}

/** Entries that a user passed in, with their values in `scheme`. */
export function entryCatalog(entries: readonly TokenEntry[], scheme: ColorScheme): Catalog {
  const seen = new Map<string, number>();
  const tokens = entries.map((entry) => {
    const repeats = seen.get(entry.cssVar) ?? 0;
    seen.set(entry.cssVar, repeats + 1);
    return show(entry, scheme, `${repeats}${entry.cssVar}`);
  });
  return {
    scheme,
    tokens,
    distinct: (some) => some,
    find: (path) => tokens.find((token) => token.path === path),
    entryOf({ passed, path }) {
      if (!passed) throw new Error(`${path} is not one of the entries passed to this block.`);
      return passed.entry;
    },
    inScheme: ({ passed }, wanted) => passed && show(passed.entry, wanted, passed.key),
    inContexts: () => undefined,
    variesBy: () => [],
    imageOf: () => undefined,
    factsOf: () => [entries, scheme],
    wordsOf: ({ passed }) => (passed ? wordsOfEntry(passed.entry) : []),
  };
}
