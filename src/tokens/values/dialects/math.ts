import { splitTopLevel } from '../../../text/css-text.ts';
import { type Definition, type Json } from '../../model.ts';
import { Problem, quoteValue } from '../token-error.ts';
import { dig, type Keys, replaceAt } from '../references.ts';
import { linkKey } from '../render.ts';
import type { Substituted } from '../substitute.ts';
import { asNumber, numberText } from '../types/definition.ts';
import { asWeight } from '../types/fonts.ts';
import { definitionOf } from '../types/index.ts';
import { asQuantity } from '../types/quantities.ts';
import { type Amount, amountText, isFiniteAmount, isWhole } from './amount.ts';
import { colorArithmetic, colorAtAlpha } from './color-math.ts';
import { calculate } from './expression.ts';

interface Place {
  type: string | undefined;
  keys: Keys;
  role?: string;
}

const NUMERIC = new Set<string | undefined>(['dimension', 'number', 'duration', 'fontWeight']);
/** No text is set this many times its own size, so a larger bare line height is in pixels. */
const LARGEST_LINE_RATIO = 4;
const SLANT = /\s*\b(italic|oblique)$/i;
/** `rgba(…)` or bare brackets, with up to two more levels inside. */
const BRACKETS = /(?<![\w-])(rgba?)?\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)/gi;

function textOf(amounts: Amount[], source: string): string {
  if (amounts.every(isFiniteAmount)) return amounts.map(amountText).join(' ');
  throw new Problem(
    'invalid-value',
    `comes to ${quoteValue(source)}, which is no finite number. Look for a division by zero.`,
  );
}

/** Works out the bracketed parts of a longer text, such as the colour in a shadow. */
function computeBrackets(text: string, withArithmetic: boolean): string {
  return text.replace(BRACKETS, (whole, rgba: string | undefined, inside: string) => {
    if (rgba) return colorAtAlpha(inside) ?? whole;
    if (!withArithmetic) return whole;
    const amounts = /[-+*/^]/.test(inside) ? calculate(inside) : undefined;
    return amounts ? textOf(amounts, inside) : (colorArithmetic(inside) ?? whole);
  });
}

/** What a design tool means by a bare number or a percentage in this place. */
function conventional(value: Json, { type, role }: Place, bareUnit: string): Json {
  if (role === 'lineHeight' && typeof value === 'string' && /^auto$/i.test(value)) return 'normal';
  if (type === 'fontWeight' && typeof value === 'string' && SLANT.test(value))
    return asWeight(value.replace(SLANT, '')) ?? 400;
  const quantity = asQuantity(value);
  if (!quantity) return value;
  const { value: number, unit } = quantity;
  if (unit === '%' && role === 'letterSpacing') return `${numberText(number / 100)}em`;
  if (unit === '%' && (role === 'lineHeight' || type === 'number'))
    return Number(numberText(number / 100));
  if (unit) return value;
  if (role === 'lineHeight') return number > LARGEST_LINE_RATIO ? `${number}px` : number;
  if (type === 'dimension') return `${number}${number === 0 ? 'px' : bareUnit}`;
  return type === 'duration' ? `${number}ms` : number;
}

function computePlace(result: Substituted, place: Place, bareUnit: string): void {
  const written = dig(result.raw, place.keys) ?? null;
  const link = result.links.get(linkKey(place.keys));
  const isTemplate = link !== undefined && !link.target;
  // In `{step}rem`, the step was a bare number before it was given pixels.
  const given =
    isTemplate && typeof written === 'string'
      ? written.replace(/(?<=\d)px(?=px|r?em|%|v[wh])/g, '')
      : written;
  let value = given;
  let live: string | undefined;
  if (typeof given === 'string' && !asQuantity(given) && !given.startsWith('calc(')) {
    // "2024-01-05" is arithmetic only where a number belongs.
    const wantsNumber = NUMERIC.has(place.type) || (place.type === undefined && isTemplate);
    const amounts = wantsNumber ? calculate(given) : undefined;
    const color =
      isTemplate && (place.type ?? 'color') === 'color' ? colorArithmetic(given) : undefined;
    value = amounts ? textOf(amounts, given) : (color ?? computeBrackets(given, isTemplate));
    const [only] = amounts?.length === 1 ? amounts : [];
    if (only?.exact && isWhole(only) && link?.live && given === written)
      live = `calc(${link.live.replace(/^\(([^()]*(?:\([^()]*\)[^()]*)*)\)$/, '$1')})`;
    if (amounts && amounts.length > 1) {
      value = amounts
        .map((amount) => conventional(amountText(amount), place, bareUnit) as string | number)
        .join(' ');
    }
    if (link && value !== given) result.derivation = amounts ? 'math' : 'computed';
  }
  const settled =
    NUMERIC.has(place.type) || place.role ? conventional(value, place, bareUnit) : value;
  if (settled === written) return;
  const text = typeof settled === 'object' ? '' : `${settled}`;
  result.raw = replaceAt(result.raw, place.keys, settled);
  // What is no longer the text of its references cannot be left to var().
  if (link)
    result.links.set(linkKey(place.keys), { value: text, live: text === value ? live : undefined });
}

/** The type that a computed value turns out to have, where a tool's type names cover several of ours. */
function settledType(
  type: string | undefined,
  { raw, links }: Substituted,
  role: string | undefined,
) {
  if (role === 'lineHeight') return asNumber(raw) === undefined ? 'dimension' : 'number';
  if (typeof raw === 'string' && type === 'color' && /^[\w-]+-gradient\(/.test(raw))
    return 'gradient';
  if (typeof raw === 'string' && type === 'dimension') {
    const words = splitTopLevel(raw, /\s/);
    if (words.length > 1 && words.every(asQuantity)) return 'string';
  }
  return type === 'number' && asQuantity(raw)?.unit && links.size ? undefined : type;
}

/**
 * Applies the `math` dialect to a value whose references have been filled in, and gives its type
 * where that is known.
 */
export function computeMath(
  result: Substituted,
  type: string | undefined,
  { role, unit = 'px' }: Definition,
): string | undefined {
  const isComposite = typeof result.raw === 'object' && type !== undefined;
  const parts = isComposite ? definitionOf(type).parts?.(result.raw) : undefined;
  const weight = dig(result.raw, ['fontWeight']);
  const slant = type === 'typography' && typeof weight === 'string' && SLANT.exec(weight)?.[1];
  if (slant && !dig(result.raw, ['fontStyle']))
    result.raw = replaceAt(result.raw, ['fontStyle'], slant.toLowerCase());

  const roleOf = (name: string) =>
    name === 'lineHeight' || name === 'letterSpacing' ? name : undefined;
  const places = parts?.map((part): Place => ({ ...part, role: roleOf(part.name) }));
  for (const place of places ?? [{ type: role ? 'dimension' : type, keys: [], role }])
    computePlace(result, place, unit);
  return settledType(type, result, role);
}
