import { statSync } from 'node:fs';
import { NOTICE } from '../../emit/index.ts';
import { readText, UnreadableFile } from '../../sources/index.ts';
import { Code } from '../scan/code.ts';
import { isStylesheet, scan } from '../scan/scan.ts';
import type { Standing } from './scope.ts';

/** A file as it was when it was read. */
export interface ScannedFile {
  code: Code;
  /** Where `tokenscope build` wrote it: whether its default export is the tokens. */
  generated?: { isDefault: boolean };
  /** Changes when the file does. */
  stamp?: string;
}

export interface IndexedFile extends ScannedFile {
  /** Absolute, with no link in it. */
  path: string;
  /** Relative to the project. */
  file: string;
  standing: Standing;
  /** Specifier → the absolute path of the file that it names. */
  targets: Map<string, string | undefined>;
}

export function stampOf(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats && `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** Reads and scans a file. One that cannot be read says so in its `code`. */
export async function scanFile(path: string, file: string): Promise<ScannedFile> {
  const stamp = stampOf(path);
  try {
    const { text } = readText(path);
    if (!text.slice(0, 300).includes(NOTICE)) return { code: await scan(text, file), stamp };
    const code = isStylesheet(file) ? await scan(text, file) : new Code();
    return { code, stamp, generated: { isDefault: /^export default tokens\b/m.test(text) } };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const code = new Code();
    code.problem = { cause: error.message.replace(/\..*/, '') };
    return { code, stamp };
  }
}
