import { cached } from '../data/collections.ts';
import type { Json } from '../data/json.ts';
import type { Layer, Region, Theme, TokenSystem } from '../tokens/model.ts';
import { patch } from '../tokens/patch.ts';
import { definitionIn, definitionsOf, type PlacedDefinition } from '../tokens/query.ts';
import { covers, spaceOf } from '../tokens/themes.ts';

/** Another value for one token, in the layer that defines it. */
export interface Edit {
  path: string;
  /** The layer's name and contexts. */
  layer: string;
  when: Theme;
  /** Further contexts to which it is limited. */
  only?: Theme;
  /** CSS text, a number, an `{alias}` or a DTCG value. */
  value: Json;
}

const contextsKey = (when: Theme) =>
  JSON.stringify(Object.entries(when).sort(([a], [b]) => (a < b ? -1 : 1)));

/** Two edits with the same key are edits of the same definition, in the same themes. */
export function editKey({ path, layer, when, only = {} }: Omit<Edit, 'value'>): string {
  return JSON.stringify([path, layer, contextsKey(when), contextsKey(only)]);
}

function isLayerOf(edit: Edit, layer: Layer): boolean {
  return layer.name === edit.layer && contextsKey(layer.when) === contextsKey(edit.when);
}

/** The definition that wins for `path` in `theme`, as an edit that changes nothing. `system` has no edits. */
export function definitionAt(system: TokenSystem, path: string, theme: Theme): Edit | undefined {
  const found = definitionIn(system, path, theme);
  return (
    found && {
      path,
      layer: found.layer.name,
      when: found.layer.when,
      value: found.definition.value,
    }
  );
}

/** The definitions that an edit replaces: those in its layer that win somewhere, the strongest first. */
export function replacedBy(system: TokenSystem, edit: Edit): PlacedDefinition[] {
  return definitionsOf(system, edit.path)
    .filter(({ layer, wins }) => wins.length > 0 && isLayerOf(edit, layer))
    .reverse();
}

/** The themes in which an edit applies: those of its limit in which the definition that it replaces wins. */
export function themesOf(system: TokenSystem, edit: Edit): Region[] {
  const space = spaceOf(system);
  const isKnown = Object.entries(edit.only ?? {}).every(([name, context]) =>
    system.axes.some((axis) => axis.name === name && axis.contexts.includes(context)),
  );
  const wins = isKnown ? replacedBy(system, edit).flatMap((definition) => definition.wins) : [];
  return space.merge(space.within(wins, [space.where(edit.only ?? {})]));
}

/** The widest first, as a later edit wins. */
export const byWidth = (edits: readonly Edit[]): Edit[] =>
  edits.toSorted((a, b) => Object.keys(a.only ?? {}).length - Object.keys(b.only ?? {}).length);

/** The edit of a token that shows in `theme`. */
export function editAt(
  system: TokenSystem,
  edits: readonly Edit[],
  path: string,
  theme: Theme,
): Edit | undefined {
  const here = spaceOf(system).ofTheme(theme);
  return byWidth(edits.filter((edit) => edit.path === path)).findLast((edit) =>
    themesOf(system, edit).some((region) => covers(region, here)),
  );
}

/** For each definition of a token that wins somewhere, an edit that gives it `value`. */
export function editsEverywhere(system: TokenSystem, path: string, value: Json): Edit[] {
  const winning = definitionsOf(system, path).filter(({ wins }) => wins.length > 0);
  return mergeEdits(
    [],
    winning.map(({ layer }) => ({ path, layer: layer.name, when: layer.when, value })),
  );
}

/** Whether the token has gone from that layer, or its context has gone, since the edit was made. Such an edit does nothing. */
export function isOrphan(system: TokenSystem, edit: Edit): boolean {
  return themesOf(system, edit).length === 0;
}

/** The `file` of an edited token. */
const EDITED = '(edited)';

/** Lays edits over `system`. They name the definitions of `editable`, which it was made from. */
export function layEdits(
  system: TokenSystem,
  editable: TokenSystem,
  edits: readonly Edit[],
): TokenSystem {
  return patch(
    system,
    byWidth(edits).map((edit) => ({ ...edit, themes: themesOf(editable, edit) })),
    EDITED,
  );
}

// Every part of the panel asks for the same edited system, which is costly to make.
const editedSystems = /* @__PURE__ */ cached((edits: readonly Edit[]) =>
  cached((system: TokenSystem) => layEdits(system, system, edits)),
);

export function withEdits(system: TokenSystem, edits: readonly Edit[]): TokenSystem {
  return editedSystems(edits)(system);
}

/** `edits` with `added` in place of any edits of the same definitions. */
export function mergeEdits(edits: readonly Edit[], added: readonly Edit[]): Edit[] {
  return [...new Map([...edits, ...added].map((edit) => [editKey(edit), edit])).values()];
}

/** Edits that come from outside, each once, and with no member that an edit does not have. */
export const plainEdits = (edits: readonly Edit[]): Edit[] =>
  mergeEdits(
    [],
    edits.map(({ path, layer, when, only, value }) => ({
      path,
      layer,
      when,
      ...(only && { only }),
      value,
    })),
  );
