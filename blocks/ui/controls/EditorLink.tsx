import React, { type ReactNode, useState } from 'react';
import { getAmbient } from '../../../src/runtime/internal.ts';

type Open = NonNullable<ReturnType<typeof getAmbient>['openInEditor']>;

interface EditorLinkProps {
  target: Parameters<Open>[0];
  /** What is opened, for the button's name. */
  name: string;
  children: ReactNode;
  /** Shown where there is no dev server. */
  otherwise?: ReactNode;
}

export function EditorLink({ target, name, children, otherwise }: EditorLinkProps) {
  const { openInEditor } = getAmbient();
  const [isRefused, setRefused] = useState(false);
  if (!openInEditor || name.startsWith('(')) return otherwise;
  const label = `Open ${name} in the editor`;
  return (
    <>
      <button
        type="button"
        className="tks-link"
        title={label}
        aria-label={label}
        onClick={() => void openInEditor(target).catch(() => setRefused(true))}
      >
        {children}
      </button>
      {isRefused && (
        <span className="tks-muted" role="status">
          That works only on the machine that runs Storybook.
        </span>
      )}
    </>
  );
}
