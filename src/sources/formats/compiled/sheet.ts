import { basename, dirname, resolve } from 'node:path';
import { cached } from '../../../data/collections.ts';
import { unquoted } from '../../../text/css-text.ts';
import { lineAndColumn, lineStartsIn } from '../../../text/lines.ts';
import type { Position } from '../../../tokens/model.ts';
import type { TokenscopeConfig } from '../../config/types.ts';
import type { FileLoader } from '../../files/loader.ts';
import { isInstalled } from '../../files/packages.ts';
import { type Section, sectionsOf } from '../css/comments.ts';
import { candidatesFor, findImport, type Language } from './find-import.ts';
import {
  entriesOf,
  itemsOf,
  type Pair,
  type Span,
  type Statement,
  statementsInFile,
} from './scan.ts';

/** A rule that brings in another file. */
export interface Load {
  kind: 'import' | 'use' | 'forward';
  specifier: string;
  /** After `as`: a namespace, `*`, or a prefix such as `ds-*`. */
  as?: string;
  /** The variables after `with`. */
  config: Pair[];
  /** Nothing where only the compiler can tell, or nobody. */
  target?: Sheet;
}

/** A Sass or Less file, as it is written. */
export interface Sheet {
  path: string;
  /** Relative to the project. */
  file: string;
  text: string;
  statements: Statement[];
  loads: Map<Statement, Load[]>;
  sections: Section[];
}

export function loadsIn({ text, start, end }: Statement): Load[] {
  const [head, kind] = /^@(import|use|forward)\b\s*(?:\([\w\s,]*\)\s*)?/.exec(text) ?? [];
  if (!head) return [];
  if (kind === 'import') {
    const items = itemsOf({ text: text.slice(head.length), start });
    return items.map((item) => ({ kind, specifier: unquoted(item.text), config: [] }));
  }
  const specifier = /(["'])(.*?)\1/.exec(text)?.[2] ?? '';
  const from = /\bwith\s*\(/.exec(text);
  const at = from ? from.index + from[0].length - 1 : text.length;
  const config = entriesOf({ text: text.slice(at), start: start + at, end });
  const name = /["']\s+as\s+(\S+)/.exec(text.slice(0, at))?.[1];
  const usual = basename(specifier.replace(/^\w+:/, '')).replace(/^_|\..*$/g, '');
  return [
    kind === 'use'
      ? { kind, specifier, as: name ?? usual, config }
      : { kind: 'forward', specifier, as: name, config },
  ];
}

/** Opens files with all that they load, each once. The loader notes them, so they are watched. */
export class Sheets {
  /** Where imports are looked for, and the other options of Less. */
  readonly settings: { folders: string[]; options: object };
  private readonly opened = new Map<string, Sheet | undefined>();

  constructor(
    readonly language: Language,
    private readonly loader: FileLoader,
    { sass = {}, less = {} }: TokenscopeConfig,
  ) {
    const { paths, ...options } = less;
    const named = (language === 'sass' ? sass.loadPaths : paths) ?? [];
    this.settings = { folders: ['.', ...named].map((path) => resolve(loader.cwd, path)), options };
  }

  async open(path: string): Promise<Sheet | undefined> {
    if (this.opened.has(path)) return this.opened.get(path);
    const { language, loader } = this;
    const source = await loader.read(path, language);
    if (typeof source?.value !== 'string') return void this.opened.set(path, undefined);
    const { file, value: text } = source;
    const statements = statementsInFile(path, text);
    const sheet: Sheet = {
      path,
      file,
      text,
      statements,
      loads: new Map(),
      sections: sectionsOf(text),
    };
    this.opened.set(path, sheet);
    for (const statement of statements) {
      const loads = statement.text.startsWith('@') ? loadsIn(statement) : [];
      if (loads.length > 0) sheet.loads.set(statement, loads);
      for (const load of loads) {
        const found = findImport(language, load.specifier, path, this.settings.folders);
        if (found) load.target = await this.open(found);
        else if (!/[:(]/.test(load.specifier))
          // To create the file would mend the error.
          for (const missing of candidatesFor(language, resolve(dirname(path), load.specifier)))
            loader.paths.add(missing);
      }
    }
    return sheet;
  }
}

export const inPackage = ({ path }: Sheet): boolean => isInstalled(path);

export const loadsOf = ({ loads }: Sheet): Load[] => [...loads.values()].flat();

/** Some sheets, and all that they load, however indirectly. */
export function withLoaded(sheets: Iterable<Sheet>): Set<Sheet> {
  const all = new Set(sheets);
  for (const sheet of all) for (const { target } of loadsOf(sheet)) if (target) all.add(target);
  return all;
}

export const lineStartsOf = cached(({ text }: Sheet) => lineStartsIn(text));

/** Where `span` starts, with the characters of its `value` if that is given. */
export function positionIn(sheet: Sheet, { start }: Span, value?: Span): Position {
  return {
    ...lineAndColumn(lineStartsOf(sheet), start),
    ...(value && { offsets: { start: value.start, end: value.end } }),
  };
}
