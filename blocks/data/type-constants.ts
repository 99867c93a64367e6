import { isTokenType, TOKEN_TYPES, type TokenType } from '../../src/tokens/values.ts';

/** The 13 types of the DTCG format. */
export const DTCG_TOKEN_TYPES: readonly TokenType[] = Object.keys(TOKEN_TYPES).filter(isTokenType);

function byType(field: 'label' | 'syntax') {
  const entries = DTCG_TOKEN_TYPES.map((type) => [type, TOKEN_TYPES[type][field]]);
  // `fromEntries` forgets which keys it was given.
  return Object.fromEntries(entries) as Readonly<Record<TokenType, string>>;
}

/** The name of each type, for headings. */
export const DTCG_TOKEN_TYPE_LABELS = byType('label');

/** The CSS syntax of each type's values, such as `<color>`. */
export const DTCG_TOKEN_TYPE_TO_CSS = byType('syntax');
