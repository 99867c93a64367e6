import { groupBy } from '../../../src/data/collections.ts';
import { parentOf } from '../../../src/tokens/values.ts';
import type { ShownToken } from '../../data/catalog.ts';

/** The group that a token, or another group, is in. */
export type GroupOf = (path: string, isGroup?: boolean) => string;

/** Fewer tokens than this are quicker to read as one list: at the top, and inside a group. */
const [LONG_LIST, LONG_GROUP] = [16, 60];

/**
 * A long list of flat names, such as a stylesheet's, is grouped by the first word that sets them
 * apart, and a long group by the next: `sl-color-red` and `sl-color-blue` are in `sl-color`.
 */
export function groupsFor(tokens: readonly ShownToken[]): GroupOf {
  const paths = tokens.map(({ path }) => path).filter((path) => !path.includes('.'));
  if (paths.length < LONG_LIST || paths.length * 2 <= tokens.length) return parentOf;
  const dash =
    paths.filter((path) => path.includes('--', 1)).length > paths.length / 2 ? '--' : '-';
  const [ofTokens, ofGroups] = [new Map<string, string>(), new Map<string, string>()];

  function split(members: readonly string[], group: string, words: number): void {
    const stems = groupBy(members, (path) => path.split(dash, words).join(dash));
    for (const [stem, own] of stems) {
      const isSame =
        own.length > 1 && own.length > members.length * 0.9 && own.some((path) => path !== stem);
      // A word that nearly all of them have sets nothing apart.
      if (isSame) split(own, group, words + 1);
      else {
        const isGroup = own.length > 1 && stem !== group;
        if (isGroup) ofGroups.set(stem, group);
        for (const path of own) ofTokens.set(path, isGroup ? stem : group);
        if (isGroup && own.length > LONG_GROUP) split(own, stem, words + 1);
      }
    }
  }
  split([...new Set(paths)], '', 1);
  // Sass has maps among its flat names.
  return (path, isGroup) => (isGroup ? ofGroups : ofTokens).get(path) ?? parentOf(path);
}

/** A group and those around it, the innermost first. */
export function groupsAround(group: string, groupOf: GroupOf): string[] {
  return group ? [group, ...groupsAround(groupOf(group, true), groupOf)] : [];
}

/** A flat name without what its group says. */
export function nameIn(group: string, path: string): string | undefined {
  return group && path.startsWith(`${group}-`)
    ? path.slice(group.length).replace(/^-+/, '')
    : undefined;
}
