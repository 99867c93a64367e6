import { type ColorFormat, displayColorsIn } from '../../../color/format.ts';
import type { Token } from '../../../tokens/model.ts';

const byPath = new Intl.Collator('en', { numeric: true }).compare;

export function inOrder(tokens: Iterable<Token>): Token[] {
  return [...tokens].sort((a, b) => byPath(a.path, b.path));
}

const texts = new WeakMap<Token, { format: ColorFormat; text: string }>();

function textOf(token: Token, format: ColorFormat): string {
  const known = texts.get(token);
  if (known?.format === format) return known.text;
  const { path, variable, type, tier, description, deprecated, aliasChain, value } = token;
  // Hex too, which is what people paste from a design tool.
  const printed = [...new Set([format, 'hex'] as const)].map(
    (one) => displayColorsIn(value, one).text,
  );
  const text = [path, `var(${variable})`, type, tier, description, deprecated && 'deprecated']
    .concat(aliasChain, value, printed)
    .filter(Boolean)
    .join('\n')
    .toLowerCase();
  texts.set(token, { format, text });
  return text;
}

/** The tokens whose names, traits or value have every word of `query`, in any letter case. */
export function search(tokens: Token[], query: string, format: ColorFormat): Token[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return tokens.filter((token) => words.every((word) => textOf(token, format).includes(word)));
}
