import type { Json } from '../model.ts';

const N = String.raw`-?(?:\d+\.?\d*|\.\d+)`;
const ALPHA = String.raw`(?: ?/ ?${N}%?)?`;
const HSL = new RegExp(`^${N}(?:deg)?(?: ${N}% ${N}%${ALPHA}| ?, ?${N}% ?, ?${N}%)$`);
const OKLCH = new RegExp(String.raw`^(?:${N}%|0?\.\d+) (?:0|0?\.[0-4]\d*) ${N}${ALPHA}$`);
const RGB = new RegExp(String.raw`^\d{1,3}(?: \d{1,3} \d{1,3}${ALPHA}| ?, ?\d{1,3} ?, ?\d{1,3})$`);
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
  // Three small numbers may as well be a grid area or a flex.
  return RGB.test(text) && highest <= 255 && (highest > 16 || COLOR_WORD.test(path))
    ? 'rgb'
    : undefined;
}

/** For a colour whose variable holds only its channels: those, and the function that they need. */
export function bareChannels({ raw, value }: { raw?: Json; value?: string }) {
  if (typeof raw !== 'string') return undefined;
  const name = ['hsl', 'rgb', 'oklch'].find((candidate) => value === `${candidate}(${raw})`);
  return name === undefined ? undefined : { name, channels: raw };
}
