// The `math` dialect: arithmetic in a value whose references have been filled in.

import { dig, type Json, replaceAt } from '../../../data/json.ts';
import { piecesOf } from '../../../text/css-scanner.ts';
import type { Definition } from '../../model.ts';
import { linkKey } from '../render.ts';
import type { Substituted } from '../substitute.ts';
import { quoteValue, TokenError } from '../token-error.ts';
import { asNumber } from '../types/definition.ts';
import { typeNamed } from '../types/index.ts';
import { asQuantity } from '../types/quantities.ts';
import { type Amount, amountText, isFiniteAmount, isWhole } from './amount.ts';
import { colorArithmetic, colorAtAlpha } from './color-math.ts';
import { actualType, byConvention, type Field, isNumeric, withSlant } from './conventions.ts';
import { calculate } from './expression.ts';

/** `rgba(…)` or bare brackets, with up to two more levels inside. */
const BRACKETS = /(?<![\w-])(rgba?)?\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)([a-z]+|%)?/gi;

/** What a field's text comes to. */
interface Computed {
  value: Json;
  /** Set where all of the text was arithmetic on numbers. */
  amounts?: Amount[];
}

function amountsText(amounts: Amount[], source: string): string {
  if (amounts.every(isFiniteAmount)) return amounts.map(amountText).join(' ');
  throw new TokenError(
    'invalid-value',
    `comes to ${quoteValue(source)}, which is no finite number. Look for a division by zero.`,
  );
}

/** Works out the bracketed parts of a longer text, such as the colour in a shadow. */
function computeBrackets(text: string, withArithmetic: boolean): string {
  return text.replace(
    BRACKETS,
    (whole, rgba: string | undefined, inside: string, unit?: string) => {
      if (rgba) return colorAtAlpha(inside) ?? whole;
      if (!withArithmetic) return whole;
      const amounts = /[-+*/^]/.test(inside) ? calculate(unit ? whole : inside) : undefined;
      return amounts ? amountsText(amounts, inside) : (colorArithmetic(inside) ?? whole);
    },
  );
}

/** `isTemplate` says that the text had references among other text. */
function compute(text: Json, field: Field, isTemplate: boolean, bareUnit: string): Computed {
  if (typeof text !== 'string' || asQuantity(text) || text.startsWith('calc('))
    return { value: text };
  // "2024-01-05" is arithmetic only where a number belongs.
  const wantsNumber = isNumeric(field) || (field.type === undefined && isTemplate);
  const amounts = wantsNumber ? calculate(text) : undefined;
  if (amounts) {
    const value = amountsText(amounts, text);
    // In a list such as "4 8", each number gets its own unit.
    const withUnit = (amount: Amount) =>
      byConvention(amountText(amount), field, bareUnit) as string | number;
    return { value: amounts.length > 1 ? amounts.map(withUnit).join(' ') : value, amounts };
  }
  // In "0 auto", the keyword stays, and what stands around it is computed.
  const runs = field.type === 'dimension' ? text.split(/\s*\b(auto)\b\s*/).filter(Boolean) : [];
  if (runs.length > 1) {
    const sized = (run: string) =>
      run === '0'
        ? run
        : byConvention(compute(run, field, isTemplate, bareUnit).value, field, bareUnit);
    return { value: runs.map((run) => sized(run) as string).join(' ') };
  }
  const mayBeColor = isTemplate && (field.type ?? 'color') === 'color';
  return {
    value: (mayBeColor ? colorArithmetic(text) : undefined) ?? computeBrackets(text, isTemplate),
  };
}

/** The arithmetic as a `calc()` of variables, if the browser would come to the very same. */
function asCalc(live: string | undefined, [only, other]: Amount[] = []): string | undefined {
  if (!live || !only?.exact || other || !isWhole(only)) return undefined;
  const [first, second] = piecesOf(live);
  return `calc(${(!second && first?.name === '' && first.inner) || live})`;
}

/** Computes one field of `result`, and records there what became of the references in it. */
function computeField(result: Substituted, field: Field, bareUnit: string): void {
  const written = dig(result.raw, field.keys) ?? null;
  const link = result.links.get(linkKey(field.keys));
  const isTemplate = link !== undefined && !link.target;
  // In `{step}rem`, the step was a bare number before it was given pixels.
  const text =
    isTemplate && typeof written === 'string'
      ? written.replace(/(?<=\d)px(?=px|r?em|%|v[wh])/g, '')
      : written;

  const { value, amounts } = compute(text, field, isTemplate, bareUnit);
  if (link && value !== text) result.derivation = amounts ? 'math' : 'computed';
  const final = isNumeric(field) || field.role ? byConvention(value, field, bareUnit) : value;
  if (final === written) return;
  result.raw = replaceAt(result.raw, field.keys, final);
  if (!link) return;

  // What is no longer the text of its references cannot be left to var(), but may be to calc().
  const css = typeof final === 'object' ? '' : `${final}`;
  const live = text === written && css === value ? asCalc(link.live, amounts) : undefined;
  result.links.set(linkKey(field.keys), { value: css, live });
}

function fieldsOf(raw: Json, type: string | undefined, role: Field['role']): Field[] {
  const parts =
    typeof raw === 'object' && type !== undefined ? typeNamed(type).parts?.(raw) : undefined;
  const roleOf = (name: string) =>
    name === 'lineHeight' || name === 'letterSpacing' ? name : undefined;
  return (
    parts?.map((part) => ({ ...part, role: roleOf(part.name) })) ?? [
      { type: role ? 'dimension' : type, keys: [], role },
    ]
  );
}

/** Outside the dialect, a definition may still give the unit of bare numbers where dimensions belong. */
export function addUnits(result: Substituted, type: string | undefined, unit: string): void {
  for (const { type: wanted, keys } of fieldsOf(result.raw, type, undefined)) {
    const number = wanted === 'dimension' ? asNumber(dig(result.raw, keys)) : undefined;
    if (!number) continue;
    result.raw = replaceAt(result.raw, keys, `${number}${unit}`);
    const link = result.links.get(linkKey(keys));
    const live = link?.live && `calc(${link.live} * 1${unit})`;
    if (link) result.links.set(linkKey(keys), { value: `${number}${unit}`, live });
  }
}

/** Applies the dialect to `result`, and gives the value's type where that is known. */
export function computeMath(
  result: Substituted,
  type: string | undefined,
  { role, unit = 'px' }: Definition,
): string | undefined {
  const fields = fieldsOf(result.raw, type, role);
  if (type === 'typography') result.raw = withSlant(result.raw);
  for (const field of fields) computeField(result, field, unit);
  return actualType(type, result, role);
}
