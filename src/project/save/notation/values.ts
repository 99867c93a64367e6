// A new value in the notation of the one that it replaces.
import { sameJson } from '../../../data/delta.ts';
import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { asWritten } from '../../../sources/index.ts';
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { unquoted } from '../../../text/css-text.ts';
import {
  asNumber,
  asQuantity,
  asReference,
  hasReferences,
  numberText,
} from '../../../tokens/values.ts';
import { colorText, isStructured, likeChannels, likeStructured, likeText } from './colors.ts';

export interface Notation {
  /** What the reader made of the written value, and what that resolves to. A part that equals either is left as it is. */
  known: (Json | undefined)[];
  writesOpaque: boolean;
  /** How the file spells a reference to a path. */
  alias: (path: string) => string;
}

const quantityOf = (value: Json | undefined) => {
  if (isJsonObject(value) && typeof value.value === 'number' && typeof value.unit === 'string')
    return { value: value.value, unit: value.unit };
  return typeof value === 'string' ? asQuantity(value) : undefined;
};

const isNumeric = (value: Json | undefined) =>
  typeof value === 'number' || (typeof value === 'string' && /^-?\d*\.?\d+$/.test(value));

function shareOf(value: Json | undefined): number | undefined {
  const quantity = quantityOf(value);
  return quantity?.unit === 'em' ? quantity.value : asNumber(value);
}

/** A size, a time or a number. A model with no unit stays without, if the unit is the one that it is read with. */
function likeNumber(model: Json, next: Json, known: Notation['known']): Json | undefined {
  const quantity = quantityOf(next);
  if (isNumeric(model)) {
    const implied = known.map(quantityOf).find((one) => one?.unit)?.unit;
    const number = isNumeric(next)
      ? Number(next)
      : quantity && quantity.unit === implied && quantity.value;
    if (typeof number === 'number') return typeof model === 'number' ? number : String(number);
  }
  // Design tools write an opacity, a line height and a letter spacing in per cent.
  const [, resolved] = known;
  const share = isNumeric(resolved) === isNumeric(next) ? shareOf(next) : undefined;
  if (quantityOf(model)?.unit === '%' && shareOf(resolved) !== undefined && share !== undefined)
    return `${numberText(share * 100)}%`;
  if (isJsonObject(model) && quantityOf(model) && (quantity || next === '0' || next === 0))
    return {
      ...model,
      value: quantity?.value ?? 0,
      ...(quantity?.unit && { unit: quantity.unit }),
    };
  return quantity && isJsonObject(next) && !isJsonObject(model)
    ? `${quantity.value}${quantity.unit}`
    : undefined;
}

/** A curve's four numbers, or the names of a font stack. */
function likeList(model: Json[], text: string): Json | undefined {
  const [, curve] = /^cubic-bezier\((.*)\)$/.exec(text) ?? [];
  if (model.every((part) => typeof part === 'number')) return curve?.split(',').map(Number);
  if (!model.every((part) => typeof part === 'string' && !/\d(px|r?em)/.test(part)))
    return undefined;
  return splitTopLevel(text, ',').map(unquoted);
}

function likeComposite(model: JsonObject, next: JsonObject, notation: Notation): JsonObject {
  const result = { ...model };
  const keyOf = (key: string) => String(asWritten(model, [key])[0]);
  const [read] = notation.known;
  for (const key of Object.keys(isJsonObject(read) ? read : {}))
    if (!(key in next)) delete result[keyOf(key)];
  for (const [key, part = null] of Object.entries(next)) {
    const known = notation.known.map((one) => dig(one, [key]));
    // What an alias comes to, typed in its place, is a change.
    const isSame =
      sameJson(known[0], part) || (sameJson(known[1], part) && !hasReferences(known[0]));
    if (!isSame) result[keyOf(key)] = inNotation(model[keyOf(key)], part, { ...notation, known });
  }
  return result;
}

/** `model` is what the file has, or where that is an alias, a value like it. */
export function inNotation(model: Json | undefined, next: Json, notation: Notation): Json {
  if (typeof next === 'string' && hasReferences(next))
    return next.replace(/\{([^{}]+)\}/g, (_, path: string) => notation.alias(path));
  if (model === undefined || asReference(model) || asReference(next)) return next;
  const color = colorText(next);
  if (color && isStructured(model))
    return likeStructured(model, next, color, notation.writesOpaque);
  if (color && isJsonObject(model)) return likeChannels(model, color) ?? color;
  if (color && typeof model === 'string') return colorText(model) ? likeText(model, color) : color;
  if (typeof model === 'boolean' && (next === 'true' || next === 'false')) return next === 'true';
  const number = likeNumber(model, next, notation.known);
  if (number !== undefined) return number;
  if (isJsonObject(model) && isJsonObject(next)) return likeComposite(model, next, notation);
  // A shadow is one layer or a list of them.
  if (isJsonObject(model) && Array.isArray(next) && next.length === 1)
    return inNotation(model, next[0] ?? null, {
      ...notation,
      known: notation.known.map((one) => [one].flat()[0]),
    });
  if (!Array.isArray(model)) return next;
  if (isJsonObject(next) && model.some(isJsonObject)) return inNotation(model, [next], notation);
  if (!Array.isArray(next))
    return (typeof next === 'string' ? likeList(model, next) : undefined) ?? next;
  return next.map((item, index) =>
    inNotation(model[index] ?? model[0], item, {
      ...notation,
      known: notation.known.map((one) => dig(one, [index])),
    }),
  );
}
