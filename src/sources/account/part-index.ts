import type { Part } from '../files/source.ts';

/** Stands for a part that has no `keys`, and so is all of its object. */
const ALL = { has: () => true };

type KeySet = Pick<ReadonlySet<string>, 'has'>;

/** Looks up which keys of an object some parts cover. */
export class PartIndex {
  private readonly byNode = new Map<object, KeySet>();

  constructor(lists: readonly (readonly Part[])[]) {
    const several = new Map<object, Set<string>>();
    for (const parts of lists) {
      for (const { node, keys } of parts) {
        const known = this.byNode.get(node);
        if (!known || !keys) this.byNode.set(node, keys ?? ALL);
        else if (known instanceof Set && known !== keys) {
          // Readers share their sets of keys, so the first addition makes a copy.
          const joined = several.get(node) ?? new Set<string>(known);
          for (const key of keys) joined.add(key);
          several.set(node, joined);
          this.byNode.set(node, joined);
        }
      }
    }
  }

  keysOf(node: object): KeySet | undefined {
    return this.byNode.get(node);
  }

  isWhole(node: object): boolean {
    return this.byNode.get(node) === ALL;
  }

  has(node: object): boolean {
    return this.byNode.has(node);
  }
}
