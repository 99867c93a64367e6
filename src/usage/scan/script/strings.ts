import { readClasses } from '../classes.ts';
import { HOLE, hasHole } from '../code.ts';
import { blanked, type Excerpt, type Scanning } from '../scanning.ts';
import { NAME_PIECE, readVariables, variableNamed } from '../variables.ts';

const NAME = new RegExp(`^--${NAME_PIECE}+$`);
/** In a string of CSS, in Tailwind's `[--x:1px]`, and in a template's `[style.--x]`. */
const SET = new RegExp(String.raw`(?<![\w(-])(--${NAME_PIECE}+)\s*:|style[.:](--[\w-]+)`, 'g');
const COMMENTS = /\/\*[^]*?\*\/|<!--[^]*?-->/g;

/** Reads a string that may hold CSS, classes, markup or anything else. */
export function readString(scanning: Scanning, excerpt: Excerpt, isClassList = false): void {
  const { start } = excerpt;
  if (excerpt.text.length < 3) return;
  const text = blanked(excerpt.text, COMMENTS);
  if (NAME.test(text)) {
    const name = variableNamed(text) + (text.endsWith('-') ? HOLE : '');
    // Code may go on to set it, or to add to the name first. A flag such as `--${x}` says nothing.
    if (hasHole(name) && !/\w/.test(name)) return;
    scanning.code.defined.add(name).add(`${name}-${HOLE}`);
    return scanning.mention({ kind: 'variable', name, start, end: start + text.length });
  }
  if (text.includes('--'))
    for (const [, declared, name = declared ?? ''] of text.matchAll(SET))
      scanning.code.defined.add(variableNamed(name));
  if (text.includes('(')) readVariables(scanning, { text, start });
  readClasses(scanning, { text, start }, isClassList);
}

/** Reads what did not parse, so that no token in it is taken for unused. */
export function readUnparsed(scanning: Scanning, { text, start }: Excerpt): void {
  const bare = blanked(text, /\/\*[^]*?\*\/|(?<![:\w])\/\/.*/g).replaceAll('${', '#{');
  readVariables(scanning, { text: bare, start }, { isUnsure: true });
  for (const { 1: name = '', index } of bare.matchAll(
    /(?<=\b(?:use|inject|get)Token\(\s*["'`])([^"'`]+)/g,
  ))
    scanning.mention({
      kind: 'path',
      name,
      start: start + index,
      end: start + index + name.length,
      isUnsure: true,
    });
}
