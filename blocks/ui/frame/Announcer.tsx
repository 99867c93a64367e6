import React, { type ReactNode, useState } from 'react';
import { AnnounceContext } from './announce.ts';

/** Gives its children a live region to speak through. */
export function Announcer({ children }: { children: ReactNode }) {
  const [announcement, announce] = useState('');
  return (
    <>
      <AnnounceContext.Provider value={announce}>{children}</AnnounceContext.Provider>
      <span className="tks-hidden" aria-live="polite">
        {announcement}
      </span>
    </>
  );
}
