import { useCallback } from 'react';
import { type Memory, partOf, useRemembered } from '../hooks/use-remount-memory.ts';
import type { TreeNode } from './tree.ts';

/** Which groups are open: at first, some levels and those around the chosen group. A search opens them all, and leaves the reader's own folds for later. */
export function useFolds(memory: Memory, query: string, levels: number, chosenGroup = '') {
  const browsing = useRemembered(memory, 'folds');
  const searching = useRemembered(partOf(memory, 'search'), 'folds');
  const [folds, setFolds] = query ? searching : browsing;
  const chosen = folds?.query === query ? folds.open : undefined;

  const isOpen = useCallback(
    (node: TreeNode) =>
      !node.token &&
      (chosen?.get(node.key) ??
        (query !== '' ||
          node.level <= levels ||
          chosenGroup.startsWith(node.key) ||
          chosenGroup.startsWith(`${node.path}-`))),
    [chosen, query, levels, chosenGroup],
  );
  function setOpen(nodes: readonly TreeNode[], to: boolean) {
    const open = new Map(chosen);
    for (const { key } of nodes) open.set(key, to);
    setFolds({ query, open });
  }
  return { isOpen, setOpen };
}
