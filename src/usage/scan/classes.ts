import { isUtility } from '../tailwind/utilities.ts';
import { HOLE } from './code.ts';
import type { Excerpt, Scanning } from './scanning.ts';

const CLASS = /(?:[#@]\{[^}]*\}|\[[^\]\s]*\]|[^\s"'`<>=,;{}])+/g;
/** A variant with its colon. */
const VARIANT = /(?:\[[^\]]*\]|[^:[\]()])+:/y;
/** `bg-(--x)`, `text-(length:--x)`, and Tailwind 3's `bg-[--x]`. */
const VARIABLE = /^[a-z-]+-[([](?:[a-z-]+:)?(--[^\s,)\]]+)/;
const THEME = /theme\(([^()/]+)/g;

/**
 * Notes the Tailwind classes in some text. Unless it `isClassList`, a lone word such as "shadow"
 * is taken for English.
 */
export function readClasses(
  scanning: Scanning,
  { text, start }: Excerpt,
  isClassList: boolean,
): void {
  if (!isClassList && !text.includes('-')) return;
  const words: { name: string; start: number; end: number }[] = [];
  for (const { 0: word, index } of text.matchAll(CLASS)) {
    let at = 0;
    const variants: typeof words = [];
    const span = (length: number) => ({
      start: start + index + at,
      end: start + index + at + length,
    });
    for (VARIANT.lastIndex = 0; VARIANT.test(word); at = VARIANT.lastIndex)
      variants.push({
        name: word.slice(at, VARIANT.lastIndex),
        ...span(VARIANT.lastIndex - at - 1),
      });
    at += /^!?-?/.exec(word.slice(at))?.[0].length ?? 0;
    const rest = word.slice(at);

    for (const { 0: call, 1: name = '', index: from } of rest.includes('[')
      ? rest.matchAll(THEME)
      : []) {
      const end = span(from + call.length).end;
      scanning.mention({ kind: 'theme', name, start: end - name.length, end });
    }
    const [whole, variable] = VARIABLE.exec(rest) ?? [];
    if (whole && variable) {
      const { end } = span(whole.length);
      scanning.mention({
        kind: 'variable',
        name: variable,
        start: end - variable.length,
        end,
        read: 'plainly',
      });
    }
    const name = rest.replace(/(\/[^/]*)?!?$/, '');
    // `'bg-' + tone`
    const isCut = name.endsWith('-') && index + word.length === text.length;
    if (isUtility(name)) words.push({ name: isCut ? name + HOLE : name, ...span(name.length) });
    if (isClassList || rest.includes('-')) words.push(...variants);
  }
  if (isClassList || words.some(({ name }) => name.includes('-')))
    for (const word of words) scanning.mention({ kind: 'utility', ...word });
}
