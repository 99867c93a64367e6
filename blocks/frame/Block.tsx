import React, { type ReactNode, type RefObject, useState } from 'react';
import { AnnounceContext } from './announce.ts';
import css from './frame.css?inline';
import { useDocsTextColor } from './use-docs-text-color.ts';
import { useStyles } from './use-styles.ts';

interface BlockProps {
  /** Shown as `data-tokenscope-block`, for users' own CSS and tests. */
  name: string;
  className?: string;
  rootRef?: RefObject<HTMLDivElement | null>;
  children: ReactNode;
}

/** What every block sits in. */
export function Block({ name, className, rootRef, children }: BlockProps) {
  useStyles(css);
  const scope = useDocsTextColor();
  const [announcement, announce] = useState('');
  return (
    <div className={className} data-tokenscope-block={name} ref={rootRef}>
      <div className="tks-scope tks-block sb-unstyled" ref={scope}>
        <AnnounceContext.Provider value={announce}>{children}</AnnounceContext.Provider>
        <span className="tks-hidden" aria-live="polite">
          {announcement}
        </span>
      </div>
    </div>
  );
}
