import React, { type ReactNode, useSyncExternalStore } from 'react';
import { ActiveAxesContext, ColorFormatContext, PreviewsContext } from '../react/contexts.ts';
import { subscribeToAmbient } from '../runtime/ambient.ts';
import type { Scope } from './scope-source.ts';

function StoryScope({ read, children }: { read: () => Scope; children: ReactNode }) {
  const { theme, colorFormat, marks, previews } = useSyncExternalStore(
    subscribeToAmbient,
    read,
    read,
  );
  return (
    <div
      {...marks.attributes}
      className={marks.classes.join(' ') || undefined}
      style={{ display: 'contents' }}
    >
      <ActiveAxesContext.Provider value={theme}>
        <ColorFormatContext.Provider value={colorFormat}>
          <PreviewsContext.Provider value={previews}>{children}</PreviewsContext.Provider>
        </ColorFormatContext.Provider>
      </ActiveAxesContext.Provider>
    </div>
  );
}

/** Wraps a React story in its theme, for both the CSS and the hooks. */
export function withStoryScope(story: ReactNode, read: () => Scope): ReactNode {
  return <StoryScope read={read}>{story}</StoryScope>;
}
