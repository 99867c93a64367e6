import React from 'react';
import './Alert.css';
import type { Tone } from './tone.ts';

const CIRCLE = 'M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15Z';
const ICONS: Record<Tone, string> = {
  accent: `${CIRCLE}M10 9.5v4M10 6.5v.1`,
  success: `${CIRCLE}M6.8 10.2l2.2 2.2l4.2-4.6`,
  warning: 'M10 3l8 13.5H2ZM10 8.5v3M10 14v.1',
  danger: `${CIRCLE}M7.5 7.5l5 5M12.5 7.5l-5 5`,
};

export interface AlertProps {
  tone?: Tone;
  title: string;
  children?: React.ReactNode;
}

/** News about the task in hand. */
export function Alert({ tone = 'accent', title, children }: AlertProps) {
  return (
    <div className="demo-alert" data-demo-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[tone]} />
      </svg>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}
