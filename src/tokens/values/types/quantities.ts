import { isJsonObject, type Json } from '../../../data/json.ts';
import { didYouMean } from '../../../text/suggest.ts';
import { invalidValue, TokenError } from '../token-error.ts';
import {
  asCss,
  asExpression,
  asNumber,
  isWideKeyword,
  NUMBER,
  numberText,
  type TypeDefinition,
} from './definition.ts';

const QUANTITY = new RegExp(`^(${NUMBER})([a-z]*|%)$`, 'i');

/** The number and unit of `{ value, unit }`, `"16px"` or a bare number. */
export function asQuantity(value: Json | undefined): { value: number; unit: string } | undefined {
  if (typeof value === 'string') {
    const [, number, unit = ''] = QUANTITY.exec(value.trim()) ?? [];
    return asQuantity({ value: number, unit });
  }
  const { value: given, unit } = isJsonObject(value) ? value : { value, unit: '' };
  const number = asNumber(given);
  if (number === undefined || typeof unit !== 'string' || !/^([a-z]*|%)$/i.test(unit))
    return undefined;
  return { value: number, unit: unit.toLowerCase() };
}

/** CSS Values 4, the commonest first, and Android's `dp` and `sp`, which DTCG names. */
const UNITS = [
  ...'px rem em % vw vh ch pt ex rex rch lh rlh cap rcap ic ric pc cm mm q in fr dp sp'.split(' '),
  ...'s ms deg grad rad turn hz khz dpi dpcm dppx x'.split(' '),
  ...['v', 'sv', 'lv', 'dv', 'cq'].flatMap((start) =>
    ['w', 'h', 'i', 'b', 'min', 'max'].map((end) => start + end),
  ),
];

export const SIZE_KEYWORD = /^(auto|normal|none|(min|max|fit)-content)$/;

function checkUnit(unit: string): string {
  if (UNITS.includes(unit)) return unit;
  const remedy = didYouMean(unit, UNITS) || ' Use a CSS unit, such as px or rem.';
  throw new TokenError('invalid-value', `has the unknown unit "${unit}".${remedy}`);
}

export const dimension: TypeDefinition = {
  label: 'Dimension',
  syntax: '<length>',
  keys: ['value', 'unit'],
  css(value) {
    const quantity = asQuantity(value);
    // A bare 0 is no length inside calc(), so it gets a unit too.
    if (quantity?.unit || quantity?.value === 0)
      return numberText(quantity.value) + checkUnit(quantity.unit || 'px');
    if (typeof value === 'string' && (SIZE_KEYWORD.test(value) || isWideKeyword(value)))
      return value;
    const expression = asExpression(value);
    if (expression) return expression;
    const example = 'a number with a unit: "16px" or { "value": 16, "unit": "px" }';
    const option = quantity ? ', or set the option "defaultUnit"' : '';
    throw invalidValue(value, 'a dimension', example + option);
  },
};

export const duration: TypeDefinition = {
  label: 'Duration',
  syntax: '<time>',
  keys: ['value', 'unit'],
  css(value) {
    const quantity = asQuantity(value);
    if (quantity && /^m?s$/.test(quantity.unit)) return numberText(quantity.value) + quantity.unit;
    if (quantity?.value === 0 && !quantity.unit) return '0ms';
    const expression = asExpression(value);
    if (expression) return expression;
    throw invalidValue(
      value,
      'a duration',
      '"200ms" or { "value": 200, "unit": "ms" }; the unit is ms or s',
    );
  },
};

export const number: TypeDefinition = {
  label: 'Number',
  syntax: '<number>',
  css(value) {
    const given = asNumber(value);
    const text = given === undefined ? asExpression(value) : numberText(given);
    if (text) return text;
    throw invalidValue(value, 'a number', 'one with no unit, such as 1.5');
  },
};

export const EASING =
  /^(linear|ease(-in)?(-out)?|step-(start|end)|(cubic-bezier|steps|linear)\(.*\))$/s;

export const cubicBezier: TypeDefinition = {
  label: 'Cubic Bézier',
  syntax: '<easing-function>',
  css(value) {
    const text = asCss(value);
    if (text && (EASING.test(text) || asExpression(text))) return text;
    const list = Array.isArray(value) && value.length === 4 ? value : [];
    const points = list.flatMap((point) => asNumber(point) ?? []);
    const inRange = points.every((point, index) => index % 2 || (point >= 0 && point <= 1));
    if (points.length === 4 && inRange) return `cubic-bezier(${points.map(numberText).join(', ')})`;
    throw invalidValue(value, 'a cubic Bézier curve', '[x1, y1, x2, y2], with each x from 0 to 1');
  },
};
