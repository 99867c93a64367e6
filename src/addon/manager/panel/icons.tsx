import React from 'react';
import { Icon } from '../toolbar/icons.tsx';

const PATHS = {
  undo: 'M4.5 2 1.5 5l3 3M1.5 5h7.25a3.5 3.5 0 0 1 0 7H6',
  redo: 'm9.5 2 3 3-3 3M12.5 5H5.25a3.5 3.5 0 0 0 0 7H8',
  reset: 'M1.5 1.5v3.25h3.25M1.9 4.75A5.5 5.5 0 1 1 1.6 8',
  sets: 'M3 1.5h8v11L7 9.5l-4 3z',
  share: 'M7 9V1.5M4.25 4 7 1.25 9.75 4M2 7.5v5h10v-5',
  remove: 'M1.5 3.5h11M5 3.5v-2h4v2M3 3.5l.5 9h7l.5-9',
  warning: 'M7 1.5 13 12H1zM7 5.5v3M7 10.2v.1',
  arrow: 'M2 7h10M9 4l3 3-3 3',
};

export type GlyphName = keyof typeof PATHS;

export function Glyph({ name }: { name: GlyphName }) {
  return (
    <Icon>
      <path d={PATHS[name]} />
    </Icon>
  );
}
