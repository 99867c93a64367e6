import { blend, shade, toEightBit, withLightness } from '../../../color/adjust.ts';
import { paintedColor } from '../../../color/parse.ts';
import { toDtcgColor } from '../../../color/to-dtcg.ts';
import type { Json } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import type { ColorChange } from '../../model.ts';
import { render } from '../render.ts';
import { invalidValue } from '../token-error.ts';
import { checkAlpha } from '../types/color.ts';
import { asQuantity } from '../types/quantities.ts';
import { amountText } from './amount.ts';
import { calculate } from './expression.ts';

/** A number from 0 to 1 that may be written as `20%`, or as arithmetic. */
export function asFraction(value: Json): number {
  const [amount] = typeof value === 'string' ? (calculate(value) ?? []) : [];
  const quantity = asQuantity(amount ? amountText(amount) : value);
  return checkAlpha(quantity ? quantity.value / (quantity.unit === '%' ? 100 : 1) : value);
}

/** `#204060, 0.2`, the inside of Tokens Studio's `rgba()` round a colour, as a CSS colour. */
export function colorAtAlpha(inside: string): string | undefined {
  const [text = '', alpha, more] = splitTopLevel(inside, ',');
  const color = /^[\d.\s]+$/.test(text) ? undefined : paintedColor(text);
  if (!color || alpha === undefined || more !== undefined) return undefined;
  return render('color', { ...toDtcgColor(color), alpha: asFraction(alpha) }).value;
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

/** Applies a `lighten`, `darken` or `mix` modifier whose references have been filled in. */
export function modifyColor(raw: Json, { kind, amount, space, color = null }: ColorChange): Json {
  const mode = space === 'srgb' ? 'rgb' : space;
  const changed =
    kind === 'mix'
      ? blend(fixedColor(raw), fixedColor(color), asFraction(amount), mode)
      : shade(fixedColor(raw), kind === 'lighten' ? 1 : 0, asFraction(amount), mode);
  return toDtcgColor(space === 'p3' ? changed : toEightBit(changed));
}
