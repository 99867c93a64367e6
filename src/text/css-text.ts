const escaped = (character: string) => `\\${character.charCodeAt(0).toString(16)} `;

/** A quoted CSS string that is safe inside a `<style>` element too. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/[\p{Cc}<]/gu, escaped)}"`;
}

/** A name as a CSS identifier (CSSOM, "serialize an identifier"). */
export function cssIdent(name: string): string {
  if (/^--[\w-]*$/.test(name)) return name;
  return name.replace(/^\d|(?<=^-)\d|^-$|[^\w\u00a0-\uffff-]/g, escaped);
}

/** `var(--name)`, or `var(--name, fallback)`. The fallback must be CSS text already. */
export function cssVar(variable: string, fallback?: string): string {
  return `var(${cssIdent(variable)}${fallback ? `, ${fallback}` : ''})`;
}

const STRING = String.raw`"(?:[^"\\\n\r\f]|\\[^])*"|'(?:[^'\\\n\r\f]|\\[^])*'`;
const BARE_URL = String.raw`(?<![\w\u0080-\uffff#@-])url\(\s*[^\s"'()\\]*\s*\)`;
const OPEN_URL = String.raw`url\((?!\s*["'])`;
const SIGNIFICANT = new RegExp(
  String.raw`${STRING}|${BARE_URL}|${OPEN_URL}|/\*|[()[\]{};!"'\\]`,
  'gi',
);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };

/**
 * Whether `text` ends where it seems to when it stands as a declaration's value: strings and
 * brackets are closed, and nothing opens a comment, a block or another declaration.
 */
export function isSelfContained(text: string): boolean {
  if (/^[\w #%.,+-]*$/.test(text)) return true;
  if (/<\/style|<!--|\0/i.test(text)) return false;
  const open: string[] = [];
  for (const [piece] of text.matchAll(SIGNIFICANT)) {
    const closer = CLOSERS[piece];
    if (closer) open.push(closer);
    else if (piece === ')' || piece === ']') {
      if (open.pop() !== piece) return false;
    } else if (!/^(["']).*\1$|^url\(.*\)$/is.test(piece)) return false;
  }
  return open.length === 0;
}

/** Any text as a CSS value: as it is where that is safe, and else as a quoted string. */
export function cssText(text: string): string {
  return isSelfContained(text) ? text.trim() : cssString(text);
}

/** Splits at the separators that stand outside strings and brackets. */
export function splitTopLevel(text: string, separator: RegExp): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(new RegExp(`${STRING}|[^]`, 'g'))) {
    if (piece === '(') depth++;
    if (piece === ')') depth--;
    if (depth === 0 && piece.length === 1 && separator.test(piece)) pieces.push('');
    else pieces[pieces.length - 1] += piece;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}
