import type { KeyboardEvent } from 'react';

const NODE = '[data-node]';

/** The node that a key leads to: Up and Down go through all nodes, and Left and Right along the edges. */
function targetOf(key: string, graph: Element, node: Element): Element | null | undefined {
  const nodes = [...graph.querySelectorAll(NODE)];
  const at = nodes.indexOf(node);
  if (key === 'ArrowDown' || key === 'ArrowUp') return nodes[at + (key === 'ArrowDown' ? 1 : -1)];
  if (key === 'Home' || key === 'End') return nodes.at(key === 'Home' ? 0 : -1);
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;

  const towards = key === 'ArrowLeft' ? 'sources' : 'users';
  const item = node.closest('.tks-branch');
  if (!item) return graph.querySelector(`[data-side='${towards}'] ${NODE}`);
  const isOutward = item.closest<HTMLElement>('[data-side]')?.dataset.side === towards;
  const fold = item.querySelector<HTMLElement>(':scope > .tks-branch-row > [aria-expanded]');
  const isOpen = fold?.ariaExpanded === 'true';
  if (isOutward && isOpen) return item.querySelector(`.tks-fan ${NODE}`);
  if (isOutward || isOpen) {
    fold?.click();
    return node;
  }
  return (
    item.parentElement?.closest('.tks-branch') ?? graph.querySelector('.tks-hub')
  )?.querySelector(NODE);
}

/** Makes a graph one tab stop, whose nodes are reached by arrow keys. */
export function moveInGraph(event: KeyboardEvent<HTMLElement>): void {
  const node = event.target instanceof Element && event.target.closest(NODE);
  if (
    !node ||
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    !/^(Arrow|Home$|End$)/.test(event.key)
  )
    return;
  event.preventDefault();
  // Storybook would take the key for one of its shortcuts.
  event.stopPropagation();
  const target = targetOf(event.key, event.currentTarget, node);
  if (target instanceof HTMLElement) target.focus();
}
