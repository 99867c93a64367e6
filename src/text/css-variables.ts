import { LIMITS } from '../tokens/values/limits.ts';

const STRING_OR_URL = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|url\([^"'()]*\)|\\[^]`;

/** A name as the browser knows it: `--space-1\.5` is `--space-1.5`. */
export function unescapeIdent(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, character = '') => {
    if (hex === undefined) return String(character);
    const code = Number.parseInt(hex, 16);
    return code > 0 && code <= 0x10_ff_ff ? String.fromCodePoint(code) : '\uFFFD';
  });
}

/**
 * Replaces the calls of one CSS function, outside strings and URLs, the innermost first. `replace`
 * gets the text between the brackets, and keeps the call by returning nothing.
 */
export function replaceCalls(
  text: string,
  name: string,
  replace: (inner: string) => string | undefined,
): string {
  if (!text.toLowerCase().includes(`${name}(`)) return text;
  const open: { before: string; opener: string }[] = [];
  let result = '';
  for (const [piece] of text.matchAll(
    new RegExp(String.raw`${STRING_OR_URL}|[\w-]+\(?|[^]`, 'gi'),
  )) {
    const call = piece === ')' ? open.pop() : undefined;
    if (call) {
      const isWanted = call.opener.toLowerCase() === `${name}(` && open.length < LIMITS.depth;
      const replaced = isWanted ? replace(result) : undefined;
      result = call.before + (replaced ?? `${call.opener}${result})`);
    } else if (/^[\w-]*\($/.test(piece)) {
      open.push({ before: result, opener: piece });
      result = '';
    } else result += piece;
  }
  return open.map(({ before, opener }) => before + opener).join('') + result;
}

/** As `replaceCalls`, for each `var()`. A fallback has been through `replace` already. */
export function replaceVariables(
  text: string,
  replace: (variable: string, fallback: string | undefined) => string | undefined,
): string {
  return replaceCalls(text, 'var', (inner) => {
    const [, name, fallback] =
      /^\s*(--(?:\\[\da-f]{1,6}\s?|\\[^]|[^\s,\\])+)\s*(?:,([^]*))?$/i.exec(inner) ?? [];
    return name === undefined ? undefined : replace(unescapeIdent(name), fallback?.trim());
  });
}

/** The variables that a value reads, those in fallbacks too. */
export function variablesIn(text: string): string[] {
  const found = new Set<string>();
  replaceVariables(text, (variable) => void found.add(variable));
  return [...found];
}
