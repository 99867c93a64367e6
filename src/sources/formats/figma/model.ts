import type { Definition } from '../../../tokens/model.ts';
import type { SourceDocument } from '../../files/source.ts';

/** What an alias says about the variable that it points at. */
export interface Target {
  path: string;
  id?: string;
  collection?: string;
  /** It is in the alias's own collection. */
  isLocal?: boolean;
  /** `id` is from the same response as the variable that has it, and decides alone. */
  isExact?: boolean;
}

/** A variable in one mode. */
export interface Variable {
  /** With Figma's own type and value. For an alias, the value is a literal where one is given. */
  definition: Definition;
  id?: string;
  scopes: string[];
  target?: Target;
  /** For a colour that is composed with an opacity: that percentage, or the variable that holds it. */
  opacity?: number | Target;
  /** It is deleted, or from a library, and only there because an alias needs it. */
  isBorrowed?: boolean;
}

export interface Mode {
  name: string;
  /** Figma's own export does not say. */
  collection?: string;
  variables: Map<string, Variable>;
  document: SourceDocument;
}

export interface Collection {
  /** The default one first. */
  modes: [Mode, ...Mode[]];
  /** As Figma has it, where the files or the aliases into them tell. */
  name?: string;
  /** The folder or file that holds it and nothing else. */
  place?: string;
  /** The collections that extend it, each after its parent. */
  extensions?: Extension[];
}

/** Other values for some variables of a collection. Its modes have the names of that collection's. */
export interface Extension {
  name: string;
  /** The extension that it extends, if not the collection itself. */
  parent?: string;
  modes: Mode[];
}

/** `Moss/200` → `Moss.200` */
export const pathOfName = (name: string): string => name.replaceAll('/', '.');

export function variableIn({ modes }: Collection, path: string): Variable | undefined {
  return modes.find(({ variables }) => variables.has(path))?.variables.get(path);
}

export function pathsIn({ modes }: Collection): Set<string> {
  return new Set(modes.flatMap(({ variables }) => [...variables.keys()]));
}

export function labelOf({ name, place, modes }: Collection): string {
  return name ?? place ?? modes.map((mode) => mode.name).join(' ');
}
