// Svelte, Astro and MDX have JavaScript between braces, which a parser of HTML would trip over.
import { holeOver } from './code.ts';
import type { Excerpt } from './scanning.ts';
import { expressionIn } from './script/parse.ts';

/** A comment, a script or a stylesheet, which hold no expression; or else the brace that opens one. */
const NEXT = /<!--[^]*?-->|<(script|style)\b[^>]*>(?!\{)[^]*?<\/\1\s*>|\\\{|\{/g;
/** What stands before the expression in `{#if …}`, `{@const …}` and `{...rest}`. */
const LEAD = /\s*(?:[#:@]\w+(?:\s+if\b)?|\/\w+|\.\.\.)?/y;
/** No expression holds more closing braces than this. It bounds the work on a brace that is never closed. */
const MOST_BRACES = 500;

/** Where the expression that starts at `start` ends: at the first `}` up to which it parses, or else at the one that balances. */
function endOf(text: string, start: number): number {
  let balanced = -1;
  let depth = 0;
  const braces = /[{}]/g;
  braces.lastIndex = start;
  for (let count = 0; count < MOST_BRACES && braces.test(text); count++) {
    const end = braces.lastIndex - 1;
    depth += text[end] === '{' ? 1 : -1;
    if (text[end] === '{' || depth >= 0) continue;
    const inner = text.slice(start, end);
    // Only a string or a comment can hide a brace.
    if (!/["'`/]/.test(inner) || expressionIn({ text: `[${inner}\n]`, start: 0 })) return end;
    if (balanced < 0) balanced = end;
    if (depth < -3) break;
  }
  return balanced;
}

/** Takes the expressions out of markup, and leaves a hole for each. */
export function withoutExpressions(text: string): { markup: string; expressions: Excerpt[] } {
  const expressions: Excerpt[] = [];
  let [markup, at] = ['', 0];
  const next = new RegExp(NEXT);
  for (let found; (found = next.exec(text));) {
    if (found[0] !== '{') continue;
    LEAD.lastIndex = found.index + 1;
    const start = found.index + 1 + (LEAD.exec(text)?.[0].length ?? 0);
    const end = endOf(text, start);
    if (end < 0) continue;
    expressions.push({ text: text.slice(start, end), start });
    // With no space in it, so that it is the whole of an attribute without quotes.
    markup += text.slice(at, found.index) + holeOver(end + 1 - found.index).replaceAll(' ', '_');
    next.lastIndex = at = end + 1;
  }
  return { markup: markup + text.slice(at), expressions };
}
