// Writes values into CSS, Sass and Less.
import { basename } from 'node:path';
import { loadsIn, statementsInFile, statementsOf } from '../../sources/index.ts';
import { CSS_FUNCTION } from '../../text/css-functions.ts';
import { atomsOf, closerOf, piecesOf } from '../../text/css-scanner.ts';
import { cssIdent, cssVar, isSelfContained } from '../../text/css-text.ts';
import {
  definitionsOf,
  hasPath,
  type PlacedDefinition,
  tokenAcrossThemes,
} from '../../tokens/query.ts';
import {
  asReference,
  bareChannels,
  isVariableSymbol,
  referenceTo,
  toChannels,
} from '../../tokens/values.ts';
import { colorText, likeText } from './notation/colors.ts';
import { Refusal } from './refusal.ts';
import type { OpenFile } from './writable.ts';
import { type Change, firstPlaced, spanOf, type Step, type Writer } from './writer.ts';

const REFERENCE = /\{([^{}]+)\}/g;

/** Throws unless text is one value, in which a compiler finds nothing to run. */
function checkValue(text: string, { file, language }: OpenFile): void {
  if (!text.trim() || /\p{Cc}/u.test(text) || !isSelfContained(text))
    throw new Refusal(
      `The value would not stay one value in ${file}. Leave out semicolons, braces, comments, escapes and "!".`,
    );
  if (language === 'css') return;
  const atoms = atomsOf(text);
  const isCall = (atom: string) => closerOf(atom) === ')' && atom !== '(';
  const isForeign = (atom: string, index: number) =>
    isCall(atom) && (!CSS_FUNCTION.test(atom.slice(0, -1)) || atoms[index - 1] === '.');
  const bare = atoms.filter((atom) => !/^(["']|url\(.)/i.test(atom)).join('');
  if (/[@$`\\]|#\{/.test(text) || /~|\/\/|&|%\(/.test(bare) || atoms.some(isForeign))
    throw new Refusal(
      `The value would be code in ${file}, and only plain CSS or another token is saved. Write it in the file yourself.`,
    );
}

/** The side of `light-dark(a, b)` that a definition has. Its other side is another definition at the same place. */
function sideOf(file: OpenFile, { system, target }: Change) {
  const span = spanOf(file, target);
  const [call, other] = piecesOf(file.text.slice(span.start, span.end));
  if (other || call?.name.toLowerCase() !== 'light-dark' || call.inner === undefined) return span;
  const offset = target.locate()?.offsets?.start;
  const [light] = definitionsOf(system, target.definition.path).filter(
    (one) => one.file === file.file && one.locate()?.offsets?.start === offset,
  );
  const pieces = piecesOf(call.inner).map(({ text }) => text);
  const comma = pieces.slice(0, pieces.indexOf(',')).join('').length;
  const [from, to] =
    light?.definition === target.definition ? [0, comma] : [comma + 1, call.inner.length];
  const side = call.inner.slice(from, to);
  const start = span.start + call.name.length + 1 + from + side.length - side.trimStart().length;
  return { start, end: start + side.trim().length };
}

/** Whether a value stands in a Sass map or in the `with` of a load, where a comma would end it. */
function isEntry({ file, text, language }: OpenFile, { target }: Change, offset: number): boolean {
  const { symbol } = target.definition;
  if (language !== 'sass' || !symbol) return false;
  if (!isVariableSymbol(symbol)) return true;
  const around = statementsInFile(file, text).find(
    ({ start, end }) => start <= offset && offset < end,
  );
  return around?.text.startsWith('@') ?? false;
}

const valueText = ({ target: { definition } }: Change) =>
  typeof definition.value === 'string' ? definition.value : '';

export class SheetWriter implements Writer {
  constructor(private readonly file: OpenFile) {}

  replace(change: Change): Step {
    const { file } = this;
    const span = sideOf(file, change);
    const text = this.written(change, file.text.slice(span.start, span.end));
    const isList = piecesOf(text).some((piece) => piece.text === ',');
    const needsBrackets = isList && isEntry(file, change, span.start);
    return { file, splices: [{ ...span, text: needsBrackets ? `(${text})` : text }] };
  }

  add(change: Change, neighbours: readonly PlacedDefinition[]): Step {
    const { file } = this;
    const { symbol, variable } = change.after;
    const last = firstPlaced(
      neighbours
        .filter(({ definition }) =>
          symbol ? isVariableSymbol(definition.symbol) : !definition.symbol,
        )
        .reverse(),
    );
    if (!last || (symbol && !isVariableSymbol(symbol)))
      throw new Refusal(
        `${file.file} has no declaration like it to add it beside. Add it there yourself.`,
      );
    const { start, end } = spanOf(file, last);
    const [, lead = ' ', colon = ': '] =
      /(\n?[ \t]*)(?:--|[$@])[^\s:;{]+(\s*:[ \t]*)\s*$/.exec(
        file.text.slice(Math.max(0, start - 500), start),
      ) ?? [];
    const [rest = '', semicolon, comment] =
      /^[^;\n}]*?(;)([ \t]*(?:\/\/.*|\/\*.*\*\/[ \t]*)(?=\n|$))?|^(?:[ \t]*![a-z]+)*/.exec(
        file.text.slice(end, end + 2000),
      ) ?? [];
    // What a compiler made of a neighbour's value says nothing of how the team writes.
    const old = last === change.target ? file.text.slice(start, end) : valueText(change);
    const declaration = `${symbol ?? cssIdent(variable)}${colon}${this.written(change, old)}`;
    const isIndented = /\.sass$/i.test(file.file);
    // The first line of a file has no line break before it to copy.
    const breaks = lead.startsWith('\n') || !(symbol || comment) ? lead : `\n${lead}`;
    const text =
      semicolon || isIndented
        ? breaks + declaration + (semicolon ?? '')
        : `;${breaks}${declaration}`;
    return { file, splices: [{ start: end + rest.length, end: end + rest.length, text }] };
  }

  /** Adds a rule with the one declaration at the end of the file. */
  addRule(change: Change, selector: string): Step {
    const { file } = this;
    const declaration = `${cssIdent(change.after.variable)}: ${this.written(change, valueText(change))}`;
    const indent = /^[ \t]+(?=--)/m.exec(file.text)?.[0] ?? '  ';
    const head = selector.replace(/\s*\n\s*/g, '\n');
    const rule = /\.sass$/i.test(file.file)
      ? `${head}\n${indent}${declaration}`
      : `${head} {\n${indent}${declaration};\n}`;
    const end = file.text.trimEnd().length;
    return { file, splices: [{ start: end, end, text: `\n\n${rule}` }] };
  }

  /** How this file reads another token. */
  private reference({ system, after }: Change, path: string, isWhole: boolean): string {
    const { file, text, language } = this.file;
    const token = system.tokenIn(path, {}) ?? tokenAcrossThemes(system, path)[0]?.token;
    if (!token) throw new Refusal(`There is no token "${path}". Correct the path.`);
    if (!token.symbol || language === 'css')
      return isWhole && bareChannels(after) ? cssVar(token.variable) : referenceTo(token);
    const uses = statementsOf(text)
      .flatMap((statement) => loadsIn(statement))
      .filter(({ kind, as }) => kind === 'use' && as !== '*');
    const stem = (name: string) => basename(name).replace(/^_|\..*$/g, '');
    const module =
      token.file === file
        ? undefined
        : (uses.find(({ specifier }) => stem(specifier) === stem(token.file)) ??
          uses.find(({ specifier }) => !specifier.startsWith('sass:')));
    const named = token.symbol.replace('$', module ? `${module.as}.$$` : '$$');
    const symbol = uses.some(({ specifier }) => specifier === 'sass:map')
      ? named
      : named.replaceAll('map.get(', 'map-get(');
    return language === 'sass' && !after.symbol ? `#{${symbol}}` : symbol;
  }

  private written(change: Change, old: string): string {
    const { value, before, after } = change;
    const reference = asReference(value);
    if (reference) return this.reference(change, reference.path, true);
    const typed = typeof value === 'object' ? after.value : String(value);
    checkValue(
      typed.replace(REFERENCE, (whole, path: string) =>
        hasPath(change.system, path) ? '0' : whole,
      ),
      this.file,
    );
    const bare = before && bareChannels(before);
    if (bare && !/^-?[\d.]/.test(typed)) return toChannels(after.value, bare);
    const [, quote] = /^(["'])[^"']*\1$/.exec(old) ?? [];
    if (quote && after.type !== 'fontFamily' && !/["'({]/.test(typed)) return quote + typed + quote;
    if (colorText(old) && colorText(typed)) return likeText(old, typed.trim());
    return typed
      .trim()
      .replace(REFERENCE, (whole, path: string) =>
        hasPath(change.system, path) ? this.reference(change, path, false) : whole,
      );
  }
}
