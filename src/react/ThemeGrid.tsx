import React, { type CSSProperties, type ReactNode } from 'react';
import type { Axis, Theme } from '../tokens/model.ts';
import { describeTheme } from '../tokens/themes.ts';
import { useActiveAxes } from './contexts.ts';
import { ThemeScope } from './ThemeScope.tsx';

const GAP = 12;

// Inline, because a story in a matrix loads none of the blocks' style sheets.
const CELL: CSSProperties = {
  minWidth: 0,
  padding: '12px 16px 16px',
  border: '1px solid rgb(128 128 128 / 0.28)',
  borderRadius: 10,
  overflowWrap: 'break-word',
};
const LABEL: CSSProperties = {
  display: 'flex',
  flexWrap: 'wrap',
  columnGap: 12,
  marginBottom: 12,
  font: '400 11.5px/20px Inter, system-ui, sans-serif',
};

export interface ThemeGridProps {
  /** One, or two: then the first makes the rows. */
  axes: readonly Axis[];
  /** In px: cells wrap rather than get narrower. */
  minWidth?: number;
  render: (theme: Theme) => ReactNode;
}

/** A component, so that `render` runs inside the cell's theme, and its hooks belong to one cell. */
function Content({ render }: Pick<ThemeGridProps, 'render'>) {
  return <>{render(useActiveAxes())}</>;
}

function Cell({ change, render }: { change: Theme } & Pick<ThemeGridProps, 'render'>) {
  return (
    <ThemeScope axes={change} surface role="group" aria-label={describeTheme(change)} style={CELL}>
      <div aria-hidden="true" style={LABEL}>
        {Object.entries(change).map(([axis, context]) => (
          <span key={axis}>
            {axis} <b style={{ fontWeight: 650 }}>{context}</b>
          </span>
        ))}
      </div>
      <Content render={render} />
    </ThemeScope>
  );
}

const choicesAlong = (axis: Axis | undefined): Theme[] =>
  axis ? axis.contexts.map((context) => ({ [axis.name]: context })) : [{}];

/** Renders something once per context of one or two axes. The other axes are inherited. */
export function ThemeGrid({ axes, minWidth = 200, render }: ThemeGridProps) {
  const columns = choicesAlong(axes.at(-1));
  const frame: CSSProperties = {
    display: 'grid',
    gap: GAP,
    // A centred story has no width to share out, and would get a single column.
    contain: 'inline-size',
    containIntrinsicInlineSize: `min(${columns.length * (minWidth + 4 * GAP)}px, 100vw - 48px)`,
  };
  const row: CSSProperties = {
    display: 'grid',
    gap: GAP,
    gridTemplateColumns: `repeat(auto-fit, minmax(min(100%, ${minWidth}px), 1fr))`,
  };
  return (
    <div data-tokenscope-matrix="" style={frame}>
      {choicesAlong(axes.at(-2)).map((outer) => (
        <div key={describeTheme(outer)} style={row}>
          {columns.map((inner) => (
            <Cell key={describeTheme(inner)} change={{ ...outer, ...inner }} render={render} />
          ))}
        </div>
      ))}
    </div>
  );
}
