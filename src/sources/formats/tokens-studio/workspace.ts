import { posix } from 'node:path';
import { groupBy } from '../../../data/collections.ts';
import { dig, isJsonObject, type JsonObject } from '../../../data/json.ts';
import { referencesIn } from '../../../tokens/values.ts';
import { fragmentOf, isInside, type SourceFile, stemOf } from '../../files/source.ts';
import { entriesOf, isToken } from '../tree/entries.ts';
import { tallyOf } from '../tree/tally.ts';
import { withReferences } from './values.ts';

/** What the plugin syncs as one: sets, and the themes and order that go with them. */
export interface Workspace {
  sets: Map<string, SourceFile>;
  themes?: SourceFile;
  metadata?: SourceFile;
  /** The sets stand in the plugin's own order, as they do in a single file. */
  isOrdered?: boolean;
  /** The files of sets that the config lists in another place. */
  elsewhere?: string[];
  /** Why the top-level keys of a single file are sets, where nothing states it. */
  guess?: string;
}

export function settingsKind({ file }: SourceFile): 'themes' | 'metadata' | undefined {
  const stem = stemOf(file).toLowerCase();
  return (['themes', 'metadata'] as const).find((kind) => stem === `$${kind}`);
}

export const holdsSettings = ({ value }: SourceFile): boolean =>
  isJsonObject(value) && ('$themes' in value || '$metadata' in value);

/** The nearest folder around a file that has a `$themes` or `$metadata` file. */
export function rootOf({ file }: SourceFile, settings: readonly SourceFile[]): string | undefined {
  return settings
    .map((source) => posix.dirname(source.file))
    .filter((folder) => isInside(file, folder))
    .sort((a, b) => b.length - a.length)[0];
}

const topLevel = (value: JsonObject) =>
  Object.entries(value).filter(([key]) => !key.startsWith('$'));

/** Positive if the top-level keys seem to be sets: references leave out a set's name, but not a group's. */
export function evidenceOfSets(value: JsonObject, others: readonly SourceFile[] = []): number {
  const own = entriesOf(value);
  const entries = [...own, ...others.flatMap((other) => entriesOf(other.value))];
  const whole = new Set(own.map(({ path }) => path));
  const inner = new Set(topLevel(value).flatMap(([, set]) => entriesOf(set).map((e) => e.path)));
  return entries
    .flatMap((entry) => referencesIn({ path: '', value: withReferences(entry.value, inner) }))
    .reduce((sum, { path }) => sum + Number(inner.has(path)) - Number(whole.has(path)), 0);
}

/** The sets that `$metadata` and `$themes` speak of. */
export function namedSets({ themes, metadata }: Omit<Workspace, 'sets'>): unknown[] {
  const selections = [themes?.value].flat().map((theme) => dig(theme, ['selectedTokenSets']));
  return [
    ...[dig(metadata?.value, ['tokenSetOrder']) ?? []].flat(),
    ...selections.filter(isJsonObject).flatMap((selection) => Object.keys(selection)),
  ];
}

function singleFile(source: SourceFile, others: readonly SourceFile[] = []): Workspace {
  const value = isJsonObject(source.value) ? source.value : {};
  const part = (key: string) => fragmentOf(source, [key], value[key] ?? null);
  const settings = { themes: part('$themes'), metadata: part('$metadata'), isOrdered: true };
  const loose = topLevel(value).filter(([, child]) => !isJsonObject(child) || isToken(child));
  const names = topLevel(value).flatMap(([name]) =>
    loose.some(([other]) => other === name) ? [] : name,
  );
  const listed = namedSets(settings);
  const whySets = () => {
    if (names.some((name) => listed.includes(name))) return '';
    const evidence = evidenceOfSets(value, others);
    if (evidence !== 0) return evidence > 0 ? 'References leave those keys out.' : undefined;
    if (loose.length) return undefined;
    if (holdsSettings(source)) return 'The file is an export of the plugin.';
    // One token in the plugin's style, among others, does not make sets of a file's groups.
    const { own, bare, syntax, weak, tokens } = tallyOf(source);
    if (own + bare + syntax + weak === 1 && tokens > 1) return undefined;
    // "global" is the set that the plugin starts with.
    const isPair = ['light', 'dark'].every((mode) => names.some((n) => n.toLowerCase() === mode));
    return isPair || names.some((name) => /^global$|\//.test(name))
      ? 'They are named as sets are.'
      : undefined;
  };
  const guess = whySets();
  const sets =
    guess === undefined
      ? new Map([[stemOf(source.file), source]])
      : new Map(names.map((name) => [name, part(name)]));
  // Tokens that stand outside every set are one more.
  if (guess !== undefined && loose.length)
    sets.set('(top)', fragmentOf(source, [], Object.fromEntries(loose)));
  return { ...settings, sets, guess };
}

function folder(files: readonly SourceFile[], root = '.'): Workspace {
  const workspace: Workspace = { sets: new Map() };
  for (const source of files) {
    const kind = settingsKind(source);
    const path = root === '.' ? source.file : source.file.slice(root.length + 1);
    const name = posix.join(posix.dirname(path), stemOf(path));
    if (kind) workspace[kind] = source;
    else workspace.sets.set(workspace.sets.has(name) ? path : name, source);
  }
  return workspace;
}

/** `peers` are all the files in this format, whose references tell what a lone file's top-level keys are. */
export function workspacesOf(
  files: readonly SourceFile[],
  peers: readonly SourceFile[],
): Workspace[] {
  const settings = files.filter(settingsKind);
  const groups = groupBy(files, (file) => (holdsSettings(file) ? file : rootOf(file, settings)));
  return [...groups].map(([root, members]) => {
    if (typeof root === 'object') return singleFile(root);
    const [first, second] = members;
    const others = peers.filter((peer) => peer !== first);
    return root === undefined && first && !second
      ? singleFile(first, others)
      : folder(members, root);
  });
}
