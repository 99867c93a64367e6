// The option `groups`: `schemes.dark.ink` becomes the value that `schemes.ink` has in dark.
import { cached, groupBy } from '../../data/collections.ts';
import { isJsonObject, type Json } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import type { Definition, Theme } from '../../tokens/model.ts';
import { ancestorsOf, asReference, parentOf, pathMatcher, pointerTo } from '../../tokens/values.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered, ModeValues, SourceDocument } from '../files/source.ts';
import { joinLayers } from '../layers/join-layers.ts';

interface Selector {
  axis: string;
  context: string;
  matches: (path: string) => boolean;
  isUsed?: boolean;
}

/** A path without the names that stand for contexts, and those contexts. */
type Move = (path: string) => { path: string; choice: Theme };

function mover(selectors: readonly Selector[]): Move {
  return (path) => {
    const choice = new Map<string, string>();
    const dropped = new Set<string>();
    const steps = [path, ...ancestorsOf(path)].reverse();
    for (const selector of selectors) {
      const group =
        choice.has(selector.axis) || !selector.matches(path)
          ? undefined
          : steps.find(selector.matches);
      if (group === undefined) continue;
      selector.isUsed = true;
      choice.set(selector.axis, selector.context);
      dropped.add(group);
    }
    if (choice.size === 0) return { path, choice: {} };
    const names = steps
      .filter((step) => !dropped.has(step))
      .map((step) => step.slice(parentOf(step).length).replace(/^\./, ''));
    return { path: names.join('.'), choice: Object.fromEntries(choice) };
  };
}

/** A reference into another context's group still means that context's value. */
function withMovedReferences(value: Json, own: Theme, move: Move): Json {
  const target = (written: string) => {
    const { path, choice } = move(written);
    const [other] = Object.entries(choice).filter(([axis, context]) => own[axis] !== context);
    return other ? `${other[0]}=${other[1]}:${path}` : path;
  };
  if (typeof value === 'string')
    return value.replace(/\{([^{}"]+)\}/g, (_, path: string) => `{${target(path)}}`);
  if (Array.isArray(value)) return value.map((item) => withMovedReferences(item, own, move));
  if (!isJsonObject(value)) return value;
  const reference = asReference(value);
  if (reference) return pointerTo({ ...reference, path: target(reference.path) });
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, withMovedReferences(part ?? null, own, move)]),
  );
}

/** Those of a document's tokens that are at `paths`, under their new paths. */
function moved(document: SourceDocument, paths: ReadonlySet<string>, move: Move): SourceDocument {
  const written = new Map<string, string>();
  const tokens = document.tokens
    .filter(({ path }) => paths.has(path))
    .map((definition): Definition => {
      const { path, choice } = move(definition.path);
      written.set(path, definition.path);
      const { value, alpha, modify, verbatim } = definition;
      const parts = withMovedReferences(
        { value: verbatim ? null : value, alpha, modify },
        choice,
        move,
      );
      const changed = Object.entries(parts ?? {}).filter(([, part]) => part !== null);
      return { ...definition, path, ...Object.fromEntries(changed) };
    });
  const groups = document.groups.filter(({ path }) => path === '');
  return {
    ...document,
    tokens,
    groups,
    modes: undefined,
    locate: (path, keys) => document.locate(written.get(path) ?? path, keys),
  };
}

function regroup(document: SourceDocument, move: Move): SourceDocument {
  if (document.tokens[0]?.dialect === 'css') return document;
  const split = (values: ModeValues): ModeValues[] =>
    [...groupBy(values.paths, (path) => JSON.stringify(move(path).choice)).values()].map(
      (paths) => {
        const { choice } = move(paths[0]);
        return {
          ...values,
          choice: Object.keys(choice).length ? choice : undefined,
          paths: paths.map((path) => move(path).path),
          read: () => moved(values.read(), new Set(paths), move),
        };
      },
    );

  const paths = document.tokens.map(({ path }) => path);
  const staying = new Set(paths.filter((path) => move(path).path === path));
  const own = {
    names: [],
    paths: paths.filter((path) => !staying.has(path)),
    repeatsBase: false,
    read: () => document,
  };
  const groups = document.groups.flatMap((group) => {
    const { path } = move(group.path);
    const base = group.extends === undefined ? undefined : move(group.extends).path;
    // A dark group that extends the light one is now the same group, and falls back by itself.
    return { ...group, path, extends: base === path ? undefined : base };
  });
  const values = [own, ...(document.modes?.values() ?? [])].flatMap(split);
  return {
    ...moved(document, staying, move),
    groups,
    modes: { choices: document.modes?.choices ?? [], values: () => values },
  };
}

/** Makes contexts of the groups that the axes' option `groups` names. */
export function axesByGroups(
  layered: Layered,
  config: TokenscopeConfig,
  { ledger, report }: FileLoader,
): Layered {
  const selectors = Object.entries(config.axes ?? {}).flatMap(([axis, { groups = {} }]) =>
    Object.entries(groups).map(([context, globs]): Selector => ({
      axis,
      context,
      matches: pathMatcher(globs),
    })),
  );
  if (selectors.length === 0) return layered;

  const added = [...groupBy(selectors, ({ axis }) => axis)].map(([name, own]) => {
    ledger.noteAxis(name, 'The config lists its groups.');
    return { name, contexts: own.map(({ context }) => context), default: own[0].context };
  });
  const { axes } = joinLayers([layered, { axes: added, layers: [] }]);
  for (const selector of selectors) {
    const axis = axes.find(({ name }) => matchName([name], selector.axis));
    selector.context = matchName(axis?.contexts ?? [], selector.context) ?? selector.context;
    selector.axis = axis?.name ?? selector.axis;
  }

  const move = mover(selectors);
  const regrouped = cached((document: SourceDocument) => regroup(document, move));
  const layers = layered.layers.map((layer) => ({
    ...layer,
    documents: layer.documents.map(regrouped),
  }));
  for (const { axis, context } of selectors.filter(({ isUsed }) => !isUsed)) {
    const message = `The option "axes.${axis}.groups.${context}" matches no token, so that context has no values from it. Correct it, or remove it.`;
    report({ severity: 'warning', code: 'no-match', message });
  }
  return { axes, layers };
}
