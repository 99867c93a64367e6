import React from 'react';
import './Badge.css';
import type { Tone } from './tone.ts';

export interface BadgeProps {
  tone?: Tone;
  children: React.ReactNode;
}

/** The state of something, in a word or two. */
export function Badge({ tone = 'accent', children }: BadgeProps) {
  return (
    <span className="demo-badge" data-demo-tone={tone}>
      {children}
    </span>
  );
}
