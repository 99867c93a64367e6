import React, { type KeyboardEvent, useCallback, useMemo } from 'react';
import { countedOnPage } from '../../src/text/count.ts';
import { isWithin } from '../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { type Memory, partOf } from '../ui/hooks/use-remount-memory.ts';
import { Sheet } from '../ui/sheet/Sheet.tsx';
import { rowsOf } from '../ui/table/rows.ts';
import { TableGrid } from '../ui/table/TableGrid.tsx';
import { type GroupOf, groupsAround } from '../ui/tree/flat-groups.ts';
import { Tree } from '../ui/tree/Tree.tsx';
import { Breadcrumbs } from './Breadcrumbs.tsx';
import { LIST_COLUMNS } from './list-columns.tsx';
import { useCoverFocus } from './use-cover-focus.ts';

interface PanesProps {
  catalog: Catalog;
  tokens: readonly ShownToken[];
  memory: Memory;
  root: string;
  groupOf: GroupOf;
  query: string;
  /** Changes with the filters. */
  filtersKey: string;
  levels: number;
  group: string;
  onGroup: (path: string) => void;
  /** Nothing until the reader selects a token. */
  trail: readonly string[] | undefined;
  onTrail: (trail: readonly string[] | undefined) => void;
  initialPath?: string;
}

/** The list has a frame of its own in any case, so only a short one is drawn whole. */
const MOST_ROWS_IN_FULL = 24;

function colorDot({ type, value }: ShownToken) {
  return type === 'color' && <span className="tks-dot" style={{ backgroundColor: value }} />;
}

/** The tree chooses a group, the table lists it, and the detail shows one of its tokens. */
export function Panes(props: PanesProps) {
  const { catalog, tokens, memory, root, groupOf, query, trail, onTrail } = props;
  const inGroup = useMemo(
    () =>
      props.group === root
        ? tokens
        : tokens.filter(
            ({ path }) =>
              isWithin(path, props.group) ||
              groupsAround(groupOf(path), groupOf).includes(props.group),
          ),
    [tokens, props.group, root, groupOf],
  );
  // A search or another theme may leave nothing in the chosen group.
  const [group, listed] = inGroup.length ? [props.group, inGroup] : [root, tokens];
  const rows = useMemo(() => rowsOf(listed, undefined), [listed]);
  const select = useCallback(({ path }: ShownToken) => onTrail([path]), [onTrail]);
  const detail = useCoverFocus(trail);
  const untouched = group === root && !query;
  const shown = trail ?? [(untouched && props.initialPath) || (listed[0]?.path ?? '')];

  function chooseGroup(path: string) {
    props.onGroup(path);
    onTrail(undefined);
  }

  function closeOnEscape({ key, currentTarget }: KeyboardEvent) {
    // Beside the table, the detail covers nothing and has no close button.
    if (key === 'Escape' && currentTarget.querySelector('.tks-sheet-close')?.clientWidth)
      onTrail(undefined);
  }

  return (
    <div className="tks-panes" data-opened={trail ? '' : undefined}>
      <Tree
        tokens={tokens}
        root={root}
        groupOf={groupOf}
        query={query}
        levels={props.levels}
        memory={partOf(memory, 'tree')}
        rowHeight={28}
        extras={colorDot}
        onToken={select}
        onGroup={chooseGroup}
        chosenGroup={group}
      />
      <div className="tks-list">
        <div className="tks-list-bar">
          <Breadcrumbs groupOf={groupOf} root={root} group={group} onGroup={chooseGroup} />
          <span className="tks-muted" role="status">
            {countedOnPage(listed.length, 'token')}
          </span>
        </div>
        <TableGrid
          catalog={catalog}
          columns={LIST_COLUMNS}
          rows={rows}
          query={`${group} ${query} ${props.filtersKey}`}
          virtual={listed.length > MOST_ROWS_IN_FULL}
          memory={memory}
          dense
          onSelect={select}
          current={catalog.find(shown.at(-1) ?? '')?.path}
        />
      </div>
      <div
        className="tks-aside"
        role="group"
        aria-label="Token detail"
        ref={detail}
        onKeyDown={closeOnEscape}
      >
        <Sheet trail={shown} onTrail={onTrail} onClose={() => onTrail(undefined)} />
      </div>
    </div>
  );
}
