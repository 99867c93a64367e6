import { dig, isJsonObject, type Json, type JsonObject, type Keys } from '../../../data/json.ts';
import type { Definition, Diagnostic, Position } from '../../../tokens/model.ts';
import { placeAt } from '../../../tokens/values.ts';
import {
  placeIn,
  type Report,
  type SourceDocument,
  type SourceFile,
  withoutOffsets,
} from '../../files/source.ts';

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
  private readonly repeated = new Set<string>();

  /** `valueKeys` are the keys under which the format may hold a token's value. With none, a token is its value. */
  constructor(
    readonly source: SourceFile,
    private readonly report: Report,
    private readonly valueKeys: readonly string[] = ['$value', 'value', '$ref'],
  ) {
    this.document = {
      file: source.file,
      tokens: [],
      groups: [],
      locate: (path, keys) => this.locate(path, keys),
    };
  }

  private locate(path: string, keys: Keys): Position | undefined {
    const { source } = this;
    const start = keysOfPath(source.value, path);
    const node = dig(source.value, start ?? []);
    const [first, ...rest] = keys;
    // The engine asks by DTCG's keys, and the file may have others for the same thing.
    const spellings =
      first === '$value' ? this.valueKeys : first === '$extends' && ['$extends', '$ref'];
    const inner = spellings
      ? [...spellings.filter((key) => isJsonObject(node) && key in node).slice(0, 1), ...rest]
      : keys;
    const position = source.locate([...(start ?? []), ...inner]);
    return start && !this.repeated.has(path) ? position : withoutOffsets(position);
  }

  add(definition: Definition): void {
    const { path } = definition;
    if (this.paths.has(path)) {
      this.repeated.add(path);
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
      ? { path, ...placeAt(this.source.file, this.locate(path, keys)) }
      : placeIn(this.source, keys);
    this.report({ severity, code, message, ...place });
  }
}
