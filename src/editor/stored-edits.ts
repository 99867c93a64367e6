import { isJsonObject } from '../data/json.ts';
import type { Edit } from './edits.ts';

/**
 * Of both the stored form and links. Version 2 adds `only` to an edit, and is written only where one
 * has it: a reader of version 1 would apply that edit everywhere.
 */
export const versionOf = (edits: readonly Edit[]): number =>
  edits.some(({ only }) => only) ? 2 : 1;
export const isKnownVersion = (version: unknown): boolean => version === 1 || version === 2;

export interface SavedSet {
  name: string;
  edits: readonly Edit[];
}

export interface Stored {
  edits: readonly Edit[];
  saved: readonly SavedSet[];
}

/** Several Storybooks may share an origin, as on GitHub Pages. The manager and its preview share a folder. */
export function storageKey(pathname: string): string {
  return `tokenscope:edits:${pathname.replace(/[^/]*$/, '')}`;
}

function isEdit(edit: unknown): edit is Edit {
  if (!isJsonObject(edit) || !isJsonObject(edit.when) || (edit.value ?? null) === null)
    return false;
  const { only = {} } = edit;
  return (
    isJsonObject(only) &&
    [edit.path, edit.layer, ...Object.values(edit.when), ...Object.values(only)].every(
      (name) => typeof name === 'string',
    )
  );
}

export function isEditList(edits: unknown): edits is Edit[] {
  return Array.isArray(edits) && edits.every(isEdit);
}

function isSavedList(sets: unknown): sets is SavedSet[] {
  return (
    Array.isArray(sets) &&
    sets.every((set) => isJsonObject(set) && typeof set.name === 'string' && isEditList(set.edits))
  );
}

export function writeStored({ edits, saved }: Stored): string {
  const version = versionOf([...edits, ...saved.flatMap((set) => set.edits)]);
  return JSON.stringify({ version, edits, saved });
}

/** Nothing for text that is damaged, or that a later version wrote. */
export function readStored(text: string | null): Stored | undefined {
  if (text === null) return { edits: [], saved: [] };
  try {
    const { version, edits, saved }: Record<string, unknown> = JSON.parse(text);
    return isKnownVersion(version) && isEditList(edits) && isSavedList(saved)
      ? { edits, saved }
      : undefined;
  } catch {
    return undefined;
  }
}
