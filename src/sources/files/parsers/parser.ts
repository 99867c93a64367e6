import type { Position } from '../../../tokens/model.ts';
import type { SourceFile } from '../source.ts';

export interface ParseWarning {
  code: string;
  message: string;
  position?: Position;
  /** An error costs a part of the file. */
  severity?: 'error' | 'warning';
  path?: string;
  topic?: string;
}

export interface Parsed extends Omit<SourceFile, 'file'> {
  warnings: ParseWarning[];
}

/** Hears of each of the project's files that a module imports, by absolute path, even if it is missing. */
export type OnImport = (path: string) => void;

/** Turns a file's text into data. Throws `UnreadableFile` when it cannot. */
export type Parser = (
  text: string,
  absolutePath: string,
  onImport: OnImport,
) => Parsed | Promise<Parsed>;

export function duplicateKey(key: string, first: Position, position: Position): ParseWarning {
  const message = `The key "${key}" is also on line ${first.line}; this later one wins. Remove or rename one.`;
  return { code: 'duplicate-key', message, position };
}

export function foreignValue(keys: string[], kind: string): ParseWarning {
  const message = `${keys.join('.') || 'The export'} is a ${kind}, and is left out. Use strings, numbers, lists and plain objects.`;
  return { code: 'not-a-token', message, topic: kind };
}
