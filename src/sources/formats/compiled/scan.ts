// Finds where things stand in Sass and Less. It needs no valid file, as errors are the compiler's to tell.
import { unquoted } from '../../../text/css-text.ts';
import { describing } from '../css/comments.ts';

/** Some of a file's text, without the comments and spaces at its ends. */
export interface Span {
  text: string;
  start: number;
  end: number;
}

export interface Statement extends Span {
  /** The head of the block that it stands in. */
  parent?: Statement;
}

/** A comment, a string, a bare URL, the start of an interpolation, a word, or one character. */
const PIECE =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\(\s*[^\s"')$@#][^)\n]*\)|[#@]\{|\\.|[\w$%-]+|[ \t]+|[^]/g;

const isBlank = (piece: string) => /^(\s|\/[*/])/.test(piece);

export const hasCustomProperties = (text: string): boolean =>
  /(^|[{;])[ \t]*(--|@property\b)/m.test(text);

export const withoutComments = (text: string): string =>
  text.replace(PIECE, (piece) => (/^\/[*/]/.test(piece) ? ' ' : piece));

/** Cuts text at each of `marks` that is outside brackets, and gives the parts with the mark that ends each. */
function* cut({ text, start: offset }: Omit<Span, 'end'>, marks: string) {
  let [start, end, depth] = [-1, -1, 0];
  const take = (): Span | undefined =>
    start < 0
      ? undefined
      : { text: text.slice(start, end), start: offset + start, end: offset + end };
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (depth === 0 && piece.length === 1 && marks.includes(piece)) {
      yield { span: take(), mark: piece };
      start = -1;
    } else if (!isBlank(piece)) {
      if (/^([([]|[#@]\{|\{)$/.test(piece)) depth++;
      else if (/^[)\]}]$/.test(piece)) depth = Math.max(0, depth - 1);
      if (start < 0) start = index;
      end = index + piece.length;
    }
  }
  yield { span: take(), mark: '' };
}

/** Each declaration, at-rule and head of a block, in order. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let parent: Statement | undefined;
  for (const { span, mark } of cut({ text, start: 0 }, ';{}')) {
    const statement = { ...(span ?? { text: '', start: 0, end: 0 }), parent };
    if (span) statements.push(statement);
    if (mark === '{') parent = statement;
    else if (mark === '}') parent = parent?.parent;
  }
  return statements;
}

/** The statements of a file, in the syntax that its name says. */
export const statementsInFile = (path: string, text: string): Statement[] =>
  /\.sass$/i.test(path) ? indentedStatementsOf(text) : statementsOf(text);

/** As `statementsOf`, for Sass's indented syntax, where a line is a statement. */
export function indentedStatementsOf(text: string): Statement[] {
  const open: { statement: Statement; indent: number }[] = [];
  return [...cut({ text, start: 0 }, '\n')].flatMap(({ span }) => {
    if (!span) return [];
    const indent = span.start - text.lastIndexOf('\n', span.start) - 1;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const statement = { ...span, parent: open.at(-1)?.statement };
    open.push({ statement, indent });
    return statement;
  });
}

/** A name and its value, which stand in a file as `span`. */
export interface Pair {
  name: string;
  value: Span;
  span: Span;
}

/** Reads `name: value`. The value has no flags such as `!default`. */
export function pairOf(span: Span): Pair | undefined {
  const [first] = cut(span, ':');
  if (!first?.span || !first.mark) return undefined;
  const from = span.text.indexOf(':', first.span.end - span.start) + 1;
  const [value] = cut({ text: span.text.slice(from), start: span.start + from }, '!');
  return value?.span && { name: unquoted(first.span.text), value: value.span, span };
}

/** The items of a list with commas. */
export function itemsOf(span: Omit<Span, 'end'>): Span[] {
  return [...cut(span, ',')].flatMap((item) => item.span ?? []);
}

/** The entries of a Sass map that is written out: `(a: 1, b: 2)`. */
export function entriesOf({ text, start }: Span): Pair[] {
  if (!text.startsWith('(') || !text.endsWith(')')) return [];
  return itemsOf({ text: text.slice(1, -1), start: start + 1 }).flatMap(
    (item) => pairOf(item) ?? [],
  );
}

/** SassDoc's tags, other than `@deprecated`, are no part of a description. */
const DOC_TAG = /^\s*@(?!deprecated|presenter|tokens)[a-z]+\b(?!\s*:)[^]*?(?=^\s*@|$(?![^]))/gm;

/** The comments that end right above `start`, on lines of their own. */
function commentAbove(text: string, start: number): string | undefined {
  const lineStart = text.lastIndexOf('\n', start) + 1;
  const above = text.slice(text.lastIndexOf('\n', lineStart - 2) + 1, lineStart);
  if (!/\/\/|\*\//.test(above) || text.slice(lineStart, start).trim()) return undefined;
  const lines = text
    .slice(Math.max(0, lineStart - 2000), lineStart)
    .split(/\r?\n/)
    .slice(0, -1);
  if (/\*\/\s*$/.test(lines.at(-1) ?? '')) {
    const comment = lines
      .slice(
        Math.max(
          0,
          lines.findLastIndex((line) => line.includes('/*')),
        ),
      )
      .join('\n');
    return /^\s*\/\*([^]*)\*\/\s*$/.exec(comment)?.[1];
  }
  const own = lines.slice(lines.findLastIndex((line) => !/^\s*\/\//.test(line)) + 1);
  const texts = own.map((line) => line.replace(/^\s*\/+/, ''));
  // A line for a tool may stand between a description and its variable.
  return texts.filter((line) => !/^\s*(stylelint|scss-docs|fusv|prettier)-/.test(line)).join('\n');
}

/** The comment that ends the span's last line, or else the one above it. */
export function commentOn(text: string, { start, end }: Span): string | undefined {
  const trailing = /[ \t]*[;,]?[ \t]*(?:\/\/+(.*)|\/\*(.*?)\*\/[ \t]*$)/my;
  trailing.lastIndex = end;
  const [, line, block] = trailing.exec(text) ?? [];
  return describing((line ?? block ?? commentAbove(text, start) ?? '').replace(DOC_TAG, ''));
}
