import {
  cellsOf,
  getAmbient,
  MATRIX_ATTRIBUTE,
  matrixStyles,
  subscribeToAmbient,
} from '../../../runtime/internal.ts';
import type { Axis, Theme } from '../../../tokens/model.ts';
import { surfaceStyle } from '../../../tokens/query.ts';
import { describeTheme, WRAPPER_ATTRIBUTE } from '../../../tokens/themes.ts';
import { createElement } from '../dom.ts';
import { releaseCanvas, scopeCanvas } from '../story/canvas-scope.ts';
import type { Scope } from '../story/scope-source.ts';

export interface Cell {
  /** The contexts that it has in place of the story's. */
  change: Theme;
  element: HTMLElement;
  /** What a renderer takes as its canvas. */
  canvas: HTMLElement;
}

let canvases = 0;

function createCell(change: Theme): Cell {
  const styles = matrixStyles();
  const names = Object.entries(change).map(([axis, context]) =>
    createElement('span', {}, `${axis} `, createElement('b', styles.context, context)),
  );
  const label = createElement('div', styles.label, ...names);
  label.setAttribute('aria-hidden', 'true');
  const canvas = createElement('div', { display: 'contents' });
  // Angular's renderer tells its canvases apart by their ids.
  canvas.id = `tokenscope-cell-${++canvases}`;
  canvas.setAttribute(WRAPPER_ATTRIBUTE, '');
  const cell = createElement('div', styles.cell, label, canvas);
  cell.setAttribute('role', 'group');
  cell.setAttribute('aria-label', describeTheme(change));
  return { change, element: cell, canvas };
}

/** The same elements as React's `ThemeGrid` draws, with an empty canvas in each cell. */
export function createGrid(axes: readonly Axis[]): { frame: HTMLElement; cells: Cell[] } {
  const styles = matrixStyles();
  const rows = cellsOf(axes).map((row) => row.map(createCell));
  const frame = createElement(
    'div',
    styles.frame,
    ...rows.map((row) => createElement('div', styles.row, ...row.map((cell) => cell.element))),
  );
  frame.setAttribute(MATRIX_ATTRIBUTE, '');
  return { frame, cells: rows.flat() };
}

/** Keeps a cell in its theme, until the returned function is called. */
export function themeCell({ element: cell }: Cell, read: () => Scope): () => void {
  let overridden: string[] = [];
  const paint = () => {
    const { system, theme, overrides = {} } = read();
    const {
      background = '',
      color = '',
      colorScheme = '',
    } = surfaceStyle(getAmbient().system ?? system, theme);
    Object.assign(cell.style, { background, color, colorScheme });
    for (const name of overridden) cell.style.removeProperty(name);
    for (const [name, value] of Object.entries(overrides)) cell.style.setProperty(name, value);
    overridden = Object.keys(overrides);
  };
  scopeCanvas(cell, read);
  paint();
  const unsubscribe = subscribeToAmbient(paint);
  return () => {
    unsubscribe();
    releaseCanvas(cell);
  };
}
