import {
  type Definition,
  type Diagnostic,
  isJsonObject,
  type Json,
  type JsonObject,
} from '../../../tokens/model.ts';
import type { Keys } from '../../../tokens/values/references.ts';
import { placeIn, type Report, type SourceDocument, type SourceFile } from '../../files/source.ts';

/** The keys that lead to a path. Names may hold dots, so it cannot just be split. */
function keysOfPath(node: Json | undefined, path: string): string[] | undefined {
  if (!path) return [];
  if (typeof node !== 'object' || node === null) return undefined;
  const children: JsonObject = Array.isArray(node) ? Object.fromEntries(node.entries()) : node;
  for (const { index } of `${path}.`.matchAll(/\./g)) {
    const key = path.slice(0, index);
    const rest = Object.hasOwn(children, key) && keysOfPath(children[key], path.slice(index + 1));
    if (rest) return [key, ...rest];
  }
  return undefined;
}

export const childPath = (path: string, name: string): string => (path ? `${path}.${name}` : name);

/** Collects the document for a file that holds tokens as nested objects. */
export class TreeDocument {
  readonly document: SourceDocument;
  private readonly said = new Set<string>();
  private readonly paths = new Set<string>();

  constructor(
    readonly source: SourceFile,
    private readonly report: Report,
  ) {
    const locate = (path: string, keys: Keys) => {
      const start = keysOfPath(source.value, path) ?? [];
      const node = start.reduce<Json | undefined>(
        (at, key) => (isJsonObject(at) ? at[key] : undefined),
        source.value,
      );
      if (keys[0] !== '$value' && keys[0] !== '$extends') return source.locate([...start, ...keys]);
      // The same thing goes by other keys in other dialects, or by none.
      const key = [keys[0], 'value', '$ref'].find((name) => isJsonObject(node) && name in node);
      return source.locate([...start, ...(key ? [key] : []), ...keys.slice(1)]);
    };
    this.document = { file: source.file, tokens: [], groups: [], locate };
  }

  add(definition: Definition): void {
    const { path } = definition;
    if (this.paths.has(path)) {
      this.warn(
        'duplicate-token',
        path,
        `${path} is defined twice in this file; the later one wins. Rename one.`,
      );
    }
    this.paths.add(path);
    this.document.tokens.push(definition);
  }

  warn(code: string, path: string, message: string, keys: Keys = []): void {
    this.say('warning', code, path, message, keys);
  }

  /** For what a file tends to repeat on many tokens. */
  warnOnce(code: string, topic: string, path: string, message: string, keys: Keys = []): void {
    if (this.said.has(`${code} ${topic}`)) return;
    this.said.add(`${code} ${topic}`);
    this.warn(code, path, message, keys);
  }

  fail(code: string, path: string, message: string, keys: Keys = []): void {
    this.say('error', code, path, message, keys);
  }

  private say(
    severity: Diagnostic['severity'],
    code: string,
    path: string,
    message: string,
    keys: Keys,
  ) {
    const place = path
      ? { path, file: this.source.file, ...this.document.locate(path, keys) }
      : placeIn(this.source, keys);
    this.report({ severity, code, message, ...place });
  }
}
