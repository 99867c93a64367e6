import type { ColorFormat } from '../../color/format.ts';
import { printValue } from '../values/print-value.ts';
import { cached, type Catalog, type ShownToken } from '../../../blocks/data/catalog.ts';
import { typeLabel } from '../../../blocks/data/type-constants.ts';

type Texts = Partial<Record<ColorFormat | 'metadata', string>>;

// Themes share their unchanged tokens, so a theme switch finds most of these ready.
const textsOf = cached((_token: ShownToken): Texts => ({}));

const searchable = (parts: unknown[]) =>
  [...new Set(parts)].filter(Boolean).join('\n').toLowerCase();

/** A value as written, as printed, and in hex, which is what people paste from a design tool. */
function valueText(token: ShownToken, format: ColorFormat): string {
  return (textsOf(token)[format] ??= searchable([
    token.value,
    printValue(token, format)?.text,
    printValue(token, 'hex')?.text,
  ]));
}

function metadataOf(catalog: Catalog, token: ShownToken) {
  const entry = catalog.entryOf(token);
  return [
    `var(${token.variable})`,
    token.path,
    token.type,
    typeLabel(token.type),
    token.tier,
    token.stability,
    token.description,
    token.deprecated && 'deprecated',
    token.file,
    ...token.aliasChain,
    entry.cssOutputFile,
    entry.cssSelector,
    entry.derivedFrom,
    entry.derivation,
    ...(token.passed ? [entry.cssType, entry.syntax, entry.initialValue] : []),
    entry.registered && '@property',
    typeof token.deprecated === 'string' && token.deprecated,
  ];
}

export interface SearchIndex {
  /** The tokens whose text has every word of `query`, in any letter case. */
  find(query: string): readonly ShownToken[];
  /** Reads ahead for a few milliseconds, and says whether there is more to read. */
  prepare(): boolean;
}

const SLICE_MS = 6;

/** `variantsOf` gives a token in the other themes that the block shows, whose values count too. */
export function searchIndex(
  catalog: Catalog,
  tokens: readonly ShownToken[],
  format: ColorFormat,
  variantsOf: (token: ShownToken) => (ShownToken | undefined)[] = () => [],
): SearchIndex {
  const texts: string[] = [];
  const readUntil = (deadline: number) => {
    for (let token = tokens[texts.length]; token; token = tokens[texts.length]) {
      if (performance.now() > deadline) return true;
      const values = [token, ...variantsOf(token)].map((one) => one && valueText(one, format));
      const metadata = (textsOf(token).metadata ??= searchable(metadataOf(catalog, token)));
      texts.push([metadata, ...new Set(values)].join('\n'));
    }
    return false;
  };
  return {
    prepare: () => readUntil(performance.now() + SLICE_MS),
    find(query) {
      const words = query.toLowerCase().split(/\s+/).filter(Boolean);
      if (!words.length) return tokens;
      readUntil(Infinity);
      return tokens.filter((_token, index) => words.every((word) => texts[index]?.includes(word)));
    },
  };
}
