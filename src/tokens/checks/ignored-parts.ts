import { dig, isJsonObject, type Json, type Keys, own } from '../../data/json.ts';
import { nearest } from '../../text/suggest.ts';
import { placeOfItem } from '../resolve/positions.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { survey } from '../resolve/survey.ts';
import { isMetadata } from '../values/metadata.ts';
import { quoteValue } from '../values/token-error.ts';
import { asNumber } from '../values/types/definition.ts';
import { fitsShorthand } from '../values/types/fonts.ts';
import { typeNamed } from '../values/types/index.ts';
import type { Foldable } from './fold.ts';

/** Other tools' words for our keys, which are too far from them to pass for a typo. */
const MEANT: Record<string, string> = {
  opacity: 'alpha',
  a: 'alpha',
  family: 'fontFamily',
  size: 'fontSize',
  weight: 'fontWeight',
  leading: 'lineHeight',
  tracking: 'letterSpacing',
  easing: 'timingFunction',
};

/** Design tools write every field, and one that says nothing is no loss. */
const isNeutral = (part: Json | undefined) =>
  !part ||
  asNumber(part) === 0 ||
  (typeof part === 'string' && /^(0(px|%)|none|normal)$/i.test(part));

/** Calls `found` for each key in a value that its type does not read. */
function findUnknown(
  value: Json | undefined,
  type: string,
  keys: Keys,
  found: (keys: Keys, known: readonly string[]) => void,
): void {
  const known = typeNamed(type).keys;
  if (!known || typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) findUnknown(item, type, [...keys, index], found);
    return;
  }
  if ('$ref' in value) return;
  let hasInner = false;
  for (const key in value) {
    hasInner ||= typeof value[key] === 'object';
    if (known.includes(key) || key.startsWith('$') || isMetadata(key)) continue;
    if (!isNeutral(value[key]) || meantBy(key, known)) found([...keys, key], known);
  }
  if (!hasInner) return;
  for (const part of typeNamed(type).parts?.(value) ?? [])
    findUnknown(dig(value, part.keys), part.type, [...keys, ...part.keys], found);
}

function meantBy(key: string, known: readonly string[]): string | undefined {
  return known.find((name) => name === own(MEANT, key)) ?? nearest(key, known);
}

/** A warning for each part of a value that is in the file, and not in its CSS. */
export function ignoredParts(resolver: Resolver): Foldable[] {
  const warnings: Foldable[] = [];
  for (const [path, variants] of survey(resolver)) {
    for (const { variant, cases } of variants) {
      const { value } = variant.item;
      if (typeof value !== 'object' || variant.inherited) continue;
      const type = cases.find(({ outcome }) => outcome.token)?.outcome.token?.type;
      if (type === undefined) continue;
      const warn = (keys: Keys, message: string) =>
        warnings.push({
          severity: 'warning',
          code: 'ignored-part',
          message: `${path} ${message}`,
          path,
          topic: String(keys.at(-1)),
          ...placeOfItem(variant, ['$value', ...keys]),
        });

      if (
        type === 'string' &&
        variant.item.type === undefined &&
        isJsonObject(value) &&
        !('$ref' in value)
      ) {
        const message = `${path} has an object as its value that fits no type, so it is shown as JSON text. Give it a type and that type's keys, or make its parts tokens.`;
        warnings.push({
          severity: 'warning',
          code: 'unknown-shape',
          message,
          path,
          topic: '',
          ...placeOfItem(variant),
        });
      }
      findUnknown(value, type, [], (keys, known) => {
        const key = String(keys.at(-1));
        const meant = meantBy(key, known);
        const remedy = meant
          ? `Did you mean "${meant}"?`
          : `The keys here are: ${known.join(', ')}.`;
        warn(keys, `has "${key}" in its value, which is left out. ${remedy}`);
      });
      if (type !== 'typography' || !isJsonObject(value)) continue;
      for (const name of Object.keys(value)) {
        const part = cases
          .map(({ outcome }) => dig(outcome.token?.raw, [name]))
          .find((one) => !fitsShorthand(name, one));
        if (part === undefined) continue;
        const cause = `has the ${name} ${quoteValue(part)}, which the font shorthand cannot hold, so its CSS is written without it.`;
        warn([name], `${cause} Give it a value, or use the variables of the parts.`);
      }
    }
  }
  return warnings;
}
