import { cached } from '../../../data/collections.ts';
import { fallbacksByName } from '../../axes/context-names.ts';
import {
  type Layered,
  placeIn,
  type SourceAxis,
  type SourceDocument,
  type SourceFile,
  wholeOf,
} from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format, Reading } from '../format.ts';
import { entriesOf, walkTokens } from '../tree/entries.ts';
import { TokenReader } from '../tree/token-reader.ts';
import { readGroup } from '../tree/traits.ts';
import { claims } from './detect.ts';
import { KnownTokens } from './known-tokens.ts';
import { impliedThemes, layersOf } from './layers.ts';
import { defineStudioToken } from './read-token.ts';
import { isActive, readActiveSets, readOrder, readThemes, type StudioTheme } from './settings.ts';
import {
  evidenceOfSets,
  holdsSettings,
  settingsKind,
  type Workspace,
  workspacesOf,
} from './workspace.ts';

const knownAmong = cached((peers: readonly SourceFile[]) => {
  // A file that is listed by itself may be a whole export, or one set among the others.
  const alone =
    peers.length > 1
      ? peers.filter(
          (file) =>
            !settingsKind(file) && !holdsSettings(file) && evidenceOfSets(Object(file.value)) > 0,
        )
      : [];
  const workspaces = [
    ...workspacesOf(peers, peers),
    ...alone.flatMap((file) => workspacesOf([file], peers)),
  ];
  return new KnownTokens(workspaces.flatMap(({ sets }) => [...sets.values()]));
});

function readSet(source: SourceFile, reading: Reading): SourceDocument {
  const known = knownAmong(reading.peers);
  const reader = new TokenReader(source, reading, (entry, tree) =>
    defineStudioToken(entry, tree, known),
  );
  const { tree } = reader;
  walkTokens(source.value, {
    token: (entry) => reader.token(entry),
    group: (node, path) => readGroup(node, path, tree),
    stray: (group, key, path) => tree.stray(group, key, path, 'Write { "value": …, "type": … }.'),
  });
  return tree.document;
}

/** The themes as `$themes` states them. A set that is active and in none of them is in all. */
function statedThemes(
  workspace: Workspace,
  active: readonly string[],
  reading: Reading,
): StudioTheme[] {
  const themes = readThemes(workspace, reading.loader.report);
  const unused = active.filter((name) => !themes.some(({ sets }) => sets.has(name)));
  for (const { sets } of themes) for (const name of unused) sets.set(name, 'enabled');
  return themes.some(({ sets }) => sets.size) ? themes : [];
}

function readWorkspace(workspace: Workspace, reading: Reading): Layered {
  const { report, ledger } = reading.loader;
  for (const settings of [workspace.themes, workspace.metadata])
    if (settings?.value) ledger.settings.add(settings.value);
  const active = readActiveSets(workspace);
  const stated = statedThemes(workspace, active, reading);
  const namesOf = (themes: StudioTheme[]) => themes.flatMap(({ sets }) => [...sets.keys()]);
  const documents = new Map<string, SourceDocument>();
  const readAll = (names: string[]) => {
    for (const [name, source] of workspace.sets)
      if (names.includes(name)) documents.set(name, readSet(source, reading));
  };
  readAll(stated.length ? namesOf(stated) : [...workspace.sets.keys()]);

  const themes = stated.length ? stated : impliedThemes(documents);
  // Of the sets that all implied themes share, only the active ones are on.
  const isOff = (name: string) =>
    active.length > 0 && !active.includes(name) && themes.every(({ sets }) => sets.has(name));
  for (const name of stated.length ? [] : [...documents.keys()].filter(isOff))
    for (const { sets } of themes) sets.delete(name);

  const used = new Set(namesOf(themes));
  for (const [name, source] of workspace.sets) {
    if (used.has(name) || entriesOf(source.value).length === 0) continue;
    const message = stated.length
      ? `No theme uses the set "${name}", so its tokens are left out. Enable it in a theme to see them.`
      : `The set "${name}" is not among the activeSets, so its tokens are left out. Activate it, or use it in a theme.`;
    report(
      { severity: 'warning', code: 'unused-set', message, ...placeIn(source) },
      wholeOf(source),
    );
  }

  const order = readOrder(workspace, report);
  if (workspace.isOrdered) order.push(...documents.keys());
  const { axes, layers } = layersOf(documents, themes, order);
  const settle = (axis: SourceAxis): SourceAxis => {
    const { name, contexts } = axis;
    const own = themes.filter(({ group }) => group === name);
    const isOn = ({ sets }: StudioTheme) =>
      active.length > 0 && [...sets.keys()].every((set) => active.includes(set));
    const initial =
      (
        own.find((theme) => isActive(workspace, theme)) ??
        (stated.length ? undefined : own.find(isOn))
      )?.name ?? axis.default;
    const evidence = stated.length
      ? 'It is a group in $themes.'
      : 'Sets that define the same tokens are named after these contexts.';
    const pin = stated.length ? undefined : { axes: { [name]: { default: initial } } };
    ledger.noteAxis(name, evidence, pin);
    return {
      ...axis,
      default: initial,
      fallback: stated.length ? undefined : fallbacksByName(contexts),
    };
  };
  return { axes: axes.map(settle), layers };
}

export const tokensStudio: Format = {
  label: 'Tokens Studio',
  readsAllAtOnce: true,
  claims,
  hasOwnOrder: (files) => files.some((file) => settingsKind(file) || holdsSettings(file)),
  read(files, reading) {
    const elsewhere = reading.peers.filter((peer) => !files.includes(peer)).map(({ file }) => file);
    const workspaces = workspacesOf(files, reading.peers);
    for (const { guess, sets } of workspaces) {
      const choice = `The top-level keys of ${[...sets.values()][0]?.file} are sets, and no part of a path`;
      if (guess) reading.loader.ledger.guesses.push({ about: 'source', choice, evidence: guess });
    }
    return joinLayers(
      workspaces.map((workspace) => readWorkspace({ ...workspace, elsewhere }, reading)),
    );
  },
};
