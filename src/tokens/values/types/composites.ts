import { dig, isJsonObject, type Json, type Keys } from '../../../data/json.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { didYouMean } from '../../../text/suggest.ts';
import { invalidValue, TokenError } from '../token-error.ts';
import { atAlpha, color } from './color.ts';
import {
  asCss,
  asExpression,
  asNumber,
  isWideKeyword,
  numberText,
  type Part,
  type TypeDefinition,
  type WritePart,
} from './definition.ts';
import { SIZE_KEYWORD } from './quantities.ts';

type Shape = Record<string, string>;

const BORDER: Shape = { width: 'dimension', style: 'strokeStyle', color: 'color' };
const TRANSITION: Shape = {
  duration: 'duration',
  timingFunction: 'cubicBezier',
  delay: 'duration',
};
const SHADOW: Shape = {
  offsetX: 'dimension',
  offsetY: 'dimension',
  blur: 'dimension',
  spread: 'dimension',
  color: 'color',
};
const STOP: Shape = { color: 'color', position: 'number' };

const NONE = /^\s*none\s*$/i;

/** The keys of each item in a list that may hold further lists; for anything else, no keys. */
function itemKeys(value: Json | undefined): Keys[] {
  if (!Array.isArray(value)) return [[]];
  return value.flatMap((item, index) => itemKeys(item).map((keys) => [index, ...keys]));
}

const partsBy = (shape: Shape) => (value: Json) =>
  itemKeys(value).flatMap((keys, index, all) =>
    Object.entries(shape)
      .filter(([name]) => dig(value, [...keys, name]) !== undefined)
      .map(([name, type]): Part => ({
        name: all.length > 1 ? `${index + 1}.${name}` : name,
        type,
        keys: [...keys, name],
      })),
  );

/** A part may be left out, but then a key that we don't know is most likely that part, misspelt. */
function checkShape(value: Json | undefined, shape: Shape, label: string): void {
  const names = Object.keys(shape);
  const keys = isJsonObject(value) ? Object.keys(value) : [];
  const missing = names.filter((name) => !keys.includes(name));
  if (missing.length === names.length)
    throw invalidValue(value, label, `an object with ${names.join(', ')}`);

  const stray = keys.find(
    (key) => !names.includes(key) && !/^(\$|(inset|alpha|type|blendMode)$)/.test(key),
  );
  if (stray !== undefined && missing.length) {
    const remedy = didYouMean(stray, missing) || ` Its parts are: ${names.join(', ')}.`;
    throw new TokenError('invalid-value', `has "${stray}", which is no part of ${label}.${remedy}`);
  }
  for (const name of names) {
    const part = isJsonObject(value) ? value[name] : undefined;
    if (typeof part !== 'string') continue;
    const isSizeKeyword = shape[name] === 'dimension' && SIZE_KEYWORD.test(part);
    if (isWideKeyword(part) || isSizeKeyword)
      throw invalidValue(
        part,
        `the ${name} of ${label}`,
        'a value, as CSS takes no such keyword there',
      );
  }
}

/** Writes the `color` of the object at `keys`, at the `alpha` beside it if there is one. */
function writeColor(value: Json | undefined, write: WritePart, ...keys: Keys): string {
  const alpha = dig(value, [...keys, 'alpha']);
  if (alpha === undefined) return write('color', ...keys, 'color');
  const raw = dig(value, [...keys, 'color']) ?? null;
  return color.css(atAlpha(raw, color.css(raw, write), alpha), write);
}

export const LINE_STYLES = 'solid dashed dotted double groove ridge outset inset none hidden'.split(
  ' ',
);

export const strokeStyle: TypeDefinition = {
  label: 'Stroke style',
  syntax: '<line-style>',
  keys: ['dashArray', 'lineCap'],
  parts(value) {
    const dashes = dig(value, ['dashArray']);
    if (!Array.isArray(dashes)) return [];
    const cap = dig(value, ['lineCap'])
      ? [{ name: 'lineCap', type: 'string', keys: ['lineCap'] }]
      : [];
    const dash = (index: number) => ({
      name: `dash ${index + 1}`,
      type: 'dimension',
      keys: ['dashArray', index],
    });
    return [...dashes.map((_, index) => dash(index)), ...cap];
  },
  css(value, write) {
    const text = asCss(value);
    if (text && (LINE_STYLES.includes(text) || asExpression(text))) return text;
    const { dashArray, lineCap = 'butt' } = isJsonObject(value) ? value : {};
    if (!Array.isArray(dashArray) || !['round', 'butt', 'square'].some((cap) => cap === lineCap)) {
      const example = '"solid", "dashed" or { "dashArray": ["4px", "2px"], "lineCap": "round" }';
      throw invalidValue(value, 'a stroke style', example);
    }
    for (const index of dashArray.keys()) write('dimension', 'dashArray', index);
    // CSS borders have no dash pattern (Format module, "Stroke style", "Fallbacks").
    return 'dashed';
  },
};

export const border: TypeDefinition = {
  label: 'Border',
  syntax: "<'border'>",
  keys: [...Object.keys(BORDER), 'alpha'],
  parts: partsBy({ ...BORDER, alpha: 'number' }),
  css(value, write) {
    const text = asCss(value);
    if (text) return text;
    checkShape(value, BORDER, 'a border');
    const part = (name: string, type: string) =>
      dig(value, [name]) === undefined ? '' : write(type, name);
    return [
      part('width', 'dimension'),
      part('style', 'strokeStyle') || 'solid',
      dig(value, ['color']) === undefined ? '' : writeColor(value, write),
    ]
      .filter(Boolean)
      .join(' ');
  },
};

export const transition: TypeDefinition = {
  label: 'Transition',
  syntax: '<single-transition>',
  keys: Object.keys(TRANSITION),
  parts: partsBy(TRANSITION),
  css(value, write) {
    const text = asCss(value);
    if (text) return text;
    checkShape(value, TRANSITION, 'a transition');
    // The first time in the shorthand is the duration, so it must be there.
    return Object.entries(TRANSITION)
      .filter(([name]) => name === 'duration' || dig(value, [name]) !== undefined)
      .map(([name, type]) => write(type, name))
      .join(' ');
  },
};

export const shadow: TypeDefinition = {
  label: 'Shadow',
  syntax: '<shadow>#',
  keys: [...Object.keys(SHADOW), 'alpha', 'inset'],
  parts: partsBy({ ...SHADOW, alpha: 'number', inset: 'boolean' }),
  css(value, write) {
    // `none` is valid only as the whole list.
    const isDrawn = (layer: Json | undefined): boolean =>
      Array.isArray(layer) ? layer.some(isDrawn) : typeof layer !== 'string' || !NONE.test(layer);
    if (Array.isArray(value)) {
      const layers = value.flatMap((layer, index) =>
        isDrawn(layer) ? write('shadow', index) : [],
      );
      return layers.join(', ') || 'none';
    }
    const text = asCss(value);
    const layers = text?.includes('none') ? splitTopLevel(text, ',') : [];
    if (text) return layers.every(isDrawn) ? text : layers.filter(isDrawn).join(', ') || 'none';
    checkShape(value, SHADOW, 'a shadow');
    const inset = dig(value, ['inset']) ?? false;
    if (typeof inset !== 'boolean') throw invalidValue(inset, 'the inset flag', 'true or false');
    const parts = Object.entries(SHADOW).flatMap(([name, type]) => {
      if (dig(value, [name]) !== undefined)
        return type === 'color' ? writeColor(value, write) : write(type, name);
      return type === 'dimension' ? '0px' : [];
    });
    return `${inset ? 'inset ' : ''}${parts.join(' ')}`;
  },
};

export const gradient: TypeDefinition = {
  label: 'Gradient',
  syntax: '<image>',
  keys: [...Object.keys(STOP), 'alpha'],
  parts: partsBy({ ...STOP, alpha: 'number' }),
  css(value, write) {
    const text = asCss(value);
    if (text?.endsWith(')')) return text;
    if (!Array.isArray(value) || value.length === 0) {
      throw invalidValue(
        value,
        'a gradient',
        'a list of stops: [{ "color": "#06c", "position": 0 }, …]',
      );
    }
    const stops = itemKeys(value).map((keys) => {
      checkShape(dig(value, keys), STOP, 'a gradient stop');
      const paint = writeColor(value, write, ...keys);
      const given = dig(value, [...keys, 'position']);
      if (given === undefined) return paint;
      const position = asNumber(given);
      if (position === undefined) throw invalidValue(given, 'a position', 'a number from 0 to 1');
      return `${paint} ${numberText(Math.min(1, Math.max(0, position)) * 100)}%`;
    });
    return `linear-gradient(${(stops.length === 1 ? [...stops, ...stops] : stops).join(', ')})`;
  },
};
