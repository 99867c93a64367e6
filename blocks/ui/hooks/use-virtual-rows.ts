import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { type FocusEvent, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Memory } from './use-remount-memory.ts';

interface VirtualRowsOptions<Row> {
  rows: readonly Row[];
  /** When false, every row is placed. */
  enabled: boolean;
  estimatedHeight: number;
  memory: Memory;
  /** The list goes back to its top when this changes. */
  resetOn: string;
  /** The key of a row to keep drawn, in place of the one with the focus. */
  keep?: string;
  /** The key of a row to scroll to, whenever it is another. */
  reveal?: string;
}

/**
 * Picks the rows to draw in a scroller, each with the gap that stands for the rows before it.
 * A row's element takes `measure` as its ref, and `data-index` and `data-key`.
 */
export function useVirtualRows<Row extends { key: string }>(options: VirtualRowsOptions<Row>) {
  const { rows, enabled, estimatedHeight, memory, resetOn } = options;
  const scroller = useRef<HTMLDivElement>(null);
  const lastReset = useRef(resetOn);
  const [start] = useState(memory.scroll?.resetOn === resetOn ? memory.scroll : undefined);
  const [lastFocused, setFocusedKey] = useState<string>();
  const focusedKey = options.keep ?? lastFocused;
  const focused = useMemo(
    () => (focusedKey === undefined ? -1 : rows.findIndex((row) => row.key === focusedKey)),
    [rows, focusedKey],
  );

  // oxlint-disable-next-line react/incompatible-library -- blocks are built without React Compiler
  const virtualizer = useVirtualizer({
    enabled,
    count: rows.length,
    overscan: 3,
    // A server cannot measure, and would draw no rows.
    initialRect: { width: 0, height: 640 },
    // Asked again whenever the list grows long enough to be virtual.
    initialOffset: () => scroller.current?.scrollTop ?? start?.top ?? 0,
    initialMeasurementsCache: start?.rows,
    getScrollElement: () => scroller.current,
    estimateSize: () => estimatedHeight,
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    // The focused row stays however far it is scrolled away, or the focus would be lost with it.
    rangeExtractor: useCallback(
      (range: Range) => {
        const indexes = defaultRangeExtractor(range);
        if (focused < 0 || indexes.includes(focused)) return indexes;
        return [...indexes, focused].sort((a, b) => a - b);
      },
      [focused],
    ),
  });

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    if (start) element.scrollTo(start.left, start.top);
    return () => {
      const { scrollTop: top, scrollLeft: left } = element;
      memory.scroll = { top, left, resetOn: lastReset.current, rows: virtualizer.takeSnapshot() };
    };
  }, [start, memory, virtualizer]);

  useLayoutEffect(() => {
    if (lastReset.current !== resetOn && scroller.current) scroller.current.scrollTop = 0;
    lastReset.current = resetOn;
  }, [resetOn]);

  const { reveal } = options;
  const revealed = useRef(start && reveal);
  useLayoutEffect(() => {
    const index = revealed.current === reveal ? -1 : rows.findIndex(({ key }) => key === reveal);
    revealed.current = reveal;
    if (!enabled || index < 0) return;
    const { startIndex = 0, endIndex = 0 } = virtualizer.range ?? {};
    const isNear = index >= startIndex - 1 && index <= endIndex + 1;
    virtualizer.scrollToIndex(index, { align: isNear ? 'auto' : 'center' });
  }, [reveal, rows, enabled, virtualizer]);

  const items = enabled
    ? virtualizer.getVirtualItems()
    : rows.map((_row, index) => ({ index, start: 0, end: 0 }));
  return {
    placed: items.flatMap(({ index, start: top }, position) => {
      const row = rows[index];
      return row ? [{ row, index, gap: top - (items[position - 1]?.end ?? 0) }] : [];
    }),
    endGap: enabled ? virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) : 0,
    measure: enabled ? virtualizer.measureElement : undefined,
    scrollerProps: {
      ref: scroller,
      onFocus: ({ target }: FocusEvent) =>
        setFocusedKey(target.closest<HTMLElement>('[data-key]')?.dataset.key),
    },
  };
}
