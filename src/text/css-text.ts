import { atomsOf, closerOf, isComment, isString } from './css-scanner.ts';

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

/**
 * Whether `text` ends where it seems to when it stands as a declaration's value: strings and
 * brackets are closed, and nothing opens a comment, a block or another declaration.
 */
export function isSelfContained(text: string): boolean {
  if (/^[\w #%.,+-]*$/.test(text)) return true;
  if (/<\/style|<!--|\0/i.test(text)) return false;
  const closers: string[] = [];
  let isUrlOpen = false;
  for (const atom of atomsOf(text)) {
    if (isString(atom)) {
      isUrlOpen = false;
      continue;
    }
    if (isComment(atom) || atom.includes('\\') || /^[{};!"']$/.test(atom)) return false;
    // A browser reads a malformed URL up to the next bracket, whatever strings stand in between.
    if (isUrlOpen && atom.trim()) return false;
    isUrlOpen ||= /url\($/i.test(atom);
    const closer = closerOf(atom);
    if (closer) closers.push(closer);
    else if ((atom === ')' || atom === ']') && closers.pop() !== atom) return false;
  }
  return closers.length === 0;
}

/** Any text as a CSS value: as it is where that is safe, and else as a quoted string. */
export function cssText(text: string): string {
  return isSelfContained(text) ? text.trim() : cssString(text);
}

/** Declarations as the text of a rule or a `style` attribute. Those with no value are left out. */
export function declarationsText(style: Record<string, string | undefined>): string {
  return Object.entries(style)
    .map(([name, value]) =>
      value ? `${name.replace(/[^\w\x80-\uffff-]/g, '\\$&')}:${value};` : '',
    )
    .join('');
}

export const unquoted = (text: string): string => text.replace(/^(["'])([^]*)\1$/, '$2');
