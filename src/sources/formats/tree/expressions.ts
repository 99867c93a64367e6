import { isJsonObject, type Json } from '../../../data/json.ts';

/** A path in an expression starts with a letter. A `-` without spaces is part of its name. */
const OPERAND = /(?<![\w.$])[\p{L}_$][\p{L}\p{N}_$.:=-]*(?![\p{L}\p{N}_$.:=(-])/gu;
const HAS_OPERATOR = /\s[-+/]\s|\*/;

/**
 * Brings the references in a value into the form that the resolver reads: `{a.b.value}` becomes
 * `{a.b}` where `suffix` says so, and `{a.b * 2}` becomes `({a.b} * 2)`.
 */
export function rewriteReferences(value: Json, suffix?: RegExp): Json {
  if (Array.isArray(value)) return value.map((item) => rewriteReferences(item, suffix));
  if (isJsonObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, rewriteReferences(item ?? null, suffix)]),
    );
  }
  if (typeof value !== 'string') return value;
  const reference = (path: string) => `{${suffix ? path.replace(suffix, '') : path}}`;
  return value.replace(/\{([^{};"']{1,500})\}/g, (_, inside: string) =>
    HAS_OPERATOR.test(inside) ? `(${inside.replace(OPERAND, reference)})` : reference(inside),
  );
}
