import { dig, isJsonObject } from '../../../data/json.ts';
import { isTokenType } from '../../../tokens/values.ts';
import type { Entry } from '../tree/entries.ts';

/** Spellings that only the plugin has. */
const OWN_TYPES =
  /^(fontFamilies|fontWeights|fontSizes|lineHeights|boxShadow|paragraphSpacing|textCase|composition)$/;
/** The plugin's too, but people also make them up for other tools. */
const SHARED_TYPES = /^(spacing|sizing|borderRadius|borderWidth|letterSpacing|opacity|other)$/;
const SYNTAX =
  /^rgba\(\s*[{$#]|^\$[a-z]|^roundTo\(|^[(\s]*(\{[^{}]+\}|[\d.]+[a-z]*) ?[*/+-] ?[{(\d]/i;

function usesSyntax({ value, type }: Entry): boolean {
  if (typeof value !== 'string' || type === 'string' || type === 'text') return false;
  return SYNTAX.test(value) && (/[{$#]/.test(value) || value.startsWith('roundTo'));
}

/**
 * What in a token speaks for Tokens Studio, the strongest first: a spelling of its `own`, a `bare`
 * number under one of its types, its `syntax`, or just a `weak` type that other tools have too.
 */
export function studioSign(entry: Entry): 'own' | 'bare' | 'syntax' | 'weak' | undefined {
  const { node, value, type = '' } = entry;
  if (OWN_TYPES.test(type) || dig(node.$extensions, ['studio.tokens']) !== undefined) return 'own';
  if (!SHARED_TYPES.test(type)) return usesSyntax(entry) ? 'syntax' : undefined;
  const isBare =
    typeof value === 'number' ||
    (typeof value === 'string' && /^-?[\d.]+%?( -?[\d.]+)*$/.test(value));
  return isBare || usesSyntax(entry) ? 'bare' : 'weak';
}

/**
 * Whether a token among those of another format has no right value unless it is read as the plugin
 * means it. `computes` says that the other format has arithmetic too.
 */
export function needsStudio(entry: Entry, computes: boolean): boolean {
  const { node, value, type } = entry;
  if (type === undefined) return false;
  // Nearly every token is settled by this.
  const isPlain =
    isTokenType(type) && (typeof value !== 'string' || !/[$(*/+]|- ?[{(\d]/.test(value));
  if (isPlain && !(isJsonObject(node.$extensions) && 'studio.tokens' in node.$extensions))
    return false;
  const sign = studioSign(entry);
  if (sign === 'own')
    return OWN_TYPES.test(type) || dig(node.$extensions, ['studio.tokens', 'modify']) !== undefined;
  if (sign === 'bare')
    return (
      !/^(opacity|other)$/.test(type) || !/^[\d.]+$/.test(JSON.stringify(value).replaceAll('"', ''))
    );
  if (sign !== 'syntax') return false;
  return (
    (typeof value === 'string' && value.startsWith('$')) ||
    (!computes && /^(color|dimension|number|duration)$/.test(type))
  );
}
