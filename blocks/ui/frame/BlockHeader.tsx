import React, { type ReactNode, useId } from 'react';
import { countedOnPage, formatCount } from '../../../src/text/count.ts';

/** What every block with a header takes. */
export interface HeaderProps {
  title?: ReactNode;
  /** A line of explanation under the title. */
  caption?: ReactNode;
  className?: string;
}

/** The ids of a header's title and caption, where it has them, for the content to be labelled by. */
export function useLabels({ title, caption }: HeaderProps) {
  const id = useId();
  return {
    labelledBy: title ? `${id}title` : undefined,
    describedBy: caption ? `${id}caption` : undefined,
  };
}

interface BlockHeaderProps extends Omit<HeaderProps, 'className'> {
  labels?: ReturnType<typeof useLabels>;
  /** `isPartial`: a search may yet find more. */
  count?: { shown: number; total: number; isPartial?: boolean };
  /** Controls, such as a search box. */
  children?: ReactNode;
}

export function BlockHeader({ title, caption, labels, count, children }: BlockHeaderProps) {
  if (!title && !caption && !count && !children) return null;
  return (
    <div className="tks-header">
      <div className="tks-header-text">
        {title && (
          // The page decides its outline; level 2 is the one that never skips a level.
          <div className="tks-title" id={labels?.labelledBy} role="heading" aria-level={2}>
            {title}
          </div>
        )}
        {count && (
          <span className="tks-count tks-muted" role="status">
            {count.shown < count.total &&
              `${formatCount(count.shown)}${count.isPartial ? '+' : ''} of `}
            {countedOnPage(count.total, 'token')}
          </span>
        )}
        {caption && (
          <div className="tks-caption tks-muted" id={labels?.describedBy}>
            {caption}
          </div>
        )}
      </div>
      {children}
    </div>
  );
}
