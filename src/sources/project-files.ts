import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { LIMITS } from '../tokens/limits.ts';
import type { Diagnostic } from '../tokens/model.ts';
import type { Parsed } from './containers/container.ts';
import { containerOf, EXTENSIONS } from './containers/index.ts';
import { decode } from './decode.ts';
import { type Report, type SourceFile, UnreadableFile } from './source.ts';

/** The last good reading of each file, by absolute path. It stands in while the file is broken. */
export type FileMemory = Map<string, SourceFile>;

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
    return this.memory?.get(path);
  }

  async read(path: string): Promise<SourceFile | undefined> {
    if (!this.readings.has(path)) this.readings.set(path, await this.readAfresh(path));
    return this.readings.get(path);
  }

  private async readAfresh(path: string): Promise<SourceFile | undefined> {
    const file = this.relative(path);
    this.files.add(path);
    try {
      const { warnings, ...parsed } = await parseFile(path);
      for (const { position, ...warning } of warnings) {
        this.report({ severity: 'warning', ...warning, file, ...position });
      }
      const source = { file, ...parsed };
      this.memory?.set(path, source);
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
