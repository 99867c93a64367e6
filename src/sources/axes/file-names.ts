import { groupBy } from '../../data/collections.ts';
import { spaced } from '../../text/names.ts';
import { globsFor } from '../files/globs.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered } from '../files/source.ts';
import type { FileAxes } from './by-files.ts';
import { fallbacksByName, usualAxisOf, wordsOf } from './context-names.ts';
import { extraWords, schemeContexts, shareTokens } from './scheme-variants.ts';

const AXIS_FOLDER =
  /^(theme|mode|brand|contrast|density|platform|scheme|viewport)s?$|^(densit)ies$/i;
const DEFAULT_CONTEXT = /^(light|default|base|normal|comfortable)$/i;

interface Member {
  file: string;
  /** Its path inside the folder, without the ending. */
  name: string;
  paths: Set<string>;
  /** Axis → the context that its name gives. */
  contexts: Map<string, string>;
  /** Empty unless "light" or "dark" in its name gave it a mode. */
  scheme: string;
}

/** `brands/moss.json` and `brands/moss/colors.json` are brand=moss; `colors.dark.json` is mode=dark. */
function readName(member: Member): void {
  const names = member.name.split('/');
  const note = (axis: string, context: string) =>
    member.contexts.has(axis) || member.contexts.set(axis, context);
  for (let index = 0; index < names.length; index++) {
    const name = names[index] ?? '';
    const [, singular, stem] = AXIS_FOLDER.exec(name) ?? [];
    const context = names[index + 1];
    if ((singular ?? stem) && context !== undefined) {
      note(singular?.toLowerCase() ?? 'density', context);
      index++;
      continue;
    }
    const scheme = /(?:^|[^a-z])(light|dark)(?:$|[^a-z])/.exec(spaced(name))?.[1];
    if (scheme && !member.contexts.has('mode')) member.scheme = scheme;
    // `compact.json` and `space.mobile.json`, but not `compact-table.json`.
    const last = name.split('.').at(-1) ?? '';
    const isWhole = wordsOf(last).length === 1 || /^(high|low)[-_ ]?contrast$/i.test(last);
    const axis = isWhole ? usualAxisOf(last) : undefined;
    if (scheme) note('mode', scheme);
    else if (axis && axis !== 'platform') note(axis, last);
  }
}

/** `ocean-dark.json` beside `forest-dark.json`, and the same in light: what tells them apart is a second axis. */
function noteSecondAxis(members: readonly Member[]): void {
  const alone = members.filter(({ contexts }) => contexts.size === 1);
  const named = alone.flatMap((member) => {
    const rivals = alone.filter(
      (other) =>
        other !== member &&
        other.contexts.get('mode') === member.contexts.get('mode') &&
        shareTokens(member, other),
    );
    const words = new Set(rivals.flatMap((other) => extraWords(member.name, other.name)));
    return words.size ? { member, context: [...words].join('-') } : [];
  });
  const inBoth = [...groupBy(named, ({ context }) => context).values()].filter(
    (group) => new Set(group.map(({ member }) => member.scheme)).size > 1,
  );
  if (inBoth.length > 1)
    for (const { member, context } of inBoth.flat()) member.contexts.set('theme', context);
}

function membersOf({ layers }: Layered, folder: string): Member[] {
  const base = folder.replace(/[^/]*$/, '');
  const byFile = groupBy(
    layers.flatMap(({ documents }) => documents),
    ({ file }) => file,
  );
  const members = [...byFile].map(([file, documents]): Member => {
    const inner = file.startsWith(base) ? file.slice(base.length) : file;
    const paths = documents.flatMap(({ tokens, modes }) => [
      ...tokens.map(({ path }) => path),
      ...(modes?.choices.map(({ path }) => path) ?? []),
    ]);
    return {
      file,
      name: inner.replace(/(\.tokens)?\.\w+$/i, ''),
      paths: new Set(paths),
      contexts: new Map(),
      scheme: '',
    };
  });
  members.forEach(readName);
  const inScheme = members.filter(({ scheme }) => scheme);
  // Variants are told within one brand, and never between two.
  const others = ({ contexts }: Member) =>
    JSON.stringify([...contexts].filter(([axis]) => axis !== 'mode'));
  for (const group of groupBy(inScheme, others).values()) {
    const contexts = schemeContexts(group);
    for (const member of group) member.contexts.set('mode', contexts.get(member) ?? member.scheme);
  }
  noteSecondAxis(inScheme);
  return members;
}

/** The fallbacks among variants of light and dark. A brand `acme-kids` need not build on `acme`. */
function schemeFallbacks(contexts: readonly string[]): Record<string, string> {
  return fallbacksByName(
    contexts.filter((context) => /^(light|dark)\b/.test(wordsOf(context).join(' '))),
  );
}

/** The contexts of an axis whose files redefine the tokens of others, the default first. */
function rivalContexts(members: readonly Member[], axis: string): string[] {
  const owners = new Map<string, string | undefined>();
  const rivals = new Set<string | undefined>();
  for (const { contexts, paths } of members) {
    const context = contexts.get(axis);
    for (const path of paths) {
      if (owners.has(path) && owners.get(path) !== context)
        rivals.add(context).add(owners.get(path));
      owners.set(path, context);
    }
  }
  const inOrder = new Set(members.flatMap(({ contexts }) => contexts.get(axis) ?? []));
  const parents = axis === 'mode' ? schemeFallbacks([...inOrder]) : {};
  const isVariant = (context: string) => Number(Object.hasOwn(parents, context));
  const named = [...inOrder]
    .filter((context) => rivals.has(context))
    .sort((a, b) => isVariant(a) - isVariant(b));
  const isDark = named.some((context) => /^dark$/i.test(context));
  const hasDefault = named.some((context) => DEFAULT_CONTEXT.test(context));
  // A lone dark.json changes what the other files say, and those are then the light theme.
  if (
    named.length === 1 ? isDark : isDark && axis === 'mode' && !hasDefault && rivals.has(undefined)
  )
    return ['light', ...named];
  if (named.length < 2) return [];
  const first =
    named.find((context) => DEFAULT_CONTEXT.test(context)) ??
    named.find((context) => /^desktop$/i.test(context));
  return [...new Set([first ?? [], named].flat())];
}

/**
 * Finds axes in the file names of a folder. Files that define the same tokens under names such as
 * light and dark are alternatives; were they all on, the last would silently hide the others.
 */
export function guessFileAxes(layered: Layered, folder: string, loader: FileLoader): FileAxes {
  const members = layered.axes.length ? [] : membersOf(layered, folder);
  const found: FileAxes = {};
  for (const axis of new Set(members.flatMap(({ contexts }) => [...contexts.keys()]))) {
    const contexts = rivalContexts(members, axis);
    if (contexts.length === 0) continue;
    const globsOf = (context: string) => {
      const isOwn = (member: Member) => member.contexts.get(axis) === context;
      const own = members
        .filter(isOwn)
        .map(({ file }) => ({ file, folder: folderNamedAfter(file, context) }));
      return globsFor(
        own,
        members.flatMap((member) => (isOwn(member) ? [] : member.file)),
      );
    };
    const files = Object.fromEntries(contexts.map((context) => [context, globsOf(context)]));
    const fallback = schemeFallbacks(contexts);
    const options = { files, ...(Object.keys(fallback).length > 0 && { fallback }) };
    found[axis] = options;

    const evidence = `Files in ${folder} that define the same tokens are named after these contexts.`;
    loader.ledger.noteAxis(axis, evidence, { axes: { [axis]: options } });
    const message = `The files' names suggest the axis "${axis}" (${contexts.join(', ')}), and they were read so. To settle it, list each context's files in the option "axes", as "tokenscope explain" shows.`;
    loader.report({ severity: 'warning', code: 'guessed-axis', message, file: folder });
  }
  return found;
}

/** The folder around a file that has the name of its context, if there is one. */
function folderNamedAfter(file: string, context: string): string | undefined {
  const names = file.split('/').slice(0, -1);
  const index = names.findLastIndex((name) => name.toLowerCase() === context.toLowerCase());
  return index < 0 ? undefined : names.slice(0, index + 1).join('/');
}
