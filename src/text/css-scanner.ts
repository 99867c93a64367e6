// The one reader of CSS values and selectors. It follows CSS Syntax, "Tokenization", as far as is
// needed to tell what stands inside a string, a URL, a comment or brackets.

const STRING = String.raw`"(?:[^"\\\n\r\f]|\\[^])*"|'(?:[^'\\\n\r\f]|\\[^])*'`;
const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const UNQUOTED_URL = String.raw`(?<!@)url\(\s*(?:[^\s"'()\\]|\\[^])*\s*\)`;
const WORD = String.raw`#?(?:[\w\-\u0080-\uffff]|\\[\da-f]{1,6}\s?|\\[^])+\(?`;
const ATOM = /* @__PURE__ */ new RegExp(
  [STRING, COMMENT, UNQUOTED_URL, WORD, '[^]'].join('|'),
  'gi',
);

/**
 * Cuts CSS into strings, comments, unquoted URLs, words and single characters. A function's name
 * keeps its opening bracket. Joined, the atoms are the text again.
 */
export function atomsOf(css: string): string[] {
  return css.match(ATOM) ?? [];
}

export const isString = (atom: string): boolean => atom.length > 1 && /^["']/.test(atom);
export const isComment = (atom: string): boolean => atom.startsWith('/*');
/** Neither white space nor a comment. */
export const isContent = (atom: string): boolean => atom.trim() !== '' && !isComment(atom);
export const isUrl = (atom: string): boolean => /^url\(./is.test(atom);

/** The bracket that closes what an atom opens, if it opens anything. */
export function closerOf(atom: string): string | undefined {
  if (atom === '[') return ']';
  return atom.endsWith('(') && !isComment(atom) && !/(?<!\\)(\\\\)*\\\($/.test(atom)
    ? ')'
    : undefined;
}

/** An atom, a simple selector or a whole call, at the top level of a value or a selector. */
export interface Piece {
  text: string;
  /** For a call, what stands before the bracket. Otherwise all of `text`. */
  name: string;
  /** For a call, what stands between its brackets. */
  inner?: string;
}

/** Splits CSS at its top level. It checks nothing: what is never closed is one last piece. */
export function piecesOf(css: string): Piece[] {
  const pieces: Piece[] = [];
  const atoms = atomsOf(css);
  let [text, name, depth] = ['', '', 0];
  for (const [index, atom] of atoms.entries()) {
    text += atom;
    if (closerOf(atom)) {
      if (depth++ === 0) name = text.slice(0, -1);
    } else if (depth === 0) {
      // The dot of a class and the colons of a pseudo-class belong to the name after them.
      if (/^[.:]$/.test(atom) && /^[\w:\\\u0080-\uffff-]/.test(atoms[index + 1] ?? '')) continue;
      pieces.push({ text, name: text });
    } else if ((atom === ')' || atom === ']') && --depth === 0) {
      const inner = text.slice(name.length + 1, -1);
      pieces.push(atom === ')' ? { text, name, inner } : { text, name: text });
    }
    if (depth === 0) text = '';
  }
  return text ? [...pieces, { text, name: text }] : pieces;
}

/** The trimmed parts between top-level separators, without comments. `' '` is any white space. */
export function splitTopLevel(css: string, separator: ',' | ';' | ' '): string[] {
  const parts = [''];
  for (const { text } of piecesOf(css)) {
    if (separator === ' ' ? !text.trim() : text === separator) parts.push('');
    else if (!isComment(text)) parts[parts.length - 1] += text;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Calls nested deeper than this are left as they are, which bounds the work on hostile text. */
const DEEPEST_CALL = 200;

/**
 * Replaces the calls of the functions that `names` matches, the innermost first. `replace` gets the
 * text between the brackets, and keeps the call by returning nothing.
 */
export function replaceCalls(
  css: string,
  names: RegExp,
  replace: (inner: string, name: string) => string | undefined,
): string {
  if (!css.includes('(')) return css;
  const open: { before: string; name: string }[] = [];
  let result = '';
  for (const atom of atomsOf(css)) {
    const call = atom === ')' ? open.pop() : undefined;
    if (call) {
      const isWanted = names.test(call.name) && open.length < DEEPEST_CALL;
      const replaced = isWanted ? replace(result, call.name) : undefined;
      result = call.before + (replaced ?? `${call.name}(${result})`);
    } else if (closerOf(atom) === ')') {
      open.push({ before: result, name: atom.slice(0, -1) });
      result = '';
    } else result += atom;
  }
  return open.map(({ before, name }) => `${before}${name}(`).join('') + result;
}

/** Replaces each atom that is `word`, at any depth. */
export function replaceAtom(css: string, word: string, replacement: string): string {
  return atomsOf(css)
    .map((atom) => (atom === word ? replacement : atom))
    .join('');
}

/** A name as the browser knows it: `--space-1\.5` is `--space-1.5`. */
export function unescapeIdent(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, character = '') => {
    if (hex === undefined) return String(character);
    const code = Number.parseInt(hex, 16);
    return code > 0 && code <= 0x10_ff_ff ? String.fromCodePoint(code) : '\uFFFD';
  });
}
