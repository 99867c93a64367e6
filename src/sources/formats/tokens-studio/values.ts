import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { ancestorsOf, asReference, asWeight, pointerTo } from '../../../tokens/values.ts';
import { PART_NAMES } from '../tree/part-names.ts';

/** Figma's words for text case and decoration → CSS's. */
const KEYWORDS = new Map([
  ['original', 'none'],
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['title', 'capitalize'],
  ['strikethrough', 'line-through'],
]);

const REFERENCE = /\{([^{}]+)\}|(?<![\w$])\$([\p{L}\p{N}_]+(?:[.-]+[\p{L}\p{N}_]+)*)/gu;
const TEXT_TYPES = new Set(['string', 'other', 'asset']);

export const isBlank = (value: Json | undefined): boolean =>
  value === undefined || value === null || (typeof value === 'string' && !value.trim());

/** `{heading.fontSize}` reaches into the value of the token `heading`. */
function partPointer(text: string, paths: ReadonlySet<string>): JsonObject | undefined {
  const path = asReference(text)?.path;
  if (path === undefined || paths.has(path)) return undefined;
  const owner = ancestorsOf(path).find((group) => paths.has(group));
  if (owner === undefined) return undefined;
  const parts = path.slice(owner.length + 1).split('.');
  return pointerTo({ path: owner, into: parts.map((part) => PART_NAMES.get(part) ?? part) });
}

/** Rewrites `$sea` and `{sea.value}` as `{sea}`. In text, `$5` stays unless it names a token. */
export function withReferences(value: Json, paths: ReadonlySet<string>, type = ''): Json {
  if (Array.isArray(value)) return value.map((item) => withReferences(item, paths));
  if (isJsonObject(value)) {
    if ('$ref' in value) return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, withReferences(part ?? null, paths)]),
    );
  }
  if (typeof value !== 'string') return value;
  const isText = TEXT_TYPES.has(type);
  const text = value.replace(REFERENCE, (whole, braced?: string, bare?: string) => {
    const written = braced ?? bare ?? '';
    const path = paths.has(written) ? written : written.trim().replace(/\.\$?value$/, '');
    return isText && !paths.has(path) ? whole : `{${path}}`;
  });
  return partPointer(text.trim(), paths) ?? (isText ? text : text.trim());
}

function keyword(value: Json): Json {
  if (typeof value !== 'string' || value.includes('{')) return value;
  return KEYWORDS.get(value.toLowerCase()) ?? value.toLowerCase();
}

/** Figma has a font's own style names, such as "55 Roman", "Condensed Bold" or "SemiBoldItalic". */
function weight(value: Json): Json {
  if (typeof value !== 'string' || /[{*/+]| - /.test(value)) return value;
  const upright = value.replace(/[\s-]*(italic|oblique|kursiv)$/i, '');
  const words = upright.replace(/\b(roman|plain)\b/i, 'Regular').split(/[\s-]+/);
  const name = words
    .map((_, index) => words.slice(index).join(' '))
    .find((ending) => asWeight(ending) !== undefined);
  if (name === undefined) return value;
  return upright === value ? name : `${name} Italic`;
}

/** The plugin saves a field that was left empty as `""`. */
function filledParts(value: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, part]) => !isBlank(part))
      .map(([name, part]) => [PART_NAMES.get(name) ?? name, part]),
  );
}

/** A shadow with DTCG's keys. Design tools have `x` and `y`, and a `type` for one that is inset. */
export function shadow(value: Json): Json {
  if (Array.isArray(value)) return value.map(shadow);
  if (!isJsonObject(value) || '$ref' in value) return value;
  const { type, ...parts } = filledParts(value);
  if (typeof type === 'string' && /^(inner|inset)/i.test(type)) return { ...parts, inset: true };
  return type === undefined ||
    (typeof type === 'string' && /^(drop|out|default|normal)/i.test(type))
    ? parts
    : { ...parts, type };
}

function typography(value: Json): Json {
  if (!isJsonObject(value)) return value;
  const parts = filledParts(value);
  for (const name of ['textTransform', 'textDecoration']) {
    const part = parts[name];
    if (part !== undefined) parts[name] = keyword(part);
  }
  if (parts.fontWeight !== undefined) parts.fontWeight = weight(parts.fontWeight);
  return parts;
}

const SHAPES = new Map<string, (value: Json) => Json>([
  ['shadow', shadow],
  ['fontWeight', weight],
  ['typography', typography],
  ['border', (value) => (isJsonObject(value) ? filledParts(value) : value)],
  ['textCase', keyword],
  ['textDecoration', keyword],
]);

/** A value in the shape that DTCG gives its type. */
export function reshaped(value: Json, type = ''): Json {
  return SHAPES.get(type)?.(value) ?? value;
}
