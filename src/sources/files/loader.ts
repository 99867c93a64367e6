import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { sameJson } from '../../data/delta.ts';
import { languageOf } from '../../text/style-files.ts';
import type { Foldable } from '../../tokens/checks.ts';
import type { Position } from '../../tokens/model.ts';
import { Ledger } from '../account/ledger.ts';
import { decode, type Decoded } from './decode.ts';
import { EXTENSIONS, parserOf } from './parsers/index.ts';
import { parseModule } from './parsers/module.ts';
import type { OnImport, Parsed } from './parsers/parser.ts';
import { parseStyleSource } from './parsers/style-source.ts';
import { readText, relativePath } from './read-text.ts';
import {
  type Part,
  type Report,
  type SourceFile,
  UnreadableFile,
  withoutOffsets,
} from './source.ts';

/**
 * The last good content of each file, by absolute path. It is used while the file is broken, and
 * while the file's stamp shows that it has not changed.
 */
export type FileCache = Map<string, { source: SourceFile; parsed: ParsedFile; stamp?: string }>;

type Language = SourceFile['language'];

type ParsedFile = Parsed & Pick<Decoded, 'text' | 'offsetInFile'>;

/** Some file systems keep times to two seconds, so a younger file could change unnoticed. */
const COARSEST_CLOCK_MS = 2000;

/** Text that changes whenever the file does. Nothing where that cannot be told, so the file is read again. */
function stampOf(path: string): string | undefined {
  // A module's value also depends on what it imports.
  if (parserOf(path) === parseModule) return undefined;
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    const settled = Date.now() - Math.max(mtimeMs, ctimeMs) > COARSEST_CLOCK_MS;
    return settled ? [ino, size, mtimeMs, ctimeMs].join() : undefined;
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

async function parseFile(
  path: string,
  onImport: OnImport,
  importedAs?: Language,
  bytes?: Buffer,
): Promise<ParsedFile> {
  const parser = parserOf(path) ?? (importedAs && parseStyleSource);
  if (!parser) {
    throw new UnreadableFile(
      'unknown-format',
      `This kind of file cannot be read. Use one of: ${EXTENSIONS.join(', ')}.`,
    );
  }
  const { text, guessed, offsetInFile } = bytes ? decode(bytes) : readText(path);
  // An empty partial is a common place to start from.
  if (!text.trim() && !languageOf(path)) {
    const empty = {
      code: 'empty-file',
      message: 'The file is empty. Add tokens to it, or remove it.',
    };
    return { value: {}, locate: () => undefined, warnings: [empty], text, offsetInFile };
  }
  const parsed = await parser(text, path, onImport);
  if (guessed) {
    const message =
      'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, save it as UTF-8.';
    parsed.warnings.push({ code: 'guessed-encoding', message });
  }
  return { ...parsed, text, offsetInFile };
}

/** How often, and how far apart, a file that has become empty is read again before that is believed. */
const EMPTIED = { attempts: 25, pauseMs: 10 };

/**
 * A save empties a file before it writes to it. A reading from that moment would become the last
 * good one, so a file that had text `before` gets a little time to be written.
 */
async function onceWritten(parse: () => Promise<ParsedFile>, before: ParsedFile | undefined) {
  let parsed = await parse();
  for (let left = EMPTIED.attempts; left > 0 && before?.text && !parsed.text; left--) {
    await pause(EMPTIED.pauseMs);
    parsed = await parse();
  }
  return parsed;
}

const hasErrors = ({ warnings }: Parsed) => warnings.some(({ severity }) => severity === 'error');

/** A folder that a source searches, with the test for the files that it takes from there. */
export interface GlobFolder {
  path: string;
  matches(file: string): boolean;
  /** Folders inside it that hold no match, and need no watcher. */
  skips?: (folder: string) => boolean;
}

/** The files of one load: each is read once, and what goes wrong becomes a diagnostic. */
export class FileLoader {
  readonly diagnostics: Foldable[] = [];
  readonly ledger = new Ledger();
  /** Changes the content of each data file as it is read. */
  preprocess: ((source: SourceFile) => Promise<SourceFile>) | undefined;
  /** Absolute paths whose change can change the result, whether they exist or not. */
  readonly paths = new Set<string>();
  /** Folders in which a new file can change it. */
  readonly folders: GlobFolder[] = [];
  /** The absolute paths that modules import. */
  readonly imported = new Set<string>();
  /** By absolute path, each file that has been read. */
  readonly readings = new Map<string, SourceFile | undefined>();
  /** By relative path, the files that were read as they are now, and not from their last good reading. */
  private readonly current = new Map<string, ParsedFile>();

  constructor(
    readonly cwd: string,
    /** The same for all loads of one project. */
    readonly cache?: FileCache,
    /** By absolute path, content to read in place of what the disk has. */
    readonly unsaved: ReadonlyMap<string, Buffer> = new Map(),
  ) {}

  /** A loader for the same project that has read nothing yet. */
  next(unsaved?: FileLoader['unsaved']): FileLoader {
    return new FileLoader(this.cwd, this.cache, unsaved);
  }

  /** Unsaved content has no last good reading, and never becomes one. */
  private cacheFor(path: string): FileCache | undefined {
    return this.unsaved.has(path) ? undefined : this.cache;
  }

  readonly report: Report = (diagnostic, ...leftOut) => {
    this.diagnostics.push(diagnostic);
    for (const part of leftOut) this.ledger.leftOut.push(part);
  };

  /** Notes a file that was found and is not read. `remedy` says how to have it read. */
  passOver(file: string, reason: string, remedy: string, ...leftOut: Part[]): void {
    this.ledger.passedOver.set(file, reason);
    const message = `${reason} It is passed over. ${remedy}`;
    this.report({ severity: 'warning', code: 'skipped-file', message, file }, ...leftOut);
  }

  relative(path: string): string {
    return relativePath(this.cwd, path);
  }

  /** The text from which a file's tokens came, and whether `preprocess` changed them. Nothing for a broken file. */
  contentOf(file: string): { text: string; isPreprocessed: boolean } | undefined {
    const parsed = this.current.get(file);
    const value = this.readings.get(resolve(this.cwd, file))?.value;
    return parsed && { text: parsed.text, isPreprocessed: !sameJson(parsed.value, value) };
  }

  /** A reader's position, with its offsets counted as the file has them. A broken file has none. */
  inFile(file: string, position: Position | undefined): Position | undefined {
    const offsetInFile = this.current.get(file)?.offsetInFile;
    if (!position?.offsets || !offsetInFile) return withoutOffsets(position);
    const { start, end } = position.offsets;
    return { ...position, offsets: { start: offsetInFile(start), end: offsetInFile(end) } };
  }

  /** Notes a file that should be there and is not, and gives its last good reading. */
  noteMissing(path: string): SourceFile | undefined {
    this.paths.add(path);
    return this.cacheFor(path)?.get(path)?.source;
  }

  async read(path: string, importedAs?: Language): Promise<SourceFile | undefined> {
    if (!this.readings.has(path)) this.readings.set(path, await this.readAfresh(path, importedAs));
    return this.readings.get(path);
  }

  private async readAfresh(path: string, importedAs?: Language): Promise<SourceFile | undefined> {
    const file = this.relative(path);
    this.paths.add(path);
    try {
      const cache = this.cacheFor(path);
      const stamp = cache && stampOf(path);
      const known = cache?.get(path);
      const onImport = (imported: string) => {
        this.paths.add(imported);
        this.imported.add(imported);
      };
      const parse = () => parseFile(path, onImport, importedAs, this.unsaved.get(path));
      const parsed =
        stamp && known?.stamp === stamp ? known.parsed : await onceWritten(parse, known?.parsed);
      const { warnings, value, stylesheet, language, module, locate } = parsed;
      for (const { position, ...warning } of warnings) {
        this.report({ severity: 'warning', ...warning, file, ...position });
      }
      // A stylesheet can be read around an error, but its last good content is better.
      if (known && hasErrors(parsed) && !hasErrors(known.parsed)) return known.source;
      const written = { file, value, stylesheet, language, module, locate };
      const source =
        this.preprocess && !stylesheet && !language ? await this.preprocess(written) : written;
      this.current.set(file, parsed);
      cache?.set(path, { source, parsed, stamp });
      return source;
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      const { code, message, position } = error;
      this.report({
        severity: 'error',
        code,
        message,
        file: this.relative(error.path ?? path),
        ...position,
      });
      const kept = this.noteMissing(path);
      if (!kept) this.ledger.passedOver.set(file, message);
      return kept;
    }
  }
}
