import type { Definition, Layer, TokenData, TokenDocument } from '../../../tokens/model.ts';
import { referencesIn } from '../../../tokens/values/references.ts';
import { replacement } from '../../../tokens/patch/replace.ts';
import { resolverOf } from '../../../tokens/resolve/resolver.ts';
import { type Edit, variantsOf } from '../../protocol/edits.ts';

/** The `file` of an edited token. */
export const EDITED = '(edited)';

/** The new definition for an edit, and each set of themes in which the old one won. */
export function placesOf(
  data: TokenData,
  edit: Edit,
): { definition: Definition; within: Record<string, string[]> }[] {
  const resolver = resolverOf(data);
  const { space } = resolver;
  return space.merge(variantsOf(data, edit).map(({ when }) => when)).map((region) => ({
    definition: replacement(resolver, edit.path, space.pick(region), edit.value),
    within: Object.fromEntries(
      space.limits(region).map(({ axis, contexts }) => [axis.name, contexts]),
    ),
  }));
}

const applied = new WeakMap<readonly Edit[], { data: TokenData; edited: TokenData }>();

/** `data` with each edit as a last layer, which is on just where the edited definition won. */
export function withEdits(data: TokenData, edits: readonly Edit[]): TokenData {
  if (edits.length === 0) return data;
  const known = applied.get(edits);
  if (known?.data === data) return known.edited;
  const documents: TokenDocument[] = [...data.documents];
  const layers: Layer[] = [...data.layers];
  for (const edit of edits) {
    for (const { definition, within } of placesOf(data, edit)) {
      const index = documents.push({ file: EDITED, tokens: [definition], groups: [] }) - 1;
      layers.push({ name: edit.layer, when: edit.when, within, documents: [index] });
    }
  }
  const edited = { ...data, documents, layers };
  applied.set(edits, { data, edited });
  return edited;
}

const referrers = new WeakMap<TokenData, Map<string, Set<string>>>();

function referrersIn(data: TokenData): Map<string, Set<string>> {
  let index = referrers.get(data);
  if (index) return index;
  referrers.set(data, (index = new Map<string, Set<string>>()));
  const resolver = resolverOf(data);
  for (const [path, { variants }] of resolver.tokens) {
    for (const reference of variants.flatMap(({ item }) => referencesIn(item))) {
      const target = resolver.aim(reference.path, resolver.space.all).path;
      index.set(target, (index.get(target) ?? new Set<string>()).add(path));
    }
  }
  return index;
}

/** The edited paths, and all that refer to them in any theme, however indirectly. */
export function reachOf(data: TokenData, edits: readonly Edit[]): Set<string> {
  const reached = new Set(edits.map(({ path }) => path));
  for (const path of reached)
    for (const referrer of referrersIn(data).get(path) ?? []) reached.add(referrer);
  return reached;
}
