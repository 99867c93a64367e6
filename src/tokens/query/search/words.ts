// The text in which a token is searched.
import type { ColorFormat } from '../../../color/format.ts';
import { cached } from '../../../data/collections.ts';
import type { TokenLike } from '../../model.ts';
import { printValue } from '../../values/print-value.ts';
import { typeLabel } from '../../values/types/index.ts';

type Texts = Partial<Record<ColorFormat | 'metadata', string>>;

// Themes share their unchanged tokens, so a theme switch finds most of these ready.
const textsOf = /* @__PURE__ */ cached((_token: TokenLike): Texts => ({}));

const searchable = (parts: unknown[]) => parts.filter(Boolean).join('\n').toLowerCase();

/** A value as written, as printed, and in hex, which is what people paste from a design tool. */
export function valueText(token: TokenLike, format: ColorFormat): string {
  return (textsOf(token)[format] ??= searchable([
    token.value,
    printValue(token, format)?.text,
    format !== 'hex' && printValue(token, 'hex')?.text,
  ]));
}

export function metadataText<Item extends TokenLike>(
  token: Item,
  wordsOf: (token: Item) => unknown[],
): string {
  const { variable, path, type, tier, stability, description, deprecated, file } = token;
  return (textsOf(token).metadata ??= searchable([
    `var(${variable})`,
    token.symbol,
    token.category,
    path,
    type,
    typeLabel(type),
    tier,
    stability,
    description,
    file,
    ...token.aliasChain,
    ...(deprecated ? ['deprecated', deprecated !== true && deprecated] : []),
    ...wordsOf(token),
  ]));
}
