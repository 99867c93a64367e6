import React, { type ReactNode } from 'react';

interface BadgeProps {
  tone?: 'neutral' | 'caution' | 'novel' | 'danger';
  title?: string;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', title, children }: BadgeProps) {
  return (
    <span className="tks-badge" data-tone={tone} title={title}>
      {children}
    </span>
  );
}
