import type { Json, Keys } from '../../data/json.ts';
import type { Axis, Diagnostic, Layer, Position, TokenDocument } from '../../tokens/model.ts';
import { type Place, placeAt } from '../../tokens/values.ts';

/** A parsed file, or an inline object. */
export interface SourceFile {
  /** Relative to the project, with forward slashes. */
  file: string;
  value: Json;
  /** The position of the value that `keys` lead to, or without offsets of the last one on the way that exists. */
  locate(keys: Keys): Position | undefined;
}

export interface SourceDocument extends TokenDocument {
  /** The place of a token or group, or of what `keys` lead to inside it. */
  locate(path: string, keys: Keys): Position | undefined;
}

export interface SourceLayer extends Omit<Layer, 'documents'> {
  documents: SourceDocument[];
}

/** What every input format comes to. */
export interface Layered {
  axes: Axis[];
  layers: SourceLayer[];
}

export type Report = (diagnostic: Diagnostic) => void;

/** A file that cannot be read at all. */
export class UnreadableFile extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly position?: Position,
    /** The absolute path of the file at fault, where that may be one that it imports. */
    readonly path?: string,
  ) {
    super(message);
  }
}

/** The part of a file that `keys` lead to, as a file of its own. */
export function fragmentOf(source: SourceFile, keys: Keys, value: Json): SourceFile {
  return { file: source.file, value, locate: (inner) => source.locate([...keys, ...inner]) };
}

/** The file, line and column of a diagnostic. */
export function placeIn(source: SourceFile, keys: Keys = []): Place {
  return placeAt(source.file, source.locate(keys));
}

/** A position that is good for a message, but does not say which characters hold a value. */
export function withoutOffsets(position: Position | undefined): Position | undefined {
  return position && { line: position.line, column: position.column };
}
