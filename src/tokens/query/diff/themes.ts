import type { Theme, TokenSystem } from '../../model.ts';
import { type Change, changeOf } from '../../values/same-value.ts';

/** The paths whose value differs between two themes of a system, and how. */
export function diffThemes(system: TokenSystem, from: Theme, to: Theme): Map<string, Change> {
  const [before, after] = [system.resolve(from), system.resolve(to)];
  const changes = new Map<string, Change>();
  for (const path of new Set([...before.keys(), ...after.keys()])) {
    const change = changeOf(before.get(path), after.get(path));
    if (change) changes.set(path, change);
  }
  return changes;
}
