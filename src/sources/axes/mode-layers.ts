import { cached, groupBy } from '../../data/collections.ts';
import { own } from '../../data/json.ts';
import type { ModeValues, SourceAxis, SourceDocument, SourceLayer } from '../files/source.ts';
import { layerName } from '../files/source.ts';
import { ancestorsIn, fallbacksInTokens, heirsIn } from './fallbacks.ts';
import type { ContextOf } from './mode-axes.ts';

/** Contexts that must all be chosen. Two of one axis never are. */
type Choice = [axis: string, context: string][];

interface Piece {
  choice: Choice;
  document: SourceDocument;
}

function choiceOf({ names, choice = {} }: ModeValues, contextOf: ContextOf): Choice | undefined {
  const found = names.flatMap((name) => contextOf(name) ?? []);
  if (found.length < names.length) return undefined;
  const pairs: Choice = [
    ...Object.entries(choice),
    ...found.map(({ axis, context }): Choice[number] => [axis, context]),
  ];
  return [...new Map(pairs.map((pair) => [pair.join('\n'), pair])).values()];
}

/** A token with no value of its own has its default context's wherever no other applies. */
function piecesOf(
  host: SourceDocument,
  axes: readonly SourceAxis[],
  contextOf: ContextOf,
): Piece[] {
  const { choices = [] } = host.modes ?? {};
  if (
    choices.length > 0 &&
    choices.every(({ names: [first] }) => first !== undefined && !contextOf(first))
  )
    return [];
  const values = host.modes?.values() ?? [];
  const neutral = values.filter(({ names, choice }) => names.length === 0 && !choice);
  const based = new Set([
    ...host.tokens.map(({ path }) => path),
    ...neutral.flatMap(({ paths }) => paths),
  ]);
  const isDefault = ([name, context]: Choice[number], _: number, all: Choice) =>
    all.filter(([other]) => other === name).length === 1 &&
    axes.some((axis) => axis.name === name && axis.default === context);

  return values.flatMap((one) => {
    const choice = choiceOf(one, contextOf);
    if (!choice) return [];
    const document = one.read();
    if (!choice.some(isDefault)) return { choice, document };
    const part = (hasBase: boolean) => ({
      ...document,
      tokens: document.tokens.filter(({ path }) => based.has(path) === hasBase),
    });
    return [
      { choice: choice.filter((...pair) => !isDefault(...pair)), document: part(false) },
      { choice, document: part(true) },
    ].filter((piece, index) => index === 0 || piece.document.tokens.length > 0);
  });
}

/** The layer for values that need a choice of contexts beyond those of `host`. */
function narrowed(
  host: SourceLayer,
  choice: Choice,
  axes: readonly SourceAxis[],
): Omit<SourceLayer, 'documents'> {
  const allowed = new Map(
    Object.entries(host.when).map(([axis, context]) => [
      axis,
      [context, ...(own(host.heirs, axis) ?? [])],
    ]),
  );
  for (const [name, context] of choice) {
    const axis = axes.find((other) => other.name === name);
    const wanted = [context, ...(axis ? heirsIn(fallbacksInTokens(axis), context) : [])];
    allowed.set(
      name,
      wanted.filter((one) => allowed.get(name)?.includes(one) ?? true),
    );
  }
  const entries = [...allowed];
  const heirs = entries.flatMap(([axis, [, ...rest]]) => (rest.length ? [[axis, rest]] : []));
  const never = entries.filter(([, contexts]) => contexts.length === 0);
  return {
    name: layerName(choice[0]?.[0]),
    when: Object.fromEntries(
      entries.flatMap(([axis, [first]]) => (first === undefined ? [] : [[axis, first]])),
    ),
    heirs: heirs.length ? Object.fromEntries(heirs) : undefined,
    within: never.length ? Object.fromEntries(never) : undefined,
  };
}

const modePaths = ({ modes }: SourceDocument) =>
  modes?.values().flatMap(({ paths }) => paths) ?? [];

/** Cuts documents where one redefines a token that has modes, as it must override those too. */
function runsOf(documents: readonly SourceDocument[]): SourceDocument[][] {
  const runs: SourceDocument[][] = [[]];
  const withModes = new Set<string>();
  for (const document of documents) {
    const held = modePaths(document);
    if (
      document.tokens.some(({ path }) => withModes.has(path)) ||
      held.some((path) => withModes.has(path))
    ) {
      runs.push([]);
      withModes.clear();
    }
    runs.at(-1)?.push(document);
    for (const path of held) withModes.add(path);
  }
  return runs;
}

/** Gives the values that tokens hold for modes layers of their own, right after those tokens. */
export function layerModes(
  layers: readonly SourceLayer[],
  axes: readonly SourceAxis[],
  contextOf: ContextOf,
): SourceLayer[] {
  const pieces = cached((document: SourceDocument) =>
    document.modes ? piecesOf(document, axes, contextOf) : [],
  );
  const fallbacks = new Map(axes.map((axis) => [axis.name, fallbacksInTokens(axis)]));
  // More contexts are more specific, and so is one that falls back on another.
  const rankOf = (choice: Choice) =>
    choice.reduce(
      (rank, [axis, context]) =>
        rank + 1000 + ancestorsIn(fallbacks.get(axis) ?? {}, context).length,
      0,
    );

  return layers.flatMap((layer) => {
    if (layer.documents.every((document) => pieces(document).length === 0)) return layer;
    return runsOf(layer.documents).flatMap((run) => {
      const always = (document: SourceDocument) =>
        pieces(document).flatMap((piece) => (piece.choice.length ? [] : piece.document));
      const chosen = run.flatMap(pieces).filter(({ choice }) => choice.length > 0);
      const groups = [...groupBy(chosen, ({ choice }) => JSON.stringify(choice)).values()];
      return [
        { ...layer, documents: run.flatMap((document) => [document, ...always(document)]) },
        ...groups
          .sort(([a], [b]) => rankOf(a.choice) - rankOf(b.choice))
          .map((group) => ({
            ...narrowed(layer, group[0].choice, axes),
            documents: group.map(({ document }) => document),
          })),
      ];
    });
  });
}
