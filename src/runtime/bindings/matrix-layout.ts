// What a matrix of themes looks like, whether React draws it or plain DOM code does.
import type { Axis, Theme } from '../../tokens/model.ts';

/** Marks a matrix's frame. */
export const MATRIX_ATTRIBUTE = 'data-tokenscope-matrix';

const choicesAlong = (axis: Axis | undefined): Theme[] =>
  axis ? axis.contexts.map((context) => ({ [axis.name]: context })) : [{}];

/** Row by row, the contexts that each cell changes. Of two axes, the first makes the rows. */
export function cellsOf(axes: readonly Axis[]): Theme[][] {
  return choicesAlong(axes.at(-2)).map((outer) =>
    choicesAlong(axes.at(-1)).map((inner) => ({ ...outer, ...inner })),
  );
}

/** Inline styles, because a story in a matrix loads none of the blocks' style sheets. */
export function matrixStyles(minWidth = 240) {
  return {
    frame: { display: 'flex', flexDirection: 'column', gap: '12px' },
    row: { display: 'flex', flexWrap: 'wrap', gap: '12px' },
    // A cell is never narrower than its content, which would then lie over the next cell.
    cell: {
      flex: '1 1 auto',
      boxSizing: 'border-box',
      width: `${minWidth}px`,
      minWidth: 'min-content',
      maxWidth: '100%',
      padding: '12px 16px 16px',
      border: '1px solid rgb(128 128 128 / 0.28)',
      borderRadius: '10px',
    },
    label: {
      display: 'flex',
      flexWrap: 'wrap',
      columnGap: '12px',
      marginBottom: '12px',
      font: '400 11.5px/20px Inter, system-ui, sans-serif',
    },
    context: { fontWeight: '650' },
  } as const;
}
