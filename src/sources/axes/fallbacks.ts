import { groupBy } from '../../data/collections.ts';
import { own } from '../../data/json.ts';
import type { FileLoader } from '../files/loader.ts';
import type { SourceAxis, SourceLayer } from '../files/source.ts';
import { fallbacksByName, wordsOf } from './context-names.ts';

/** How many fallbacks `explain` spells out. */
const SHOWN = 3;

export type Fallbacks = Readonly<Record<string, string | null>>;

/** The contexts that one falls back on, the nearest first. */
export function ancestorsIn(fallbacks: Fallbacks, context: string): string[] {
  const found = new Set<string>();
  for (let at = own(fallbacks, context); at && !found.has(at); at = own(fallbacks, at))
    found.add(at);
  return [...found];
}

/** The contexts that fall back on one, directly or through others. */
export function heirsIn(fallbacks: Fallbacks, context: string): string[] {
  return Object.keys(fallbacks).filter(
    (other) => other !== context && ancestorsIn(fallbacks, other).includes(context),
  );
}

/** How values inside tokens fall back: by their names, unless the axis says otherwise. */
export function fallbacksInTokens({ contexts, fallback }: SourceAxis): Fallbacks {
  return { ...fallbacksByName(contexts), ...fallback };
}

/** How files fall back. A context that has none takes those of the one that it is named after, or the default's. */
function fallbacksOfFiles(axis: SourceAxis): Fallbacks {
  const byName = fallbacksByName(axis.contexts);
  const joined = (axis.joined ?? []).map((context) => [
    context,
    own(byName, context) ?? axis.default,
  ]);
  return {
    ...Object.fromEntries(joined.filter(([context, other]) => context !== other)),
    ...axis.fallback,
  };
}

function inheritOn(layers: readonly SourceLayer[], axis: SourceAxis): readonly SourceLayer[] {
  const fallbacks = fallbacksOfFiles(axis);
  if (Object.keys(fallbacks).length === 0) return layers;
  const contextOf = (layer: SourceLayer) => own(layer.when, axis.name);
  const depthOf = (layer: SourceLayer) => ancestorsIn(fallbacks, contextOf(layer) ?? '').length;

  // What a context falls back on must come before it. Only layers for equally many axes change places.
  const rankOf = (layer: SourceLayer) =>
    contextOf(layer) === undefined ? 0 : Object.keys(layer.when).length;
  const queues = groupBy(
    layers.toSorted((a, b) => depthOf(a) - depthOf(b)),
    rankOf,
  );
  const sorted = layers.map((layer) => queues.get(rankOf(layer))?.shift() ?? layer);

  return sorted.map((layer) => {
    const context = contextOf(layer);
    const heirs = context === undefined ? [] : heirsIn(fallbacks, context);
    return heirs.length ? { ...layer, heirs: { ...layer.heirs, [axis.name]: heirs } } : layer;
  });
}

/** Switches each context's layers on in the contexts that fall back on it too, beneath their own. */
export function withFallbacks(
  layers: readonly SourceLayer[],
  axes: readonly SourceAxis[],
): readonly SourceLayer[] {
  return axes.reduce(inheritOn, layers);
}

/**
 * Says which contexts fall back on which. One that has no files, and is named after two contexts that
 * have, gets a warning: `dark-dimmed-high-contrast` may need the files of either.
 */
export function explainFallbacks(
  axis: SourceAxis,
  layers: readonly SourceLayer[],
  { ledger, report }: FileLoader,
): void {
  const hasModes = layers.some(({ documents }) => documents.some(({ modes }) => modes));
  const fallbacks = hasModes ? fallbacksInTokens(axis) : (axis.fallback ?? {});
  const pairs = Object.entries(fallbacks).flatMap(([context, parent]) =>
    parent ? `${context} falls back on ${parent}` : [],
  );
  const rest = pairs.length > SHOWN ? `, and ${pairs.length - SHOWN} more fall back likewise` : '';
  const evidence = `${pairs.slice(0, SHOWN).join(', ')}${rest}.`;
  if (pairs.length) ledger.noteAxis(axis.name, evidence);

  const withFiles = new Set(
    layers.flatMap(({ when, documents }) => (documents.length ? (own(when, axis.name) ?? []) : [])),
  );
  for (const context of axis.joined ?? []) {
    const [words, used] = [wordsOf(context), ancestorsIn(fallbacks, context)];
    const other = [...withFiles].find(
      (name) => !used.includes(name) && wordsOf(name).every((word) => words.includes(word)),
    );
    if (other === undefined || own(axis.fallback, context) !== undefined) continue;
    const message = `${axis.name}=${context} has no files of its own, and falls back on ${used[0] ?? axis.default}, but could as well on ${other}. Settle it in the option "axes.${axis.name}.fallback".`;
    report({ severity: 'warning', code: 'unsure-fallback', message });
  }
}
