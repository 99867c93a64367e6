// Sorts the names of the modes inside tokens into axes, however a file spells them.
import { groupBy } from '../../data/collections.ts';
import { counted } from '../../text/count.ts';
import { freeName } from '../../text/free-name.ts';
import { matchName } from '../../text/names.ts';
import { placeAt } from '../../tokens/values.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered, ModeChoice, SourceAxis, SourceDocument } from '../files/source.ts';
import { documentsIn } from '../files/source.ts';
import { looseName, usualAxisOf, usualDefault } from './context-names.ts';

/** The axis and context that a mode's name stands for. Nothing, where its values are left out. */
export type ContextOf = (name: string) => { axis: string; context: string } | undefined;

const contextIn = ({ contexts }: Pick<SourceAxis, 'contexts'>, name: string) =>
  contexts.find((context) => looseName(context) === looseName(name));

/** The axis that the sources or the config have already, and that a name belongs on. */
function knownAxis(name: string, siblings: readonly string[], axes: readonly SourceAxis[]) {
  const shared = (axis: SourceAxis) => siblings.filter((other) => contextIn(axis, other)).length;
  const usual = usualAxisOf(name);
  // One unusual name in common, such as "medium", may be chance.
  const isLikely = (axis: SourceAxis) =>
    usual !== undefined || shared(axis) * 2 > Math.min(siblings.length, axis.contexts.length);
  const [named] = axes
    .filter((axis) => contextIn(axis, name) && isLikely(axis))
    .sort((a, b) => shared(b) - shared(a));
  return (
    named ??
    axes.find(({ contexts }) => usual && contexts.some((context) => usualAxisOf(context) === usual))
  );
}

/** Name → a known axis, or a label that the names of one new axis share. */
function sortNames(
  choices: readonly (readonly string[])[],
  axes: readonly SourceAxis[],
): Map<string, SourceAxis | string> {
  const homes = new Map<string, SourceAxis | string>();
  const home = (name: string) => homes.get(looseName(name));
  for (const names of choices) {
    for (const name of names) {
      const found = home(name) ?? knownAxis(name, names, axes) ?? usualAxisOf(name);
      if (found) homes.set(looseName(name), found);
    }
  }
  // An unusual name goes with the names beside it. The longest lists know the most.
  for (const names of choices.toSorted((a, b) => b.length - a.length)) {
    const first = [...homes.values()].find(
      (label) => typeof label === 'string' && label.startsWith('theme'),
    );
    const shared =
      names.map(home).find(Boolean) ??
      (names.length === 1 ? first : undefined) ??
      `theme ${homes.size}`;
    for (const name of names) if (!home(name)) homes.set(looseName(name), shared);
  }
  return homes;
}

/** The context in which tokens have their own value. It is a new one if no name stands for it. */
function defaultAmong(names: string[], documents: readonly SourceDocument[]): string {
  const usual = usualDefault(names);
  if (usual !== undefined) return usual;
  const valuesFor = ({ modes }: SourceDocument, contexts: string[]) =>
    modes
      ?.values()
      .filter((values) => values.names.some((name) => contextIn({ contexts }, name))) ?? [];
  const repeating = names.find((name) =>
    documents.every((document) =>
      valuesFor(document, [name]).every(({ repeatsBase }) => repeatsBase),
    ),
  );
  const hasBase = documents.some((document) => {
    const neutral = document.modes?.values().filter((values) => values.names.length === 0) ?? [];
    const own = new Set([
      ...document.tokens.map(({ path }) => path),
      ...neutral.flatMap(({ paths }) => paths),
    ]);
    return valuesFor(document, names).some(({ paths }) => paths.some((path) => own.has(path)));
  });
  if (names.length > 1 && (repeating !== undefined || !hasBase)) return repeating ?? names[0] ?? '';
  return names.some((name) => /dark|night/i.test(name)) ? 'light' : 'default';
}

/** A token's choice of modes, in its document. */
interface Use {
  document: SourceDocument;
  choice: ModeChoice;
}

/** Values for contexts that a resolver mostly lacks were not written for it. Applying a few would mix two systems. */
function reportUnlisted(
  axis: SourceAxis,
  names: string[],
  uses: readonly Use[],
  loader: FileLoader,
) {
  const [first] = uses;
  if (!first) return;
  const { path } = first.choice;
  const count = uses.reduce((sum, { choice }) => sum + choice.names.length, 0);
  const missing = names.filter((name) => !contextIn(axis, name));
  const cause = `${path} and other tokens hold ${counted(count, 'value')} for modes, which are left out: the resolver's "${axis.name}" lacks most of those modes, such as ${missing.slice(0, 3).join(', ')}.`;
  const remedy = `To read them as its contexts, set axes: { ${JSON.stringify(axis.name)}: { contexts: {} } }.`;
  const place = placeAt(first.document.file, first.document.locate(path, []));
  loader.report({
    severity: 'warning',
    code: 'unused-modes',
    message: `${cause} ${remedy}`,
    path,
    ...place,
  });
  for (const { choice } of uses) loader.ledger.leftOut.push(choice.part);
}

/** The axes with those that modes inside tokens add to them. */
export function axesOfModes(
  layered: Layered,
  config: TokenscopeConfig,
  loader: FileLoader,
): { axes: SourceAxis[]; contextOf: ContextOf } {
  const documents = documentsIn(layered.layers);
  const uses = documents.flatMap(
    (document) => document.modes?.choices.map((choice) => ({ document, choice })) ?? [],
  );
  const choices = [...new Set(uses.map(({ choice }) => choice.names))];
  const homes = sortNames(choices, layered.axes);
  const axes = [...layered.axes];
  const found = new Map<string, { axis: string; context: string }>();

  for (const [home = '', spelt] of groupBy(new Set(choices.flat()), (name) =>
    homes.get(looseName(name)),
  )) {
    const names = spelt.filter((name) => contextIn({ contexts: spelt }, name) === name);
    const lists = new Set(choices.filter((list) => list.some((name) => spelt.includes(name))));
    const own = uses.filter(({ choice }) => lists.has(choice.names));
    const spellings = [...new Set(own.map(({ choice }) => choice.spelling))];
    const evidence = `Tokens hold a value for each under ${spellings.slice(0, 3).join(', ')}.`;
    let axis: SourceAxis;

    if (typeof home === 'string') {
      const name = freeName(home.replace(/ .*/, ''), (one) =>
        axes.some((other) => matchName([other.name], one)),
      );
      const initial = defaultAmong(names, [...new Set(own.map(({ document }) => document))]);
      axis = { name, contexts: [...new Set([initial, ...names])], default: initial };
      axes.push(axis);
      const contexts = Object.fromEntries(axis.contexts.map((context) => [context, []]));
      loader.ledger.noteAxis(name, evidence, { axes: { [name]: { contexts, default: initial } } });
    } else {
      const joined = names.filter((name) => !contextIn(home, name));
      const isDeclared = Object.entries(config.axes ?? {}).some(
        ([name, { contexts }]) => contexts && matchName([home.name], name),
      );
      if (home.isListed && !isDeclared && joined.length > 2 && joined.length * 2 > names.length) {
        reportUnlisted(home, spelt, own, loader);
        continue;
      }
      axis = { ...home, contexts: [...home.contexts, ...joined], joined };
      axes[axes.indexOf(home)] = axis;
      loader.ledger.noteAxis(axis.name, evidence);
    }
    for (const name of spelt)
      found.set(name, { axis: axis.name, context: contextIn(axis, name) ?? name });
  }
  return { axes, contextOf: (name) => found.get(name) };
}
