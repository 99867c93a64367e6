import React, { type ReactNode } from 'react';
import { formatCount } from '../../../src/text/count.ts';

interface BlockHeaderProps {
  title?: ReactNode;
  caption?: ReactNode;
  /** Given to the title and the caption, for the content to refer to. */
  ids: { title: string; caption: string };
  count?: { shown: number; total: number };
  /** Controls, such as a search box. */
  children?: ReactNode;
}

export function BlockHeader({ title, caption, ids, count, children }: BlockHeaderProps) {
  if (!title && !caption && !count && !children) return null;
  return (
    <div className="tks-header">
      <div className="tks-header-text">
        {title && (
          // The page decides its outline; level 2 is the one that never skips a level.
          <div className="tks-title" id={ids.title} role="heading" aria-level={2}>
            {title}
          </div>
        )}
        {count && (
          <span className="tks-count tks-muted" role="status">
            {count.shown < count.total && `${formatCount(count.shown)} of `}
            {formatCount(count.total)} {count.total === 1 ? 'token' : 'tokens'}
          </span>
        )}
        {caption && (
          <div className="tks-caption tks-muted" id={ids.caption}>
            {caption}
          </div>
        )}
      </div>
      {children}
    </div>
  );
}
