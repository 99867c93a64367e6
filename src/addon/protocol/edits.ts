import type { Json, Layer, Theme, TokenData } from '../../tokens/model.ts';
import { resolverOf } from '../../tokens/resolve/resolver.ts';
import { themeRegion } from '../../tokens/system/create.ts';

/** Another value for one token, in the layer that defines it. */
export interface Edit {
  path: string;
  /** The layer's name and contexts. */
  layer: string;
  when: Theme;
  /** CSS text, a number, an `{alias}` or a DTCG value. */
  value: Json;
}

const contextsKey = (when: Theme) =>
  JSON.stringify(Object.entries(when).sort(([a], [b]) => (a < b ? -1 : 1)));

/** Two edits with the same key are edits of the same definition. */
export function keyOf({ path, layer, when }: Omit<Edit, 'value'>): string {
  return JSON.stringify([path, layer, contextsKey(when)]);
}

function isLayerOf(edit: Edit, layer: Layer): boolean {
  return layer.name === edit.layer && contextsKey(layer.when) === contextsKey(edit.when);
}

/** The definition that wins for `path` in `theme`, as an edit that changes nothing. `data` has no edits. */
export function definitionAt(data: TokenData, path: string, theme: Theme): Edit | undefined {
  const variant = resolverOf(data).outcome(path, themeRegion(data, theme))?.variant;
  return (
    variant && {
      path,
      layer: variant.layer.name,
      when: variant.layer.when,
      value: variant.item.value,
    }
  );
}

/** The definitions that an edit replaces, in the themes where they win. */
export function variantsOf(data: TokenData, edit: Edit) {
  return (
    resolverOf(data)
      .tokens.get(edit.path)
      ?.variants.filter(({ layer }) => isLayerOf(edit, layer)) ?? []
  );
}

/** Whether the token has gone from that layer since the edit was made. Such an edit does nothing. */
export function isOrphan(data: TokenData, edit: Edit): boolean {
  return variantsOf(data, edit).length === 0;
}

/** `edits` with `added` in place of any edits of the same definitions. */
export function mergeEdits(edits: readonly Edit[], added: readonly Edit[]): Edit[] {
  return [...new Map([...edits, ...added].map((edit) => [keyOf(edit), edit])).values()];
}
