import { dirname, resolve } from 'node:path';
import { dig, isJsonObject, type Json, type Keys, parsePointer } from '../../../data/json.ts';
import { didYouMean } from '../../../text/suggest.ts';
import { LIMITS } from '../../../tokens/values.ts';
import { adviceForMissing, findPath, isRemote, remoteMessage } from '../../files/find-path.ts';
import type { FileLoader } from '../../files/loader.ts';
import { placeIn, type SourceFile } from '../../files/source.ts';

/** A value in a resolver document, or in a file that it refers to. */
export interface Node {
  source: SourceFile;
  keys: Keys;
  value: Json | undefined;
  /** The references that led here, to notice one that leads back. */
  trail: readonly string[];
}

export function childOf(node: Node, key: string | number): Node {
  return { ...node, keys: [...node.keys, key], value: dig(node.value, [key]) };
}

/** Follows the reference objects of a resolver (Resolver module, "Reference objects"). */
export class References {
  private budget: number = LIMITS.references;

  constructor(private readonly loader: FileLoader) {}

  report(
    node: Node,
    code: string,
    message: string,
    severity: 'error' | 'warning' = 'error',
  ): undefined {
    this.loader.report({ severity, code, message, ...placeIn(node.source, node.keys) });
    return undefined;
  }

  /**
   * The node, then what its `$ref` points at, and so on. Keys of an earlier one replace those of
   * a later one, whole. Nothing, once an error has been reported.
   */
  async follow(start: Node, mayReachModifiers = false): Promise<Node[] | undefined> {
    const chain = [start];
    for (let node = start; isJsonObject(node.value) && '$ref' in node.value;) {
      const target = await this.target(childOf(node, '$ref'), mayReachModifiers);
      if (!target) return undefined;
      chain.push((node = target));
    }
    return chain;
  }

  async target(at: Node, mayReachModifiers = false): Promise<Node | undefined> {
    const ref = at.value;
    if (typeof ref !== 'string')
      return this.report(
        at,
        'invalid-pointer',
        '$ref must be a string: a file, a #/pointer, or both.',
      );
    if (isRemote(ref)) return this.report(at, 'remote-reference', remoteMessage(ref));
    if (this.budget < 0) return undefined;
    if (this.budget-- === 0 || at.trail.length > LIMITS.depth) {
      const bounds = `more than ${LIMITS.references} references, or a chain of over ${LIMITS.depth}`;
      return this.report(at, 'limit', `The resolver expands to ${bounds}. Name each file once.`);
    }

    const [file = '', pointer = ''] = ref.split(/#(.*)/s);
    const source = file ? await this.open(file, at) : at.source;
    if (!source) return undefined;
    const keys = parsePointer(pointer);
    const isResolver = dig(source.value, ['resolutionOrder']) !== undefined;
    if (
      isResolver &&
      (keys[0] === 'resolutionOrder' || (keys[0] === 'modifiers' && !mayReachModifiers))
    ) {
      const rule =
        keys[0] === 'modifiers'
          ? 'Only resolutionOrder may refer to a modifier.'
          : 'Nothing may refer into resolutionOrder.';
      return this.report(
        at,
        'invalid-pointer',
        `"${ref}" is not allowed here. ${rule} Put the shared sources in a set.`,
      );
    }
    const id = `${source.file}#${keys.join('/')}`;
    if (at.trail.includes(id)) {
      const ring = [...at.trail.slice(at.trail.indexOf(id)), id].join(' → ');
      return this.report(
        at,
        'reference-cycle',
        `"${ref}" makes a cycle: ${ring}. Remove one of these references.`,
      );
    }
    const value = dig(source.value, keys);
    if (value === undefined) {
      const siblings = Object.keys(dig(source.value, keys.slice(0, -1)) ?? {});
      const remedy = didYouMean(keys.at(-1) ?? '', siblings) || ' Correct the pointer.';
      return this.report(
        at,
        'invalid-pointer',
        `"${ref}" points at nothing in ${source.file}.${remedy}`,
      );
    }
    return { source, keys, value, trail: [...at.trail, id] };
  }

  private async open(file: string, at: Node): Promise<SourceFile | undefined> {
    const folder = dirname(resolve(this.loader.cwd, at.source.file));
    // A reference is a URI, so a space may be written as %20.
    const path = findPath(file, folder) ?? findPath(parsePointer(`/${file}`).join('/'), folder);
    if (path) return this.loader.read(path);
    const missing = resolve(folder, file);
    this.report(
      at,
      'missing-file',
      `${this.loader.relative(missing)} does not exist. ${adviceForMissing(missing)}`,
    );
    return this.loader.noteMissing(missing);
  }
}
