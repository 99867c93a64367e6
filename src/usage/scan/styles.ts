// Reads the statements of CSS, Sass and Less, wherever they stand.
import { loadsIn, type Statement, statementsOf } from '../../sources/index.ts';
import { variablesIn } from '../../text/css-variables.ts';
import { readClasses } from './classes.ts';
import { ALWAYS, HOLE } from './code.ts';
import { blanked, type Excerpt, type Scanning } from './scanning.ts';
import { type Language, Symbols } from './symbols.ts';
import { NAME_PIECE, readVariables, variableNamed } from './variables.ts';

const STRING = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'`;
const KEPT = String.raw`${STRING}|url\([^"')]*\)`;
const COMMENTS = new RegExp(String.raw`${KEPT}|(/\*[^]*?(?:\*/|$)|//.*)`, 'g');
const STRINGS = new RegExp(STRING, 'g');
const DECLARATION = new RegExp(String.raw`^([$@*]?${NAME_PIECE}+)\s*:\s*`);
const THEME = /(?<![\w-])(?:(?:--)?theme\(\s*["']?([^"'\s,/)]+)|(--spacing)\()/g;
const QUERIED = /(?<=\(\s*)--[\w-]+(?=\s*:)|(?<=style\(\s*)--[\w-]+/g;
/** Rules whose declarations describe something, and can hold no `var()`. */
const DESCRIPTORS = /^@(font-|property|counter-style|page|theme|view-transition)/;

const withoutComments = (text: string) =>
  text.includes('/')
    ? text.replace(COMMENTS, (found, comment?: string) =>
        comment ? ' '.repeat(found.length) : found,
      )
    : text;

function readLoads(scanning: Scanning, statement: Statement, { text, start }: Excerpt): void {
  const [, single] =
    /^@(?:import\s+url\(\s*["']?|(?:reference|import)\s*["'](?=[^"']*["'](?!\s*,)))([^"')]+)/.exec(
      text,
    ) ??
    /^composes\s*:.*\bfrom\s+["']([^"']+)/.exec(text) ??
    [];
  const specifiers = single
    ? [single]
    : loadsIn({ ...statement, text }).map((load) => load.specifier);
  for (const specifier of specifiers) scanning.load(specifier);
  // Tailwind's own rules read the keys `--default-…`.
  if (single === 'tailwindcss')
    scanning.mention({ kind: 'theme', name: `--default-${HOLE}`, start, end: start });
}

/** Notes what the statements read and set. Their offsets count from `offset`. */
export function readStatements(
  scanning: Scanning,
  statements: readonly Statement[],
  offset: number,
  language: Language,
): void {
  const { code, part: outer } = scanning;
  const heads = new Set(statements.map(({ parent }) => parent));
  const symbols = language === 'css' ? undefined : new Symbols(scanning, statements, language);
  for (const statement of statements) {
    const start = offset + statement.start;
    const text = withoutComments(statement.text);
    if (symbols && !statement.parent)
      scanning.part = code.part(symbols.partOf(statement) ?? ALWAYS);
    const [head, property] = (!heads.has(statement) && DECLARATION.exec(text)) || [];
    const name = property && variableNamed(property);
    const owner = name && /^(--|[$@])/.test(name) ? name : undefined;
    const within = statement.parent?.text ?? '';

    if (/^(@(import|use|forward|reference)\b|composes)/.test(text))
      readLoads(scanning, statement, { text, start });
    else if (text.startsWith('@property')) code.defined.add(text.slice('@property'.length).trim());
    else if (text.startsWith('@apply'))
      readClasses(scanning, { text: blanked(text, /^@apply|!important/g), start }, true);
    // In Sass and Less a string is often unquoted later, or is the name that a mixin sets.
    const isText = language === 'css' || name === 'content';
    const bare = { text: isText ? blanked(text, STRINGS) : text, start };
    if (name?.startsWith('--')) code.defined.add(name);
    if (name?.startsWith('--') && within.startsWith('@theme'))
      code.themeKeys.set(name, variablesIn(text));
    else readVariables(scanning, bare, { owner });
    for (const { 0: call, 1: path, 2: spacing = '', index } of text.matchAll(THEME)) {
      const key = path ?? spacing;
      const from = start + index + call.lastIndexOf(key);
      scanning.mention({ kind: 'theme', name: key, start: from, end: from + key.length, owner });
    }
    for (const { 0: asked, index } of text.startsWith('@container') ? text.matchAll(QUERIED) : [])
      scanning.mention({
        kind: 'variable',
        name: asked,
        start: start + index,
        end: start + index + asked.length,
      });
    symbols?.read(statement, { text, start }, owner);

    if (head && name && !DESCRIPTORS.test(within))
      code.values?.push({
        property: name,
        text: text.slice(head.length),
        start: start + head.length,
      });
  }
  scanning.part = outer;
}

/** Reads CSS that need not be whole or valid: a `style` attribute, or a template with holes. */
export function readLooseStyles(scanning: Scanning, { text, start }: Excerpt): void {
  // A hole on a line of its own is a mixin, and needs no semicolon.
  const ended = blanked(text, /(?<=^[ \t]*)#\{ *\}(?=[ \t]*$)/gm);
  readStatements(scanning, statementsOf(ended), start, 'css');
}
