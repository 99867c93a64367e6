import { parentOf, shortPath } from '../../../src/tokens/values.ts';
import type { ShownToken } from '../../data/catalog.ts';
import { type GroupOf, nameIn } from './flat-groups.ts';

export interface TreeNode {
  /** A group's ends in a dot, as a theme may have a token and a group at one path. */
  key: string;
  path: string;
  name: string;
  /** From 1, as in `aria-level`. */
  level: number;
  /** Among its siblings, from 1. */
  position: number;
  /** The tokens inside, at any depth. */
  count: number;
  parent?: TreeNode;
  children: TreeNode[];
  token?: ShownToken;
}

/** A path's last name. A group's own token has the group's, and a flat name loses what its group says. */
function nameOf(path: string, group: string): string {
  return nameIn(group, path) ?? shortPath(path).replace(/.*\./, '');
}

/** The groups and tokens under `root`, in the order in which `tokens` first meets them. */
export function buildTree(
  tokens: readonly ShownToken[],
  root = '',
  groupOf: GroupOf = parentOf,
): TreeNode {
  const top: TreeNode = {
    key: '',
    path: root,
    name: '',
    level: 0,
    position: 1,
    count: 0,
    children: [],
  };
  const groups = new Map([
    [root, top],
    ['', top],
  ]);

  function add(path: string, token?: ShownToken): TreeNode {
    const group = path === root ? root : groupOf(path, !token);
    const parent = groups.get(group) ?? add(group);
    const node: TreeNode = {
      key: token ? path : `${path}.`,
      path,
      name: nameOf(path, group),
      level: parent.level + 1,
      position: parent.children.length + 1,
      count: 0,
      parent,
      children: [],
      token,
    };
    parent.children.push(node);
    if (!token) groups.set(path, node);
    return node;
  }

  for (const token of tokens) {
    for (let { parent } = add(token.path, token); parent; parent = parent.parent) parent.count++;
  }
  return top;
}

/** The nodes that can be seen, from top to bottom. */
export function visibleNodes(top: TreeNode, isOpen: (group: TreeNode) => boolean): TreeNode[] {
  const nodes: TreeNode[] = [];
  const visit = (node: TreeNode) => {
    nodes.push(node);
    if (!node.token && isOpen(node)) node.children.forEach(visit);
  };
  top.children.forEach(visit);
  return nodes;
}
