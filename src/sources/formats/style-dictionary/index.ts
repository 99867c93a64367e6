import { isJsonObject } from '../../../data/json.ts';
import { asReference, quoteValue } from '../../../tokens/values.ts';
import type { SourceDocument, SourceFile } from '../../files/source.ts';
import type { Claim, Format, Neighbours, Reading } from '../format.ts';
import { knownIn, type KnownTokens } from '../tokens-studio/known-tokens.ts';
import { type Entry, isBuilt, walkTokens } from '../tree/entries.ts';
import { fileByFile } from '../tree/file-by-file.ts';
import { someNode } from '../tree/find-node.ts';
import { isMostlyBare, type Tally, tallyAcross, tallyOf } from '../tree/tally.ts';
import { TokenReader } from '../tree/token-reader.ts';
import { readGroup } from '../tree/traits.ts';
import { convertedValue, defineDictionaryToken } from './read-token.ts';

/** A file that Style Dictionary has written keeps each token as it was under `original`. */
const isOutput = ({ built, withOriginal, tokens }: Tally) => built > 0 || withOriginal * 2 > tokens;

/** Makes a built token the alias that it was, unless the build gave it another value than its target's. */
function restoreAliases(
  entries: readonly Entry[],
  { tokens }: SourceDocument,
  others: KnownTokens,
): void {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  for (const definition of tokens) {
    const entry = byPath.get(definition.path);
    const original = entry && isBuilt(entry.node) ? entry.node.original : undefined;
    const alias = isJsonObject(original)
      ? convertedValue({ value: original.$value ?? original.value ?? null })
      : null;
    const target = asReference(alias)?.path;
    if (target === undefined || target === definition.path) continue;
    const targets = byPath.has(target) ? [byPath.get(target)] : others.entriesAt(target);
    const isSame = (other: Entry | undefined) =>
      JSON.stringify(other?.value) === JSON.stringify(entry?.value);
    // A theme may lack the file that has the target.
    if (targets.length > 0 && targets.every(isSame))
      Object.assign(definition, { value: alias, fallback: definition.value });
  }
}

function read(source: SourceFile, reading: Reading): SourceDocument {
  const built = isOutput(tallyOf(source));
  const reader = new TokenReader(source, reading, (entry, tree) =>
    defineDictionaryToken(entry, tree, reading),
  );
  const { tree } = reader;
  const entries: Entry[] = [];
  const token = (entry: Entry) => {
    entries.push(entry);
    reader.token(entry);
  };
  walkTokens(
    source.value,
    {
      token,
      group: (node, path) => readGroup(node, path, tree),
      stray: (group, key, path) =>
        tree.stray(group, key, path, `Write { "value": ${quoteValue(group[key])} }.`),
    },
    built,
  );
  if (built) restoreAliases(entries, tree.document, knownIn(reading.peers));
  return tree.document;
}

function claims(file: SourceFile, { source }: Neighbours): Claim | undefined {
  const own = tallyOf(file);
  const { tokens, withDollar, bareValues } = own;
  if (tokens === 0 || isMostlyBare(own)) return undefined;
  if (isOutput(own)) return { evidence: 'Tokens have an "original", as in its output.' };
  if (withDollar * 2 < tokens) {
    // A plain object may have a token named "value", but then it has bare values in other places too.
    return {
      evidence: 'Tokens have a "value" with no $ before it.',
      isUnsure: bareValues * 2 >= tokens,
    };
  }
  const all = tallyAcross(source);
  const isSuffixed = own.suffixed > 0 || all.suffixed * 2 > all.references;
  return isSuffixed &&
    all.dtcgOnly === 0 &&
    !someNode(file.value, (node) => isJsonObject(node.value))
    ? { evidence: 'References end in ".value".' }
    : undefined;
}

/** Style Dictionary 3 to 5. A file in the DTCG syntax is one of these only if it is built, or has `.value` references. */
export const styleDictionary: Format = {
  label: 'Style Dictionary',
  claims,
  read: fileByFile(read),
};
