import { unescapeIdent } from '../../text/css-scanner.ts';
import { HOLE, type Mention } from './code.ts';
import type { Excerpt, Scanning } from './scanning.ts';

/** One character of a custom property's name, or a hole in it. */
export const NAME_PIECE = String.raw`(?:[\w\u0080-\uffff-]|\\+[^\s\\]|[#@]\{[^}]*\})`;

/** A name may be cut short by the end of its string, to which code then adds. */
const VARIABLE = new RegExp(
  String.raw`(?<![\w-])var\(\s*(--${NAME_PIECE}*|[#@]\{[^}]*\}${NAME_PIECE}*|(?=["']|$))\s*(["',)]?)`,
  'gi',
);

/** A name as the browser knows it. A script's string has each backslash twice. */
export const variableNamed = (written: string): string =>
  written.includes('\\') ? unescapeIdent(written.replaceAll('\\\\', '\\')) : written;

/** Notes each `var()` in text that has no comments. */
export function readVariables(
  scanning: Scanning,
  { text, start }: Excerpt,
  more?: Partial<Mention>,
): void {
  for (const { 0: whole, 1: written = '', 2: after, index } of text.matchAll(VARIABLE)) {
    if (!after && index + whole.length < text.length) continue;
    const from = start + index + (written ? whole.indexOf(written, 4) : whole.length);
    scanning.mention({
      kind: 'variable',
      name: variableNamed(written) + (after === ',' || after === ')' ? '' : HOLE),
      start: from,
      end: from + written.length,
      read: after === ',' ? 'with fallback' : 'plainly',
      ...more,
    });
  }
}
