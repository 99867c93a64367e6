import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { LIMITS } from '../../tokens/values/limits.ts';
import type { Diagnostic } from '../../tokens/model.ts';
import type { Parsed } from './parsers/parser.ts';
import { containerOf, EXTENSIONS } from './parsers/index.ts';
import { parseModule } from './parsers/module.ts';
import { decode } from './decode.ts';
import { type Report, type SourceFile, UnreadableFile } from './source.ts';

/**
 * The last good reading of each file, by absolute path. It stands in while the file is broken, and
 * spares a new reading while the file's stamp stays the same.
 */
export type FileMemory = Map<string, { source: SourceFile; parsed: Parsed; stamp?: string }>;

/** Some file systems keep times to two seconds, so a younger file could change unnoticed. */
const COARSEST_CLOCK_MS = 2000;

export function relativePath(cwd: string, path: string): string {
  return relative(cwd, path).split(sep).join('/') || '.';
}

/** The one place that turns a file's bytes into text. */
export function readText(path: string): ReturnType<typeof decode> {
  try {
    if (statSync(path).size <= LIMITS.fileBytes) return decode(readFileSync(path));
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : 'unknown error';
    if (code === 'ENOENT')
      throw new UnreadableFile(
        'missing-file',
        'The file does not exist. Correct the path, or create it.',
      );
    throw new UnreadableFile(
      'unreadable-file',
      `The file cannot be read (${code}). Check that it is a file, and its permissions.`,
    );
  }
  throw new UnreadableFile(
    'limit',
    `The file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB. Split it.`,
  );
}

/** Text that differs whenever the file's reading would. Nothing where that cannot be told. */
function stampOf(path: string): string | undefined {
  // A module's value also depends on what it imports.
  if (containerOf(path) === parseModule) return undefined;
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    const settled = Date.now() - Math.max(mtimeMs, ctimeMs) > COARSEST_CLOCK_MS;
    return settled ? [ino, size, mtimeMs, ctimeMs].join() : undefined;
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

async function parseFile(path: string): Promise<Parsed> {
  const container = containerOf(path);
  if (!container) {
    throw new UnreadableFile(
      'unknown-format',
      `This kind of file cannot be read. Use one of: ${EXTENSIONS.join(', ')}.`,
    );
  }
  const { text, guessed } = readText(path);
  if (!text.trim()) {
    const empty = {
      code: 'empty-file',
      message: 'The file is empty. Add tokens to it, or remove it.',
    };
    return { value: {}, locate: () => undefined, warnings: [empty] };
  }
  const parsed = await container(text, path);
  if (guessed) {
    const message =
      'The file is not UTF-8, and was read as Windows-1252. If letters look wrong, save it as UTF-8.';
    parsed.warnings.push({ code: 'guessed-encoding', message });
  }
  return parsed;
}

/** The files of one load: each is read once, and what goes wrong becomes a diagnostic. */
export class ProjectFiles {
  readonly diagnostics: Diagnostic[] = [];
  /** Absolute paths whose change can change the result, whether they exist or not. */
  readonly files = new Set<string>();
  /** Folders in which a new file can, each with the test for such a file. */
  readonly folders: { path: string; matches(file: string): boolean }[] = [];
  private readonly readings = new Map<string, SourceFile | undefined>();

  constructor(
    readonly cwd: string,
    private readonly memory?: FileMemory,
  ) {}

  readonly report: Report = (diagnostic) => {
    this.diagnostics.push(diagnostic);
  };

  relative(path: string): string {
    return relativePath(this.cwd, path);
  }

  /** Notes a file that should be there and is not, and gives its last good reading. */
  miss(path: string): SourceFile | undefined {
    this.files.add(path);
    return this.memory?.get(path)?.source;
  }

  async read(path: string): Promise<SourceFile | undefined> {
    if (!this.readings.has(path)) this.readings.set(path, await this.readAfresh(path));
    return this.readings.get(path);
  }

  private async readAfresh(path: string): Promise<SourceFile | undefined> {
    const file = this.relative(path);
    this.files.add(path);
    try {
      const stamp = this.memory && stampOf(path);
      const known = this.memory?.get(path);
      const parsed = stamp && known?.stamp === stamp ? known.parsed : await parseFile(path);
      const { warnings, ...content } = parsed;
      for (const { position, ...warning } of warnings) {
        this.report({ severity: 'warning', ...warning, file, ...position });
      }
      const source = { file, ...content };
      this.memory?.set(path, { source, parsed, stamp });
      return source;
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      this.report({
        severity: 'error',
        code: error.code,
        message: error.message,
        file,
        ...error.position,
      });
      return this.miss(path);
    }
  }
}
