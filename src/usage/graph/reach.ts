// Which parts of which files a story needs, as a bundler that drops unused code would find them.
import { cached, groupBy } from '../../data/collections.ts';
import type { IndexedFile } from '../files/indexed-file.ts';
import { ALWAYS, type Part } from '../scan/code.ts';
import { isStylesheet } from '../scan/scan.ts';
import type { Origins } from './origins.ts';

interface Node {
  file: IndexedFile;
  part: Part;
  edges?: Node[];
  /** The last walk that came by. */
  walk: number;
}

/** The modules whose names a file passes on. */
const passedOn = /* @__PURE__ */ cached(({ code }: IndexedFile) => {
  const imports = [...code.exports.values()].flatMap(
    (one) => (typeof one === 'string' ? code.imports.get(one) : one)?.specifier ?? [],
  );
  return [...new Set([...code.stars, ...imports])];
});

const isBarrel = (file: IndexedFile) => passedOn(file).length > 1;

export class Reach {
  private readonly nodes = new Map<Part, Node>();
  /** What barrels load for every one of their exports. */
  private readonly shared = new Set<Node>();
  private readonly symbols: Map<string, { name: string; file: IndexedFile }[]>;
  private walks = 0;

  constructor(
    files: ReadonlyMap<string, IndexedFile>,
    private readonly origins: Origins,
    private readonly previews: readonly IndexedFile[],
  ) {
    const sheets = [...files.values()].filter(({ path }) => isStylesheet(path));
    const declared = sheets.flatMap((file) =>
      [...file.code.parts.keys()].map((name) => ({ name, file })),
    );
    this.symbols = groupBy(declared, ({ name }) => name);
  }

  /** The parts that one export of a story file needs, with its default export. Without a name, all of the file. */
  ofStory(file: IndexedFile, name?: string): Part[] {
    const exported = (one: string) => {
      const local = file.code.exports.get(one);
      return typeof local === 'object'
        ? this.imported(file, local, [])
        : this.named(file, local ?? ALWAYS);
    };
    const isKnown = name !== undefined && file.code.exports.has(name);
    const starts = isKnown ? [ALWAYS, name, 'default'].flatMap(exported) : this.whole(file);
    // A story in CSF Next imports the preview, whose styles are everyone's.
    return this.walk(starts, new Set(this.previews));
  }

  /** The parts that the preview needs, and those that barrels load. It is asked after the stories. */
  ofGlobals(): Part[] {
    const starts = this.previews.flatMap((file) => this.whole(file));
    // A first walk finds the barrels that the preview goes through.
    this.walk([...starts]);
    return this.walk([...starts, ...this.shared]);
  }

  private walk(starts: Node[], stops?: ReadonlySet<IndexedFile>): Part[] {
    const walk = ++this.walks;
    const parts: Part[] = [];
    for (let node; (node = starts.pop());) {
      if (node.walk === walk || stops?.has(node.file)) continue;
      node.walk = walk;
      parts.push(node.part);
      for (const next of (node.edges ??= this.edgesOf(node)))
        if (next.walk !== walk) starts.push(next);
    }
    return parts;
  }

  private nodeOf(file: IndexedFile, name: string): Node[] {
    const part = file.code.parts.get(name);
    if (part && !this.nodes.has(part)) this.nodes.set(part, { file, part, walk: 0 });
    const node = part && this.nodes.get(part);
    return node ? [node] : [];
  }

  /** All of a module, with what it passes on. Of a stylesheet, the rules: a mixin counts where it is included. */
  private whole(start: IndexedFile): Node[] {
    if (isStylesheet(start.path)) return this.nodeOf(start, ALWAYS);
    const files = new Set([start]);
    for (const file of files)
      for (const specifier of passedOn(file))
        files.add(this.origins.fileAt(file, specifier) ?? file);
    return [...files].flatMap((file) =>
      [...file.code.parts.keys()].flatMap((name) => this.nodeOf(file, name)),
    );
  }

  private imported(...asked: Parameters<Origins['ofMember']>): Node[] {
    return this.origins.ofMember(...asked).flatMap(({ file, local, barrels }) => {
      const effects = barrels.flatMap((barrel) => {
        const nodes = this.nodeOf(barrel, ALWAYS);
        return isBarrel(barrel) ? this.share(nodes) : nodes;
      });
      if (!file) return effects;
      const own =
        local === undefined
          ? this.whole(file)
          : [ALWAYS, local].flatMap((name) => this.nodeOf(file, name));
      return [...effects, ...own];
    });
  }

  private share(nodes: readonly Node[]): [] {
    for (const node of nodes) this.shared.add(node);
    return [];
  }

  /** What a name means in a file. Sass and Less may take theirs from any sheet, as `@import` makes them global. */
  private named(file: IndexedFile, need: string): Node[] {
    if (file.code.parts.has(need)) return this.nodeOf(file, need);
    const [local = '', ...keys] = need.split('.');
    const from = file.code.imports.get(local);
    if (from) return this.imported(file, from, keys);
    return (this.symbols.get(need) ?? []).flatMap((one) => this.nodeOf(one.file, need));
  }

  private edgesOf({ file, part }: Node): Node[] {
    const loaded = part.loads.flatMap(({ specifier, isForEffects }) => {
      const target = this.origins.fileAt(file, specifier);
      if (!target) return [];
      return isForEffects && isBarrel(target) ? this.share(this.whole(target)) : this.whole(target);
    });
    return [...[...part.needs].flatMap((need) => this.named(file, need)), ...loaded];
  }
}
