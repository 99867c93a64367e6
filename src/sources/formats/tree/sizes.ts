import { kebab } from '../../../text/names.ts';
import type { Definition } from '../../../tokens/model.ts';
import { asNumber, hasReferences } from '../../../tokens/values.ts';

const SIZE_WORDS =
  /\b(spaces?|spacings?|spacers?|sizes?|sizing|radius|radii|corners?|gaps?|gutters?|paddings?|margins?|widths?|breakpoints?)\b/;
const UNITLESS_WORDS =
  /\b(z-?index|index|z|layers?|opacity|alpha|weights?|line-?heights?|leading|ratios?|factor|multiplier|count|columns|scale$)\b/;

/** Whether a bare number at this path is a size, going by the names in it. */
export function namesSize(path: string): boolean {
  const words = kebab(path);
  return SIZE_WORDS.test(words) && !UNITLESS_WORDS.test(words);
}

/** Design tools type every number as "number". With `defaultUnit`, one that is named as a size gets that unit. */
export function giveUnitByName(definition: Definition, unit: string): void {
  const isSize = namesSize(definition.path) && asNumber(definition.value) !== undefined;
  // One that refers to such a size becomes a size too.
  if (isSize || hasReferences(definition.value))
    Object.assign(definition, { dialect: 'math', unit });
  if (isSize) definition.type = 'dimension';
}
