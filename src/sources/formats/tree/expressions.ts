import { type Json, mapLeaves } from '../../../data/json.ts';

/** A path in an expression starts with a letter. A `-` without spaces is part of its name. */
const OPERAND = /(?<![\w.$])[\p{L}_$][\p{L}\p{N}_$.:=-]*(?![\p{L}\p{N}_$.:=(-])/gu;
export const VALUE_SUFFIX = /\.\$?value$/;
const HAS_OPERATOR = /\s[-+/]\s|\*/;

/**
 * Brings the references in a value into the form that the resolver reads: `{a.b.value}` becomes
 * `{a.b}` where `suffix` says so, and `{a.b * 2}` becomes `({a.b} * 2)`.
 */
export function rewriteReferences(value: Json, suffix?: RegExp): Json {
  const reference = (path: string) => `{${suffix ? path.replace(suffix, '') : path}}`;
  const rewrite = (_: string, inside: string) =>
    HAS_OPERATOR.test(inside)
      ? `(${inside.replace(OPERAND, reference)})`
      : reference(suffix ? inside.trim() : inside);
  return mapLeaves(value, (leaf) =>
    typeof leaf === 'string' ? leaf.replace(/\{([^{};"']{1,500})\}/g, rewrite) : leaf,
  );
}
