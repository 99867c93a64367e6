import { displayColor } from '../../color/format.ts';
import { paintedColor } from '../../color/parse.ts';
import { cssVar } from '../../text/css-text.ts';
import type { ChannelForm, Token, TokenLike } from '../model.ts';
import { quoteValue, TokenError } from './token-error.ts';

const N = String.raw`-?(?:\d+\.?\d*|\.\d+)`;
const ALPHA = String.raw`(?: ?/ ?${N}%?)?`;
const HSL = new RegExp(`^${N}(?:deg)?(?: ${N}% ${N}%${ALPHA}| ?, ?${N}% ?, ?${N}%)$`);
const OKLCH = new RegExp(String.raw`^(?:${N}%|0?\.\d+) (?:0|0?\.[0-4]\d*) ${N}${ALPHA}$`);
const BYTE = String.raw`\d{1,3}(?:\.\d+)?`;
const RGB = new RegExp(`^${BYTE}(?: ${BYTE} ${BYTE}${ALPHA}| ?, ?${BYTE} ?, ?${BYTE})$`);
const COLOR_WORD =
  /rgb|colou?r|bg|fg|ground|text|border|surface|primary|secondary|accent|brand|black|white|gr[ae]y/i;

/** The colour function that text such as `222 47% 11%` is meant to be put in, if any. */
export function functionForChannels(text: string, path: string): string | undefined {
  if (text.length > 100) return undefined;
  if (HSL.test(text)) return 'hsl';
  const [first = 0, second = 0, third = 0] = text
    .split(/[ ,/]+/)
    .map((part) => Number.parseFloat(part));
  if (OKLCH.test(text) && (second > 0 || COLOR_WORD.test(path))) return 'oklch';
  const highest = Math.max(first, second, third);
  // Three small numbers may as well be a grid area or a flex, and fractions a vector.
  const isPlain = highest > 16 && [first, second, third].every(Number.isInteger);
  return RGB.test(text) && highest <= 255 && (isPlain || COLOR_WORD.test(path)) ? 'rgb' : undefined;
}

const FUNCTIONS = ['hsl', 'rgb', 'oklch'] as const;

type Color = Pick<TokenLike, 'raw' | 'value'>;

/** For a colour whose variable holds only its channels: those, and their form. */
export function bareChannels({
  raw,
  value,
}: Color): (ChannelForm & { channels: string }) | undefined {
  if (typeof raw !== 'string' || raw === value) return undefined;
  const name = FUNCTIONS.find((candidate) => value === `${candidate}(${raw})`);
  return name && { name, commas: raw.includes(','), channels: raw };
}

/** What a token's variable holds. For a colour of bare channels that is not the token's value. */
export function contentOf(token: Token): string {
  return bareChannels(token)?.channels ?? token.value;
}

/** CSS that gives a token's value by reading its variable. Bare channels get their function. */
export function referenceTo(token: Color & Pick<Token, 'variable'>, withFallback = false): string {
  const bare = bareChannels(token);
  const reference = cssVar(
    token.variable,
    withFallback ? (bare?.channels ?? token.value) : undefined,
  );
  return bare ? `${bare.name}(${reference})` : reference;
}

/** A colour as bare channels. Throws a `TokenError` where they cannot hold it. */
export function toChannels(color: string, { name, commas }: ChannelForm): string {
  const { text, outOfGamut } = displayColor(color, name);
  if (outOfGamut || !paintedColor(color)) {
    const remedy = `Write a fixed colour${name === 'oklch' ? '' : ' within sRGB'}, or alias one.`;
    const cause = `must hold bare ${name} channels, as stylesheets read it so, and those cannot hold ${quoteValue(color)}.`;
    throw new TokenError('invalid-value', `${cause} ${remedy}`);
  }
  // Converting rounds, so channels that are in this form already stay as they are.
  if (color.startsWith(`${name}(`) && color.includes(',') === commas)
    return color.slice(name.length + 1, -1);
  const channels = text.slice(name.length + 1, -1);
  return commas ? channels.replace(/ (\/ )?/g, ', ') : channels;
}
