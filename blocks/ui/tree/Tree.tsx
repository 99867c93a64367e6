import React, {
  Fragment,
  type KeyboardEvent,
  type ReactNode,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
} from 'react';
import { formatCount } from '../../../src/text/count.ts';
import type { ShownToken } from '../../data/catalog.ts';
import { Breakable } from '../frame/Breakable.tsx';
import { Icon } from '../frame/Icon.tsx';
import { type Memory, useRemembered } from '../hooks/use-remount-memory.ts';
import { useVirtualRows } from '../hooks/use-virtual-rows.ts';
import type { StyleWithVariables } from '../previews/preview-props.ts';
import type { GroupOf } from './flat-groups.ts';
import { commandOf, findByName, type TreeCommand } from './tree-keys.ts';
import { buildTree, type TreeNode, visibleNodes } from './tree.ts';
import { useFolds } from './use-folds.ts';

const MOST_ROWS_IN_FULL = 80;
const TYPING_PAUSE_MS = 600;

interface TreeProps {
  tokens: readonly ShownToken[];
  root?: string;
  /** The group that holds a token. */
  groupOf: GroupOf;
  query: string;
  /** How many levels start open. */
  levels: number;
  memory: Memory;
  rowHeight: number;
  /** What a token's row shows after its name. */
  extras: (token: ShownToken) => ReactNode;
  onToken: (token: ShownToken) => void;
  /** With this, selecting a group chooses it, and only selecting it again closes it. */
  onGroup?: (path: string) => void;
  chosenGroup?: string;
  labelledBy?: string;
}

/** One tab stop, whose rows are reached by arrow keys. Only the rows in view are drawn. */
export function Tree(props: TreeProps) {
  const { tokens, root, groupOf, memory, onGroup, chosenGroup, labelledBy } = props;
  const id = useId();
  const query = props.query.trim();
  const { isOpen, setOpen } = useFolds(memory, query, props.levels, chosenGroup);
  const top = useMemo(() => buildTree(tokens, root, groupOf), [tokens, root, groupOf]);
  const nodes = useMemo(() => visibleNodes(top, isOpen), [top, isOpen]);
  const [activeKey, setActiveKey] = useRemembered(memory, 'activeRow');
  const active = useMemo(
    () => nodes.find(({ key }) => key === activeKey) ?? nodes[0],
    [nodes, activeKey],
  );
  const { placed, endGap, measure, scrollerProps } = useVirtualRows({
    rows: nodes,
    enabled: nodes.length > MOST_ROWS_IN_FULL,
    estimatedHeight: props.rowHeight,
    memory,
    resetOn: query,
    keep: active?.key,
  });
  const idOf = ({ key }: TreeNode) => id + encodeURIComponent(key);
  const typing = useRef({ text: '', at: 0 });
  const toReveal = useRef<string>(undefined);

  useLayoutEffect(() => {
    if (toReveal.current)
      document.getElementById(toReveal.current)?.scrollIntoView({ block: 'nearest' });
    toReveal.current = undefined;
  });

  function select(node: TreeNode, onlyFold = false) {
    setActiveKey(node.key);
    if (node.token) return props.onToken(node.token);
    if (onlyFold || !onGroup || node.path === chosenGroup) return setOpen([node], !isOpen(node));
    setOpen([node], true);
    return onGroup(node.path);
  }

  function typeAhead({ key, timeStamp }: KeyboardEvent, from: TreeNode) {
    if (key.length > 1) return undefined;
    const { text, at } = typing.current;
    typing.current = { text: timeStamp - at < TYPING_PAUSE_MS ? text + key : key, at: timeStamp };
    return { moveTo: findByName(nodes, from, typing.current.text) };
  }

  function onKeyDown(event: KeyboardEvent) {
    if (!active || event.altKey || event.ctrlKey || event.metaKey) return;
    const command: TreeCommand | undefined =
      commandOf(event.key, nodes, active, isOpen(active)) ?? typeAhead(event, active);
    if (!command) return;
    event.preventDefault();
    // Storybook would take the key for one of its shortcuts.
    event.stopPropagation();
    if (command.open) setOpen(command.open, true);
    if (command.close) setOpen(command.close, false);
    if (command.select) select(command.select);
    const target = command.moveTo ?? active;
    toReveal.current = idOf(target);
    setActiveKey(target.key);
  }

  return (
    <div
      className="tks-tree tks-pane"
      role="tree"
      tabIndex={0}
      aria-label={labelledBy ? undefined : 'Design tokens'}
      aria-labelledby={labelledBy}
      aria-activedescendant={active && idOf(active)}
      onKeyDown={onKeyDown}
      {...scrollerProps}
    >
      {placed.map(({ row: node, index, gap }) => {
        const style: StyleWithVariables = {
          '--tks-depth': String(node.level - 1),
          minHeight: props.rowHeight,
        };
        return (
          <Fragment key={node.key}>
            {gap > 0 && <div style={{ height: gap }} />}
            <div
              ref={measure}
              id={idOf(node)}
              className="tks-node"
              style={style}
              role="treeitem"
              aria-level={node.level}
              aria-posinset={node.position}
              aria-setsize={node.parent?.children.length}
              aria-expanded={node.token ? undefined : isOpen(node)}
              aria-selected={onGroup ? !node.token && node.path === chosenGroup : node === active}
              data-index={index}
              data-key={node.key}
              data-active={node === active || undefined}
              data-deprecated={node.token?.deprecated ? '' : undefined}
              onClick={({ target }) =>
                select(node, target instanceof Element && !!target.closest('.tks-twisty'))
              }
            >
              <span className="tks-twisty">{!node.token && <Icon name="chevron" />}</span>
              <span className="tks-node-name">
                <Breakable text={node.name} />
              </span>{' '}
              {node.token ? (
                props.extras(node.token)
              ) : (
                <span className="tks-node-count">{formatCount(node.count)}</span>
              )}
            </div>
          </Fragment>
        );
      })}
      {endGap > 0 && <div style={{ height: endGap }} />}
    </div>
  );
}
