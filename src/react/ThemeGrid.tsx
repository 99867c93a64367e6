import React, { type ReactNode } from 'react';
import { cellsOf, MATRIX_ATTRIBUTE, matrixStyles } from '../runtime/internal.ts';
import type { Axis, Theme } from '../tokens/model.ts';
import { describeTheme, STORY_ATTRIBUTE } from '../tokens/themes.ts';
import { useActiveAxes } from './contexts.ts';
import { ThemeScope } from './ThemeScope.tsx';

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

function Cell({ change, minWidth, render }: { change: Theme } & Omit<ThemeGridProps, 'axes'>) {
  const outer = useActiveAxes();
  const styles = matrixStyles(minWidth);
  const contexts = Object.entries(change);
  const inherits = contexts.every(([axis, context]) => outer[axis] === context);
  return (
    <ThemeScope
      axes={change}
      surface
      role="group"
      aria-label={describeTheme(change)}
      style={styles.cell}
      {...{ [STORY_ATTRIBUTE]: inherits ? 'inherited' : 'own' }}
    >
      <div aria-hidden="true" style={styles.label}>
        {contexts.map(([axis, context]) => (
          <span key={axis}>
            {axis} <b style={styles.context}>{context}</b>
          </span>
        ))}
      </div>
      <Content render={render} />
    </ThemeScope>
  );
}

/** Renders something once per context of one or two axes. The other axes are inherited. */
export function ThemeGrid({ axes, ...cell }: ThemeGridProps) {
  const styles = matrixStyles();
  return (
    <div {...{ [MATRIX_ATTRIBUTE]: '' }} style={styles.frame}>
      {cellsOf(axes).map((row, index) => (
        <div key={index} style={styles.row}>
          {row.map((change) => (
            <Cell key={describeTheme(change)} change={change} {...cell} />
          ))}
        </div>
      ))}
    </div>
  );
}
