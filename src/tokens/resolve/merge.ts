import type {
  Definition,
  Group,
  Layer,
  Region,
  TokenData,
  TokenDocument,
  Traits,
} from '../model.ts';
import { covers, type ThemeSpace } from '../themes/space.ts';

/** A definition or a group, and the themes in which it wins over all others at its path. */
export interface Variant<Item> {
  when: Region;
  item: Item;
  layer: Layer;
  document: TokenDocument;
  /** Reached through `$extends`; `item.path` is where it was written. */
  inherited: boolean;
}

/** A path across all themes. Its variants and `absent` never overlap, and together hold them all. */
export interface Slot<Item> {
  variants: Variant<Item>[];
  absent: readonly Region[];
}

export type Table<Item> = Map<string, Slot<Item>>;

export const TRAITS = [
  'type',
  'deprecated',
  'tier',
  'stability',
] as const satisfies (keyof Traits)[];

/** Tokens merge whole; each property of a group merges by itself. */
export interface Tables extends Record<keyof Traits | 'extends', Table<Group>> {
  tokens: Table<Definition>;
}

export function slotIn<Item>(table: Table<Item>, path: string, space: ThemeSpace): Slot<Item> {
  let slot = table.get(path);
  if (!slot) table.set(path, (slot = { variants: [], absent: space.whole }));
  return slot;
}

/** Gives `variant` those of its themes that nothing in the slot has taken yet. */
export function fill<Item>(slot: Slot<Item>, variant: Variant<Item>, space: ThemeSpace): void {
  const { taken, left } = space.split(slot.absent, variant.when);
  for (const when of taken)
    slot.variants.push(when === variant.when ? variant : { ...variant, when });
  slot.absent = left;
}

export function variantAt<Item>(
  slot: Slot<Item> | undefined,
  theme: Region,
): Variant<Item> | undefined {
  return slot?.variants.find(({ when }) => covers(when, theme));
}

/** The themes around `theme` that lack the path as it does. */
export function absenceAt(
  slot: Slot<unknown> | undefined,
  theme: Region,
  space: ThemeSpace,
): Region {
  return slot?.absent.find((region) => covers(region, theme)) ?? space.all;
}

/** Merges the layers for all themes at once: at each path, what is written last wins. */
export function mergeLayers(data: TokenData, space: ThemeSpace): Tables {
  const uses = data.layers.flatMap((layer) => {
    const when = space.ofLayer(layer);
    return layer.documents.flatMap((index) => {
      const document = data.documents[index];
      return document && when ? [{ layer, document, when }] : [];
    });
  });
  const build = <Item extends { path: string }>(itemsOf: (document: TokenDocument) => Item[]) => {
    const table: Table<Item> = new Map();
    // Paths keep the order in which they are first written.
    const slots = uses.map(({ document }) =>
      itemsOf(document).map((item) => ({ item, slot: slotIn(table, item.path, space) })),
    );
    for (const { layer, document, when } of uses.toReversed()) {
      for (const { item, slot } of slots.pop()?.reverse() ?? []) {
        if (slot.absent.length)
          fill(slot, { when, item, layer, document, inherited: false }, space);
      }
    }
    return table;
  };
  // What the top of a file says is about that file alone, so it is not merged.
  const groups = (key: keyof Traits | 'extends') =>
    build((document) => document.groups.filter((group) => group.path && group[key] !== undefined));
  return {
    tokens: build((document) => document.tokens),
    type: groups('type'),
    deprecated: groups('deprecated'),
    tier: groups('tier'),
    stability: groups('stability'),
    extends: groups('extends'),
  };
}
