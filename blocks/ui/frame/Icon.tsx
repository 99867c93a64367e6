import React from 'react';

const PATHS = {
  arrow: 'M2.5 8h11M9.5 4l4 4-4 4',
  back: 'M13.5 8h-11M6.5 4l-4 4 4 4',
  chevron: 'M6 3.5 10.5 8 6 12.5',
  error: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM6 6l4 4M10 6l-4 4',
  healthy: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM5.5 8.25l1.75 1.75 3.25-3.75',
  filter: 'M2 4h12M4.5 8h7M6.5 12h3',
  link: 'M6.75 9.25l2.5-2.5M7.25 4.5l1-1a3 3 0 0 1 4.25 4.25l-1 1M8.75 11.5l-1 1A3 3 0 0 1 3.5 8.25l1-1',
  close: 'M4 4l8 8M12 4l-8 8',
  info: 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5ZM8 7.5V11M8 5v.01',
  search: 'M7 2.25a4.75 4.75 0 1 0 0 9.5 4.75 4.75 0 0 0 0-9.5ZM10.5 10.5l3.25 3.25',
  warning: 'M8 2 1.5 13.5h13L8 2ZM8 6.5v3M8 11.5v.01',
};

/** Decoration: what it means must also be said in text or in a label. */
export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="tks-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
