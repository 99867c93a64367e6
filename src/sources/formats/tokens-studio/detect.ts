import { posix } from 'node:path';
import { cached } from '../../../data/collections.ts';
import { dig, isJsonObject } from '../../../data/json.ts';
import type { SourceFile } from '../../files/source.ts';
import type { Claim } from '../format.ts';
import { entriesOf, type Entry } from './entries.ts';
import { evidenceOfSets, holdsSettings, namedSets, rootOf, settingsKind } from './workspace.ts';

/** Spellings that only the plugin has. */
const OWN_TYPES =
  /^(fontFamilies|fontWeights|fontSizes|lineHeights|boxShadow|paragraphSpacing|textCase|composition)$/;
/** The plugin's too, but people also make them up for other tools. */
const SHARED_TYPES = /^(spacing|sizing|borderRadius|borderWidth|letterSpacing|opacity|other)$/;
const SYNTAX =
  /^rgba\(\s*[{$#]|^\$[a-z]|^roundTo\(|^[(\s]*(\{[^{}]+\}|[\d.]+[a-z]*) ?[*/+-] ?[{(\d]/i;

function isOwn({ node, type = '' }: Entry): boolean {
  return OWN_TYPES.test(type) || dig(node, ['$extensions', 'studio.tokens']) !== undefined;
}

/** What the plugin never writes: DTCG's structured values, and Style Dictionary's own keys. */
function isForeign({ node, value, type }: Entry): boolean {
  if (type === undefined || 'comment' in node || 'attributes' in node) return true;
  if (isJsonObject(value)) return ['colorSpace', 'unit', 'offsetX'].some((key) => key in value);
  return typeof value === 'string' && value.includes('.value}');
}

function usesSyntax({ value, type }: Entry): boolean {
  if (typeof value !== 'string' || type === 'string' || type === 'text') return false;
  return SYNTAX.test(value) && (/[{$#]/.test(value) || value.startsWith('roundTo'));
}

/** With `'no evidence'` in a file, it gets the format of the files beside it. */
type Verdict = NonNullable<Claim> | 'no evidence' | 'foreign' | 'no tokens';

function judge(file: SourceFile): Verdict {
  if (holdsSettings(file)) return 'sure';
  const entries = entriesOf(file.value);
  if (!isJsonObject(file.value) || entries.length === 0) return 'no tokens';
  const foreign = entries.filter(isForeign).length;
  if (entries.filter(isOwn).length > foreign) return 'sure';
  if (foreign) return 'foreign';

  const shared = entries.filter(({ type = '' }) => SHARED_TYPES.test(type));
  if (entries.some(({ node }) => !('$value' in node))) {
    const isStudio = shared.length || entries.some(usesSyntax) || evidenceOfSets(file.value) > 0;
    return isStudio ? 'sure' : 'no evidence';
  }
  const isBare = ({ value }: Entry) => typeof value === 'string' && /^-?[\d.]+%?$/.test(value);
  if (shared.some((entry) => isBare(entry) || usesSyntax(entry))) return 'sure';
  return entries.some(usesSyntax) ? 'likely' : 'no evidence';
}

// Every file is asked about with all its neighbours, which would read each of them many times.
const verdictOf = cached(judge);

function isListed({ file }: SourceFile, settings: readonly SourceFile[]): boolean {
  const stem = posix.basename(file, posix.extname(file));
  return settings
    .flatMap((source) => namedSets({ themes: source, metadata: source }))
    .some((name) => typeof name === 'string' && posix.basename(name) === stem);
}

export function claims(file: SourceFile, neighbours: readonly SourceFile[]): Claim {
  if (settingsKind(file)) return 'sure';
  const verdict = verdictOf(file);
  if (verdict === 'sure') return verdict;
  const isPossible = verdict === 'no evidence' || verdict === 'likely';
  const settings = neighbours.filter(settingsKind);
  if (rootOf(file, settings) !== undefined && isJsonObject(file.value))
    return isPossible || isListed(file, settings) ? 'sure' : undefined;
  if (!isPossible) return undefined;
  // A single-file export is complete in itself, and says nothing about the files beside it.
  if (neighbours.some((other) => !holdsSettings(other) && verdictOf(other) === 'sure'))
    return 'sure';
  return verdict === 'likely' ? verdict : undefined;
}
