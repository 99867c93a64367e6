import { posix } from 'node:path';
import type { Root } from 'postcss';
import type { Json, Keys } from '../../data/json.ts';
import type { Foldable } from '../../tokens/checks.ts';
import type { Axis, Layer, Position, Theme, TokenDocument } from '../../tokens/model.ts';
import { type Place, placeAt } from '../../tokens/values.ts';

/** A parsed file, or an inline object. */
export interface SourceFile {
  /** Relative to the project, with forward slashes. */
  file: string;
  value: Json;
  /** Set for a CSS file, whose `value` is its text. */
  stylesheet?: Root;
  /** Set for a file that a compiler turns into CSS. Its `value` is its text too. */
  language?: 'sass' | 'less';
  /** Set for a module. `value` is only as much of its export as JSON can hold. */
  module?: { text: string; exported: unknown; leftOut: Foldable[] };
  /** The position of the value that `keys` lead to, or without offsets of the last one on the way that exists. */
  locate(keys: Keys): Position | undefined;
}

/** Some keys of an object in a parsed file. Without `keys`, all of that object, or a node of a stylesheet. */
export interface Part {
  node: object;
  keys?: ReadonlySet<string>;
}

/** The values that a document's tokens have for one mode, or for several at once. */
export interface ModeValues {
  /** As the file names them, the outermost first. */
  names: string[];
  /** Contexts that the config has chosen for them already. */
  choice?: Theme;
  paths: string[];
  /** Whether each is the same as its token's own value. */
  repeatsBase: boolean;
  read: () => SourceDocument;
}

/** The modes that one token chooses among. */
export interface ModeChoice {
  path: string;
  names: readonly string[];
  /** The key under which they stand, such as `darkValue`. */
  spelling: string;
  part: Part;
}

export interface TokenModes {
  choices: ModeChoice[];
  values: () => ModeValues[];
}

export interface SourceDocument extends TokenDocument {
  /** What it was made of. Any other value in its file is reported as left out. */
  taken: Part[];
  modes?: TokenModes;
  /** The place of a token or group, or of what `keys` lead to inside it. */
  locate(path: string, keys: Keys): Position | undefined;
}

export interface SourceLayer extends Omit<Layer, 'documents'> {
  documents: SourceDocument[];
}

export interface SourceAxis extends Axis {
  /** Context → the one whose values lie beneath its own. */
  fallback?: Record<string, string | null>;
  /** The contexts that only values inside tokens name. They have no files. */
  joined?: string[];
  /** A resolver has listed its contexts. */
  isListed?: boolean;
}

/** What every input format comes to. */
export interface Layered {
  axes: SourceAxis[];
  layers: SourceLayer[];
}

/** `leftOut` is what the diagnostic accounts for, if it says why something is not read. */
export type Report = (diagnostic: Foldable, ...leftOut: Part[]) => void;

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

/** All that a file holds. */
export function wholeOf({ stylesheet, value }: SourceFile): Part {
  return { node: stylesheet ?? Object(value) };
}

/** The file, line and column of a diagnostic. */
export function placeIn(source: SourceFile, keys: Keys = []): Place {
  return placeAt(source.file, source.locate(keys));
}

/** A position that is good for a message, but does not say which characters hold a value. */
export function withoutOffsets(position: Position | undefined): Position | undefined {
  return position && { line: position.line, column: position.column };
}

/** The name of a layer that an axis switches on, or of one that is always on. Resolvers name theirs so. */
export const layerName = (axis?: string): string =>
  axis === undefined ? 'sets.tokens' : `modifiers.${axis}`;

/** The documents of some layers, each once. */
export const documentsIn = (layers: readonly SourceLayer[]): SourceDocument[] => [
  ...new Set(layers.flatMap(({ documents }) => documents)),
];

/** A file's name without its folder and its ending. */
export const stemOf = (file: string): string => posix.basename(file, posix.extname(file));

/** Whether a file lies in a folder, at any depth. Both are relative to the project. */
export const isInside = (file: string, folder: string): boolean =>
  folder === '.' ? !file.startsWith('../') : file.startsWith(`${folder}/`);
