/** A word, string, simple selector, sign or whole call, at the top level of a value or selector. */
export interface Piece {
  text: string;
  /** For a call, what stands before the bracket. Otherwise all of `text`. */
  name: string;
  /** For a call, what stands between its brackets. */
  inner?: string;
}

const STRING = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;
const WORD = String.raw`(?:[.#]|::?)?(?:[\w\-\u0080-\uffff]|\\[\da-f]{1,6}\s?|\\[^])+\(?`;
const ATOM = new RegExp(
  String.raw`${STRING}|/\*[^]*?\*/|url\([^"'()]*\)|\[(?:${STRING}|\\[^]|[^\]"'\\])*\]|${WORD}|[^]`,
  'gi',
);

/** Splits CSS that the browser has already accepted, and so checks nothing. */
export function piecesOf(css: string): Piece[] {
  const pieces: Piece[] = [];
  let depth = 0;
  let start = 0;
  let name = '';
  for (const { 0: text, index } of css.matchAll(ATOM)) {
    if (text.endsWith('(') && !text.endsWith('\\(')) {
      if (depth++ === 0) [start, name] = [index, text.slice(0, -1)];
    } else if (depth === 0) pieces.push({ text, name: text });
    else if (text === ')' && --depth === 0) {
      const inner = css.slice(start + name.length + 1, index);
      pieces.push({ text: `${name}(${inner})`, name, inner });
    }
  }
  return pieces;
}

export function splitAt(separator: string, css: string): string[] {
  const parts = [''];
  for (const { text } of piecesOf(css)) {
    if (text === separator) parts.push('');
    else if (!text.startsWith('/*')) parts[parts.length - 1] += text;
  }
  return parts.map((part) => part.trim());
}
