import { posix } from 'node:path';
import { dig, isJsonObject, type Json, type Keys } from '../../../data/json.ts';
import { freeName } from '../../../text/free-name.ts';
import { matchName } from '../../../text/names.ts';
import { didYouMean } from '../../../text/suggest.ts';
import { placeIn, type Report, type SourceFile } from '../../files/source.ts';
import type { Workspace } from './workspace.ts';

export interface StudioTheme {
  name: string;
  group: string;
  /** The sets that are not disabled. */
  sets: Map<string, 'enabled' | 'source'>;
  /** The config lists some of its sets under an axis of its own. */
  isPartial?: boolean;
}

const label = (value: Json | undefined) =>
  typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';

/** The set that a name stands for, even after it has been moved to another folder. */
function findSet({ sets }: Workspace, name: string): string | undefined {
  if (sets.has(name)) return name;
  const names = [...sets.keys()];
  const moved = names.filter((set) => set.endsWith(`/${name}`) || set === posix.basename(name));
  return matchName(names, name) ?? (moved.length === 1 ? moved[0] : undefined);
}

/** Whether a set is a file that the config lists in another place. */
const isElsewhere = ({ elsewhere = [] }: Workspace, name: string) =>
  elsewhere.some((file) => `/${file.replace(/\.\w+$/, '')}`.endsWith(`/${name}`));

function warner(source: SourceFile, report: Report) {
  return (code: string, message: string, keys: Keys = []) =>
    report({ severity: 'warning', code, message, ...placeIn(source, keys) });
}

/** The sets that `$metadata` puts in order. */
export function readOrder(workspace: Workspace, report: Report): string[] {
  const { metadata } = workspace;
  const order = dig(metadata?.value, ['tokenSetOrder']);
  if (!metadata || !Array.isArray(order)) return [];
  const names = order.map(label);
  const stale = names.filter(
    (name) => findSet(workspace, name) === undefined && !isElsewhere(workspace, name),
  );
  if (stale.length) {
    const message = `tokenSetOrder names sets that are not loaded: ${stale.join(', ')}. Remove them, or add their files.`;
    warner(metadata, report)('unknown-set', message, ['tokenSetOrder']);
  }
  const exact = new Set(names.filter((name) => workspace.sets.has(name)));
  return names.flatMap((name) => {
    const set = findSet(workspace, name);
    return set === undefined || (set !== name && exact.has(set)) ? [] : set;
  });
}

function listIn({ metadata }: Workspace, key: string): string[] {
  const list = dig(metadata?.value, [key]);
  return Array.isArray(list) ? list.map(label) : [];
}

/** The sets that Penpot has switched on. None, where nothing says. */
export function readActiveSets(workspace: Workspace): string[] {
  return listIn(workspace, 'activeSets').flatMap((name) => findSet(workspace, name) ?? []);
}

/** Whether Penpot has a theme switched on. It lists them as `group/name`. */
export function isActive(workspace: Workspace, { group, name }: StudioTheme): boolean {
  const names = [`${group}/${name}`, ...(group === 'theme' ? [`/${name}`, name] : [])];
  return listIn(workspace, 'activeThemes').some((active) =>
    matchName(names, active.replace(/\s*\/\s*/, '/')),
  );
}

/** The themes of `$themes`. Those with no group are in the group "theme". */
export function readThemes(workspace: Workspace, report: Report): StudioTheme[] {
  const { themes: source } = workspace;
  if (!source?.value) return [];
  const warn = warner(source, report);
  if (!Array.isArray(source.value)) {
    if (!isJsonObject(source.value) || Object.keys(source.value).length)
      warn('invalid-theme', '$themes is not a list, and is ignored. Export it again.');
    return [];
  }
  const themes: StudioTheme[] = [];
  const stale = new Set<string>();
  for (const [index, theme] of source.value.entries()) {
    const name = label(dig(theme, ['name']));
    const selected = dig(theme, ['selectedTokenSets']);
    if (!name || !isJsonObject(selected)) {
      const message = `Theme ${index + 1} is left out. Give it a "name" and "selectedTokenSets".`;
      warn('invalid-theme', message, [index]);
      continue;
    }
    // Penpot keeps the sets that were switched by hand in a theme of its own.
    if (name.startsWith('__PENPOT__')) continue;
    const written = label(dig(theme, ['group'])) || 'theme';
    const groups = themes.map((other) => other.group);
    const group = matchName(groups, written) ?? written;
    const taken = themes.filter((other) => other.group === group).map((other) => other.name);
    const free = freeName(name, (one) => matchName(taken, one) !== undefined, ' ');
    if (free !== name) {
      const message = `Two themes of ${group} are named "${name}"; this one is shown as "${free}". Rename it.`;
      warn('invalid-theme', message, [index, 'name']);
    }

    const sets: StudioTheme['sets'] = new Map();
    let isPartial = false;
    for (const [setName, given] of Object.entries(selected)) {
      const status = label(given).toLowerCase();
      const set = findSet(workspace, setName);
      const keys = [index, 'selectedTokenSets', setName];
      if (status === 'disabled') continue;
      if (status !== 'enabled' && status !== 'source') {
        const message = `The theme "${name}" gives the set "${setName}" the status "${status}", so it is off. Write enabled, source or disabled.`;
        warn('invalid-theme', message, keys);
      } else if (set !== undefined) sets.set(set, status);
      else if (isElsewhere(workspace, setName)) isPartial = true;
      else if (!stale.has(setName)) {
        stale.add(setName);
        const remedy = didYouMean(setName, workspace.sets.keys()) || ' Remove it, or add its file.';
        const message = `The theme "${name}" uses the set "${setName}", which is not loaded.${remedy}`;
        warn('unknown-set', message, keys);
      }
    }
    themes.push({ name: free, group, sets, isPartial });
  }
  return themes;
}
