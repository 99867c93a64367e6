import type { Position, SourceFile } from '../source.ts';

export interface Notice {
  code: string;
  message: string;
  position?: Position;
}

export interface Parsed extends Omit<SourceFile, 'file'> {
  warnings: Notice[];
}

/** Turns a file's text into data. Throws `UnreadableFile` when it cannot. */
export type Container = (text: string, absolutePath: string) => Parsed | Promise<Parsed>;

export function duplicateKey(key: string, first: Position, position: Position): Notice {
  const message = `The key "${key}" is also on line ${first.line}; this later one wins. Remove or rename one.`;
  return { code: 'duplicate-key', message, position };
}

export function foreignValue(keys: string[], kind: string): Notice {
  const message = `${keys.join('.') || 'The export'} is a ${kind}, and is left out. Use strings, numbers, lists and plain objects.`;
  return { code: 'not-a-token', message };
}
