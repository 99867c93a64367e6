import { resolve } from 'node:path';
import type { Json } from '../../../data/json.ts';
import type { Definition, Theme } from '../../../tokens/model.ts';
import {
  type Layered,
  layerName,
  type SourceAxis,
  type SourceDocument,
  type SourceFile,
  wholeOf,
} from '../../files/source.ts';
import type { Reading } from '../format.ts';
import { isTree, type Tree } from './tree.ts';

/** The conventions of one library's themes. */
export interface Library {
  /** The evidence that an export is such a theme, as a sentence. */
  recognise(theme: Tree, source: SourceFile): string | undefined;
  /** Writes each value of the theme as a token, or says why it is left out. */
  read(theme: Tree, writer: ThemeWriter): void;
}

export type Keys = readonly string[];

/** `DEFAULT` and Theme UI's `__default` are a group's own token. */
export const pathOf = (keys: Keys): string =>
  keys
    .map((key, index) => (index > 0 && /^(DEFAULT|__default)$/.test(key) ? '$root' : key))
    .join('.');

/** A value as CSS would have it. Its `var()`s are references. */
export const asCss = (value: string | number): Pick<Definition, 'value' | 'dialect'> => ({
  value: String(value),
  dialect: 'css',
});

export const isLeaf = (value: unknown): value is string | number | boolean =>
  /^(string|number|boolean)$/.test(typeof value);

/** Collects the tokens of one theme object, and the axes that they have. */
export class ThemeWriter {
  private readonly axes = new Map<string, SourceAxis>();
  private readonly layers = new Map<string, { when: Theme; tokens: Map<string, Definition> }>();

  constructor(
    readonly source: SourceFile,
    private readonly reading: Reading,
  ) {}

  /** The absolute path of the module. */
  get path(): string {
    return resolve(this.reading.loader.cwd, this.source.file);
  }

  /** Adds an axis, or more contexts to one. */
  addAxis(axis: SourceAxis, evidence: string): void {
    const known = this.axes.get(axis.name);
    this.axes.set(axis.name, {
      ...axis,
      ...known,
      contexts: [...new Set([...(known?.contexts ?? []), ...axis.contexts])],
    });
    if (!known) this.reading.loader.ledger.noteAxis(axis.name, evidence);
  }

  add(definition: Definition, when: Theme = {}): void {
    const key = JSON.stringify(when);
    const layer = this.layers.get(key) ?? { when, tokens: new Map() };
    this.layers.set(key, layer);
    if (layer.tokens.has(definition.path))
      this.warn(
        'duplicate-token',
        definition.path,
        `${definition.path} is defined twice in this file; the later one wins. Rename one.`,
      );
    layer.tokens.set(definition.path, definition);
  }

  /** Calls `visit` for each string, number and boolean. A list is a scale by index, unless `isValue` says that it is one value. */
  eachLeaf(
    node: unknown,
    keys: Keys,
    visit: (value: Json, keys: Keys) => void,
    isValue?: (node: object, keys: Keys) => boolean,
  ): void {
    if (isLeaf(node)) visit(node, keys);
    else if (isTree(node) || Array.isArray(node)) {
      if (isValue?.(node, keys)) return visit(JSON.parse(JSON.stringify(node)), keys);
      for (const [key, child] of Object.entries(node))
        this.eachLeaf(child, [...keys, key], visit, isValue);
    }
  }

  warn(code: string, path: string, message: string, topic?: string): void {
    this.reading.loader.report({
      severity: 'warning',
      code,
      message,
      path,
      topic,
      file: this.source.file,
    });
  }

  fail(path: string, message: string): void {
    this.reading.loader.report({
      severity: 'error',
      code: 'module-error',
      message,
      path,
      file: this.source.file,
    });
  }

  finish(): Layered {
    const { source } = this;
    // The more contexts a value is for, the more specific it is.
    const layers = [...this.layers.values()].sort(
      (a, b) => Object.keys(a.when).length - Object.keys(b.when).length,
    );
    return {
      axes: [...this.axes.values()],
      layers: layers.map(({ when, tokens }) => {
        const [axis] = Object.keys(when);
        const document: SourceDocument = {
          file: source.file,
          tokens: [...tokens.values()],
          groups: [],
          taken: [wholeOf(source)],
          locate: () => undefined,
        };
        return {
          name: layerName(axis),
          when,
          documents: [document],
        };
      }),
    };
  }
}
