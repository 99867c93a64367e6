import { blend, clamp, shade, toEightBit, withLightness } from '../../../color/adjust.ts';
import { paintedColor } from '../../../color/parse.ts';
import { toDtcgColor } from '../../../color/to-dtcg.ts';
import { dig, type Json } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { render } from '../render.ts';
import { invalidValue, quoteValue, TokenError } from '../token-error.ts';
import { checkAlpha } from '../types/color.ts';
import { asQuantity } from '../types/quantities.ts';
import { amountText } from './amount.ts';
import { calculate } from './expression.ts';

/** A number that may be written as `20%`, or as arithmetic. */
function asShare(value: Json): number | undefined {
  const [amount] = typeof value === 'string' ? (calculate(value) ?? []) : [];
  const quantity = asQuantity(amount ? amountText(amount) : value);
  return quantity && quantity.value / (quantity.unit === '%' ? 100 : 1);
}

/** `#204060, 0.2`, the inside of Tokens Studio's `rgba()` round a colour, as a CSS colour. */
export function colorAtAlpha(inside: string): string | undefined {
  const [text = '', alpha, more] = splitTopLevel(inside, ',');
  const color = /^[\d.\s]+$/.test(text) ? undefined : paintedColor(text);
  if (!color || alpha === undefined || more !== undefined) return undefined;
  return render('color', { ...toDtcgColor(color), alpha: checkAlpha(asShare(alpha) ?? alpha) })
    .value;
}

const OPERATIONS = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
]);

/** `#4a90e2 + 20`: arithmetic on a colour applies to its HSL lightness, from 0 to 100. */
export function colorArithmetic(text: string): string | undefined {
  const [, base = '', sign = '', operand] =
    /^(.{1,200}?)\s?([-+*/])\s?(\d*\.?\d+)%?$/.exec(text.trim()) ?? [];
  const color = /^[\d.\s]*$/.test(base) ? undefined : paintedColor(base);
  const operate = OPERATIONS.get(sign);
  if (!color || !operate || (sign === '/' && Number(operand) === 0)) return undefined;
  const changed = withLightness(color, (lightness) => operate(lightness, Number(operand)));
  return render('color', toDtcgColor(toEightBit(changed))).value;
}

function fixedColor(raw: Json) {
  const color = paintedColor(render('color', raw).value);
  if (!color)
    throw invalidValue(raw, 'a colour that can be modified', 'a fixed one, such as "#0066cc"');
  return color;
}

const KINDS = ['lighten', 'darken', 'mix', 'alpha'] as const;
const SPACES = ['srgb', 'p3', 'hsl', 'lch'] as const;

/** Checks a modifier whose references have been filled in. A token that holds one has the plugin's own keys. */
export function checkModifier(given: Json) {
  const field = (...names: string[]) =>
    names.map((name) => dig(given, [name])).find((part) => part !== undefined);
  const reject = (name: string, part: Json | undefined, expected: string) =>
    new TokenError(
      'invalid-value',
      `has a colour modifier whose ${name} is ${quoteValue(part)}. Write ${expected}.`,
    );

  const kind = KINDS.find((name) => name === field('kind', 'type'));
  if (!kind) throw reject('type', field('kind', 'type'), `one of: ${KINDS.join(', ')}`);
  const space = SPACES.find((name) => name === (field('space') ?? 'srgb'));
  if (!space) throw reject('space', field('space'), `one of: ${SPACES.join(', ')}`);
  const amount = asShare(field('amount', 'value') ?? null);
  // The plugin lets a computed amount overshoot, but 20 was meant as a percentage.
  if (amount === undefined || Math.abs(amount) >= 2)
    throw reject('value', field('amount', 'value'), 'a number from 0 to 1');
  const color = field('color') || null;
  if (kind === 'mix' && color === null)
    throw reject('color', field('color'), 'the colour to mix in');
  return {
    kind,
    space,
    color,
    amount: kind === 'mix' || kind === 'alpha' ? clamp(amount) : Math.min(1, amount),
  };
}

/** Applies a `lighten`, `darken` or `mix` modifier. */
export function modifyColor(
  raw: Json,
  { kind, amount, space, color }: ReturnType<typeof checkModifier>,
): Json {
  const mode = space === 'srgb' ? 'rgb' : space;
  const changed =
    kind === 'mix'
      ? blend(fixedColor(raw), fixedColor(color), amount, mode)
      : shade(fixedColor(raw), kind === 'lighten' ? 1 : 0, amount, mode);
  return toDtcgColor(space === 'p3' ? changed : toEightBit(changed));
}
