import { round } from '../../../color/format.ts';

/** A sum of numbers by unit. It has several terms only where units cannot be added: `1rem + 4px`. */
export interface Amount {
  terms: [unit: string, value: number][];
  /** CSS's `calc()` would come to the same. It is stricter about units, and knows fewer functions. */
  exact: boolean;
}

const DIGITS = 4;

export const amountOf = (value: number, unit: string, exact: boolean): Amount => ({
  terms: [[unit, value]],
  exact,
});

function single({ terms }: Amount) {
  const [term] = terms;
  return term && terms.length === 1 ? { unit: term[0], value: term[1] } : undefined;
}

export function scale({ terms, exact }: Amount, factor: number): Amount {
  return { terms: terms.map(([unit, value]) => [unit, value * factor]), exact };
}

/** A bare number takes the unit of what it is added to, as in design tools. */
export function add(a: Amount, b: Amount): Amount {
  const all = [...a.terms, ...b.terms];
  const adopted = all.find(([unit]) => unit)?.[0] ?? '';
  const sums = new Map<string, number>();
  for (const [unit, value] of all)
    sums.set(unit || adopted, (sums.get(unit || adopted) ?? 0) + value);
  return { terms: [...sums], exact: a.exact && b.exact && all.every(([unit]) => unit || !adopted) };
}

export function multiply(a: Amount, b: Amount): Amount | undefined {
  const exact = a.exact && b.exact;
  const [left, right] = [single(a), single(b)];
  if (right?.unit === '') return { ...scale(a, right.value), exact };
  if (left?.unit === '') return { ...scale(b, left.value), exact };
  if (right?.unit === '%') return { ...scale(a, right.value / 100), exact: false };
  if (left?.unit === '%') return { ...scale(b, left.value / 100), exact: false };
  // A size that was written bare has become px by now, as in `{size} / 16 * 1rem`.
  if (!left || !right) return undefined;
  const [unit, other] = [left.unit, right.unit].filter((name) => name !== 'px');
  return other === undefined || other === unit
    ? amountOf(left.value * right.value, unit ?? 'px', false)
    : undefined;
}

export function divide(a: Amount, b: Amount): Amount | undefined {
  const [left, right] = [single(a), single(b)];
  if (right?.unit === '') return { ...scale(a, 1 / right.value), exact: a.exact && b.exact };
  if (!left || !right) return undefined;
  if (left.unit === right.unit) return amountOf(left.value / right.value, '', false);
  // As in Tokens Studio, `32 / {base}` keeps the unit of `base`, and `{rem} / {ratio}` that of `rem`.
  return left.unit === '' || right.unit === 'px'
    ? amountOf(left.value / right.value, left.unit || right.unit, false)
    : undefined;
}

/** `(16px / 16)rem`: the number takes the unit after it. */
export function withUnit(amount: Amount, unit: string): Amount | undefined {
  const term = single(amount);
  return term && ['', 'px', unit].includes(term.unit)
    ? amountOf(term.value, unit, false)
    : undefined;
}

const FUNCTIONS = new Map<string, (...values: number[]) => number>([
  ['min', Math.min],
  ['max', Math.max],
  ['abs', Math.abs],
  ['floor', Math.floor],
  ['ceil', Math.ceil],
  ['round', Math.round],
  ['sqrt', Math.sqrt],
  ['pow', Math.pow],
  ['roundto', (value = 0, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits],
]);

/** A function of amounts that share a unit. */
export function apply(name: string, given: Amount[]): Amount | undefined {
  if (name === 'calc' && given.length === 1) return given[0];
  const values = given.flatMap((amount) => single(amount) ?? []);
  const units = new Set(values.map(({ unit }) => unit).filter(Boolean));
  const run = FUNCTIONS.get(name);
  if (!run || values.length !== given.length || units.size > 1) return undefined;
  return amountOf(run(...values.map(({ value }) => value)), [...units].join(), false);
}

export const isFiniteAmount = ({ terms }: Amount): boolean =>
  terms.every(([, value]) => Number.isFinite(value));

/** Whether `amountText` loses nothing to rounding. */
export const isWhole = ({ terms }: Amount): boolean =>
  terms.every(([, value]) => Math.abs(round(value, DIGITS) - value) < 1e-9);

export function amountText({ terms }: Amount): string {
  const texts = terms.map(([unit, value]) => `${round(value, DIGITS)}${unit}`);
  return texts.length > 1 ? `calc(${texts.join(' + ').replaceAll('+ -', '- ')})` : texts.join();
}
