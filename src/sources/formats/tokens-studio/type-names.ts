import type { Definition } from '../../../tokens/model.ts';
import { canonicalType } from '../../../tokens/values.ts';

export type Typing = Pick<Definition, 'type' | 'role'>;

const TYPINGS: [names: RegExp, typing: Typing][] = [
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

function knownTyping(type: string): Typing | undefined {
  const letters = type.toLowerCase().replace(/[\s_-]/g, '');
  return TYPINGS.find(([names]) => names.test(letters))?.[1];
}

export function typingOfType(type: string): Typing {
  return knownTyping(type) ?? { type: canonicalType(type) };
}

export function typingOfProperty(name: string): Typing {
  const type = PROPERTIES.find(([names]) => names.test(name))?.[1];
  return knownTyping(name) ?? { type: type ?? canonicalType(name) };
}
