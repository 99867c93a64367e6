import { dig, isJsonObject, type Json, type JsonObject, type Keys } from '../../../data/json.ts';
import type { Foldable } from '../../../tokens/checks.ts';
import type { Definition, Position } from '../../../tokens/model.ts';
import { isMetadata, placeAt, typeOfValue } from '../../../tokens/values.ts';
import {
  type Part,
  placeIn,
  type Report,
  type SourceDocument,
  type SourceFile,
  withoutOffsets,
} from '../../files/source.ts';
import { asWritten, keysOfPath } from './locate.ts';

interface Remark {
  /** From the token to what it is about. */
  keys?: Keys;
  /** Diagnostics with the same code and topic are folded into one. */
  topic?: string;
  leftOut?: Part;
}

/** Collects the document for a file that holds tokens as nested objects. */
export class TreeDocument {
  readonly document: SourceDocument;
  /** How many diagnostics it has given. */
  remarks = 0;
  private readonly paths = new Set<string>();
  private readonly repeated = new Set<string>();
  /** Where the value of a path stands, if not under its own token's value key. */
  private readonly origins = new Map<string, () => Keys | undefined>();

  /** `valueKeys` are the keys under which the format may hold a token's value. Without one, a token is its value. */
  constructor(
    readonly source: SourceFile,
    readonly report: Report,
    private readonly valueKeys: readonly string[] = ['$value', 'value', '$ref'],
  ) {
    this.document = {
      file: source.file,
      tokens: [],
      groups: [],
      taken: [],
      locate: (path, keys) => this.locate(path, keys),
    };
  }

  /** Says that the value of `path` stands at `keys` inside the token that the file has there. */
  moveValue(path: string, keys: Keys): void {
    this.origins.set(path, () => keysOfPath(this.source.value, path)?.concat(keys.map(String)));
  }

  /** Says that the value of `path` is a part of the value of `owner`. */
  derive(path: string, owner: string, key: string): void {
    this.origins.set(path, () => this.keysOfValue(owner)?.concat(key));
  }

  private keysOfValue(path: string): Keys | undefined {
    const origin = this.origins.get(path);
    if (origin) return origin();
    const start = keysOfPath(this.source.value, path);
    const node = dig(this.source.value, start ?? []);
    return start?.concat(
      this.valueKeys.filter((key) => isJsonObject(node) && key in node).slice(0, 1),
    );
  }

  private locate(path: string, keys: Keys): Position | undefined {
    const { source } = this;
    const inValue = keys[0] === '$value';
    const start = (inValue ? undefined : keysOfPath(source.value, path)) ?? this.keysOfValue(path);
    const inner = asWritten(dig(source.value, start ?? []), keys.slice(Number(inValue)));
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

  /** Warns of what is neither a token nor a group, unless it only describes its group. */
  stray(group: JsonObject, key: string, path: string, remedy: string): void {
    if (isFact(key, group[key])) return;
    const message = `${path} is neither a token nor a group, and is left out. ${remedy}`;
    this.warn('not-a-token', path, message, { leftOut: { node: group, keys: new Set([key]) } });
  }

  /** Reports a token whose value is missing. */
  failEmpty(path: string): void {
    const message = `${path} has no value. Give it one, or remove it.`;
    this.fail('invalid-value', path, message, { keys: ['$value'] });
  }

  warn(code: string, path: string, message: string, remark: Remark = {}): void {
    this.say({ severity: 'warning', code, message }, path, remark);
  }

  fail(code: string, path: string, message: string, remark: Remark = {}): void {
    this.say({ severity: 'error', code, message }, path, remark);
  }

  private say(diagnostic: Foldable, path: string, { keys = [], topic, leftOut }: Remark) {
    const place = path
      ? { path, ...placeAt(this.source.file, this.locate(path, keys)) }
      : placeIn(this.source, keys);
    this.remarks++;
    this.report({ ...diagnostic, ...place, topic }, ...(leftOut ? [leftOut] : []));
  }
}

/** `"name": "Brand"` beside tokens is a fact about them, but `"name": "#336699"` is a value. */
export function isFact(key: string, value: Json | undefined): boolean {
  const isNumber = /^\$?(version|order|id|since)$/.test(key);
  return isMetadata(key) && (isNumber || ['boolean', undefined].includes(typeOfValue(value, '')));
}
