import React from 'react';
import { Sheet } from '../ScopeElement.tsx';
import css from './controls.css?inline';

/** A control's icon. It carries the style sheet too, as `<svg>` is the one valid place for that in a button. */
export function ControlIcon({ path }: { path: string }) {
  return (
    <svg
      width="16"
      height="16"
      viewBox="0 0 16 16"
      fill="none"
      stroke="currentColor"
      strokeWidth="1.4"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
    >
      <Sheet text={css} />
      <path d={path} />
    </svg>
  );
}
