import React, { type ReactNode } from 'react';
import { Icon } from './Icon.tsx';

interface EmptyStateProps {
  icon?: 'healthy' | 'info' | 'search' | 'warning';
  heading: ReactNode;
  /** What to do about it. */
  children?: ReactNode;
}

/** Stands in for a block's content when there is nothing to show. */
export function EmptyState({ icon = 'info', heading, children }: EmptyStateProps) {
  return (
    <div className="tks-notice" data-icon={icon}>
      <Icon name={icon} />
      <div className="tks-notice-heading">{heading}</div>
      {children && <div className="tks-muted">{children}</div>}
    </div>
  );
}
