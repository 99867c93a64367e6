import type { Definition } from '../../../tokens/model.ts';
import { canonicalType } from '../../../tokens/values.ts';

export type Reading = Pick<Definition, 'type' | 'role'>;

const READINGS: [names: RegExp, reading: Reading][] = [
  [/^lineheights?$/, { type: 'number', role: 'lineHeight' }],
  [/^letterspacings?$/, { type: 'dimension', role: 'letterSpacing' }],
  [/^fontfamilies$/, { type: 'fontFamily' }],
  [/^fontweights$/, { type: 'fontWeight' }],
  [/^boxshadow$/, { type: 'shadow' }],
  [/^opacity$/, { type: 'number' }],
  [/^text$/, { type: 'string' }],
  [
    /^(spacing|space|sizing|size|border(radius|width)|fontsizes?|paragraph(spacing|indent))$/,
    { type: 'dimension' },
  ],
];

/** The properties of a composition that are not named as a type is. */
const PROPERTIES: [names: RegExp, type: string][] = [
  [/^(fill|borderColor)$/, 'color'],
  [/^border(Top|Right|Bottom|Left)$/, 'border'],
  [/padding|spacing$|^(min|max)?(width|height)$|^border(radius|width)|blur$/i, 'dimension'],
];

function knownReading(type: string): Reading | undefined {
  const letters = type.toLowerCase().replace(/[\s_-]/g, '');
  return READINGS.find(([names]) => names.test(letters))?.[1];
}

export function readingOfType(type: string): Reading {
  return knownReading(type) ?? { type: canonicalType(type) };
}

export function readingOfProperty(name: string): Reading {
  const type = PROPERTIES.find(([names]) => names.test(name))?.[1];
  return knownReading(name) ?? { type: type ?? canonicalType(name) };
}
