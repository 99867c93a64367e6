import React, { type ReactNode } from 'react';

export const STABILITY_TONES = {
  stable: 'neutral',
  wip: 'caution',
  experimental: 'novel',
} as const;

interface BadgeProps {
  tone?: 'neutral' | 'caution' | 'novel' | 'danger' | 'pass';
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
