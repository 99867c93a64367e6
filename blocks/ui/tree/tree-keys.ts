import type { TreeNode } from './tree.ts';

export interface TreeCommand {
  moveTo?: TreeNode;
  open?: readonly TreeNode[];
  close?: readonly TreeNode[];
  select?: TreeNode;
}

const PAGE = 10;

/** What a key does in the WAI-ARIA tree view pattern; nothing for a key that it has no use for. */
export function commandOf(
  key: string,
  nodes: readonly TreeNode[],
  node: TreeNode,
  open: boolean,
): TreeCommand | undefined {
  const by = (step: number) => ({
    moveTo: nodes[Math.max(0, Math.min(nodes.length - 1, nodes.indexOf(node) + step))],
  });
  switch (key) {
    case 'ArrowDown':
      return by(1);
    case 'ArrowUp':
      return by(-1);
    case 'PageDown':
      return by(PAGE);
    case 'PageUp':
      return by(-PAGE);
    case 'Home':
      return by(-Infinity);
    case 'End':
      return by(Infinity);
    case 'ArrowRight':
      if (node.token) return {};
      return open ? by(1) : { open: [node] };
    case 'ArrowLeft':
      if (open) return { close: [node] };
      return node.level > 1 ? { moveTo: node.parent } : {};
    case '*':
      return { open: node.parent?.children.filter(({ token }) => !token) };
    case 'Enter':
    case ' ':
      return { select: node };
    default:
      return undefined;
  }
}

/** The next node whose name starts with `typed`. One letter, even repeated, steps through them. */
export function findByName(
  nodes: readonly TreeNode[],
  from: TreeNode,
  typed: string,
): TreeNode | undefined {
  const stepping = /^(.)\1*$/u.test(typed);
  const start = nodes.indexOf(from);
  const find = (prefix: string, index: number) =>
    [...nodes.slice(index), ...nodes.slice(0, index)].find(({ name }) =>
      name.toLowerCase().startsWith(prefix.toLowerCase()),
    );
  if (typed.length === 1) return find(typed, start + 1);
  return find(typed, start) ?? (stepping ? find(typed.charAt(0), start + 1) : undefined);
}
