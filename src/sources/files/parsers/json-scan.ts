import type { Keys } from '../../../data/json.ts';
import type { Position } from '../../../tokens/model.ts';

const PIECE = /"(?:[^"\\]|\\.)*"|[{}[\]]|[^\s"{}[\],:]+/g;

/**
 * Finds what `keys` lead to in strict JSON with no key twice, by one pass over its text. For a few
 * look-ups this is much cheaper than a syntax tree. Nothing, if the keys lead nowhere.
 */
export function scanFor(text: string, keys: Keys): Position | undefined {
  const pieces = text.matchAll(PIECE);
  const next = () => pieces.next().value;
  /** Reads on to the end of the value that starts with `first`. */
  const endOf = (first: RegExpExecArray) => {
    let [piece, depth]: [RegExpExecArray | undefined, number] = [first, 0];
    for (; piece; piece = next()) {
      if (piece[0] === '{' || piece[0] === '[') depth++;
      else if (piece[0] === '}' || piece[0] === ']') depth--;
      if (depth === 0) break;
    }
    return piece ? piece.index + piece[0].length : text.length;
  };

  let value = next();
  for (const key of keys) {
    const isObject = value?.[0] === '{';
    if (!isObject && value?.[0] !== '[') return undefined;
    for (let index = 0; ; index++) {
      const first = next();
      if (!first || first[0] === '}' || first[0] === ']') return undefined;
      value = isObject ? next() : first;
      if (!value || String(isObject ? JSON.parse(first[0]) : index) === String(key)) break;
      endOf(value);
    }
  }
  if (!value) return undefined;
  const start = value.index;
  const lines = text.slice(0, start).split('\n');
  return {
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
    offsets: { start, end: endOf(value) },
  };
}
