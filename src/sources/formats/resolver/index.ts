import { dig, isJsonObject, type Json } from '../../../data/json.ts';
import { matchName } from '../../../text/names.ts';
import { didYouMean } from '../../../text/suggest.ts';
import type { Axis } from '../../../tokens/model.ts';
import { quoteValue } from '../../../tokens/values.ts';
import type { FileLoader } from '../../files/loader.ts';
import {
  fragmentOf,
  type Layered,
  layerName,
  type SourceDocument,
  type SourceFile,
} from '../../files/source.ts';
import type { Choice } from '../../layers/within-context.ts';
import { childOf, type Node, References } from './references.ts';

const VERSION = '2025.10';

/** Reads a source, which a context lists or else a set. */
type ReadDocuments = (source: SourceFile, choice?: Choice) => Promise<SourceDocument[]>;

export function isResolver({ file, value }: SourceFile): boolean {
  return Array.isArray(dig(value, ['resolutionOrder'])) || /(^|[./])resolver\.\w+$/i.test(file);
}

/** A property of a reference chain: the nearest one that states it. */
function property(chain: Node[], key: string): Node | undefined {
  return chain.map((node) => childOf(node, key)).find(({ value }) => value !== undefined);
}

class ResolverReader {
  readonly result: Layered = { axes: [], layers: [] };
  private readonly references: References;
  /** Names in resolutionOrder, and whether each was declared there. */
  private readonly names = new Map<string, boolean>();
  private readonly used = new Set<Json | undefined>();

  constructor(
    loader: FileLoader,
    private readonly readDocuments: ReadDocuments,
  ) {
    this.references = new References(loader);
  }

  private fail(node: Node, message: string): undefined {
    return this.references.report(node, 'invalid-resolver', message);
  }

  async read(root: Node): Promise<void> {
    const version = childOf(root, 'version');
    if (version.value !== VERSION) {
      const cause = `The resolver's version is ${quoteValue(version.value)}; it was read as ${VERSION}.`;
      this.fail(version, `${cause} Write "version": "${VERSION}".`);
    }
    const order = childOf(root, 'resolutionOrder');
    if (!Array.isArray(order.value) || order.value.length === 0) {
      return this.fail(
        order,
        'The resolver needs a resolutionOrder that lists its sets and modifiers: [{ "$ref": "#/sets/base" }].',
      );
    }
    for (const index of order.value.keys()) await this.entry(childOf(order, index));
    for (const section of [childOf(root, 'sets'), childOf(root, 'modifiers')]) {
      for (const name of isJsonObject(section.value) ? Object.keys(section.value) : []) {
        const node = childOf(section, name);
        if (this.used.has(node.value)) continue;
        const ref = `#/${node.keys.join('/')}`;
        const message = `Nothing refers to ${ref}, so its tokens are not loaded. Add { "$ref": "${ref}" } to resolutionOrder.`;
        this.references.report(node, 'unused-source', message, 'warning');
      }
    }
  }

  private async follow(node: Node, mayReachModifiers = false): Promise<Node[] | undefined> {
    const chain = await this.references.follow(node, mayReachModifiers);
    for (const { value } of chain ?? []) this.used.add(value);
    return chain;
  }

  private async entry(node: Node): Promise<void> {
    const chain = await this.follow(node, true);
    if (!chain) return;
    const [, target] = chain;
    const stated = property(chain, 'name')?.value;
    const name =
      typeof stated === 'string'
        ? stated
        : String(target?.keys.at(-1) ?? target?.source.file ?? '');
    const type = property(chain, 'type')?.value;
    const contexts = property(chain, 'contexts');
    if (!target && (!name || (type !== 'set' && type !== 'modifier'))) {
      this.fail(
        node,
        'An inline entry of resolutionOrder needs a "name", and a "type" of "set" or "modifier".',
      );
      if (!name) return;
    }
    if (this.names.has(name) && (this.names.get(name) || !target)) {
      return this.fail(
        node,
        `The name "${name}" is in resolutionOrder twice, and this entry is left out. Rename it.`,
      );
    }
    this.names.set(name, !target);

    if (contexts || type === 'modifier' || target?.keys[0] === 'modifiers')
      return this.modifier(name, chain, contexts ?? node);
    if (!property(chain, 'sources') && (!target || target.keys[0] === 'sets')) {
      return this.fail(
        chain.at(-1) ?? node,
        `The set "${name}" needs a list of "sources": [{ "$ref": "tokens.json" }].`,
      );
    }
    this.result.layers.push({
      name: `sets.${name}`,
      when: {},
      documents: await this.sourcesOf(chain),
    });
  }

  private async modifier(name: string, chain: Node[], at: Node): Promise<void> {
    const maps = (await this.follow(at)) ?? [];
    const keys = maps
      .toReversed()
      .flatMap(({ value }) => (isJsonObject(value) ? Object.keys(value) : []));
    const contexts =
      at.keys.at(-1) === 'contexts' ? [...new Set(keys)].filter((key) => key !== '$ref') : [];
    const [first] = contexts;
    if (first === undefined) {
      return this.fail(
        at,
        `The modifier "${name}" has no contexts. Add "contexts": { "light": […], "dark": […] }.`,
      );
    }
    if (contexts.length === 1) {
      const message = `The modifier "${name}" has only one context. Add another, or make it a set.`;
      this.references.report(at, 'single-context', message, 'warning');
    }

    const axis: Axis = { name, contexts, default: first };
    const wanted = property(chain, 'default');
    if (wanted) {
      const text = typeof wanted.value === 'string' ? wanted.value : quoteValue(wanted.value);
      const found = matchName(contexts, text);
      const remedy = didYouMean(text, contexts) || ` Use one of: ${contexts.join(', ')}.`;
      if (found === undefined)
        this.fail(
          wanted,
          `The default of "${name}", "${text}", is not one of its contexts; "${first}" is used.${remedy}`,
        );
      else axis.default = found;
    }
    const description = property(chain, 'description')?.value;
    if (typeof description === 'string') axis.description = description;
    this.result.axes.push(axis);

    for (const context of contexts) {
      const documents = await this.sources(property(maps, context) ?? at, { axis, context });
      this.result.layers.push({ name: layerName(name), when: { [name]: context }, documents });
    }
  }

  private async sources(node: Node, choice?: Choice): Promise<SourceDocument[]> {
    // Drafts of the resolver module named files by bare strings.
    const start = typeof node.value === 'string' ? await this.references.target(node) : node;
    const chain = start && (await this.follow(start));
    return chain ? this.sourcesOf(chain, choice) : [];
  }

  /** The documents of a list, of a set, or of tokens with any overrides beside their `$ref`. */
  private async sourcesOf(chain: Node[], choice?: Choice): Promise<SourceDocument[]> {
    const listed = property(chain, 'sources');
    const last = chain.at(-1);
    if (listed && (Array.isArray(listed.value) || last?.keys[0] === 'sets'))
      return this.sources(listed, choice);
    if (!last) return [];
    if (Array.isArray(last.value)) {
      const documents: SourceDocument[][] = [];
      for (const index of last.value.keys())
        documents.push(await this.sources(childOf(last, index), choice));
      return documents.flat();
    }
    // A stylesheet's value is its text.
    if (typeof last.value === 'string' && last.keys.length === 0)
      return this.readDocuments(last.source, choice);
    if (!isJsonObject(last.value)) {
      this.fail(
        last,
        `${quoteValue(last.value)} is no source. Write { "$ref": "tokens.json" }, or the tokens themselves.`,
      );
      return [];
    }
    const taken = new Set(['$ref']);
    const documents: SourceDocument[] = [];
    for (const source of chain.flatMap((node) => this.tokensOf(node, taken) ?? []))
      documents.unshift(...(await this.readDocuments(source, choice)));
    return documents;
  }

  /** The tokens of a node, without the keys that were `taken` by an override. */
  private tokensOf({ source, keys, value }: Node, taken: Set<string>): SourceFile | undefined {
    if (!isJsonObject(value)) return undefined;
    const entries = Object.entries(value).filter(([key]) => !taken.has(key));
    for (const [key] of entries) taken.add(key);
    if (entries.length === 0) return undefined;
    const tokens =
      entries.length === Object.keys(value).length ? value : Object.fromEntries(entries);
    return fragmentOf(source, keys, tokens);
  }
}

/** Reads a DTCG resolver. A wrong part is reported and left out, and the rest loads. */
export async function readResolver(
  source: SourceFile,
  loader: FileLoader,
  readDocuments: ReadDocuments,
): Promise<Layered> {
  const reader = new ResolverReader(loader, readDocuments);
  await reader.read({ source, keys: [], value: source.value, trail: [] });
  return reader.result;
}
