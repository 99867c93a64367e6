import React, { type ReactNode } from 'react';

export function Icon({ children }: { children: ReactNode }) {
  return (
    <svg
      width="14"
      height="14"
      viewBox="0 0 14 14"
      fill="none"
      stroke="currentColor"
      strokeLinecap="round"
      strokeLinejoin="round"
      aria-hidden="true"
      style={{ flex: 'none' }}
    >
      {children}
    </svg>
  );
}

export function ThemeIcon() {
  return (
    <Icon>
      <circle cx="7" cy="7" r="6.25" />
      <path d="M7 3a4 4 0 0 1 0 8z" fill="currentColor" />
    </Icon>
  );
}

export function LockIcon() {
  return (
    <Icon>
      <rect x="2.5" y="6.5" width="9" height="6" rx="1" />
      <path d="M4.5 6.5V4a2.5 2.5 0 0 1 5 0v2.5" />
    </Icon>
  );
}

export function ChevronIcon() {
  return (
    <Icon>
      <path d="m4 5.5 3 3 3-3" />
    </Icon>
  );
}
