import React, { type ReactNode, useSyncExternalStore } from 'react';
import {
  ActiveAxesContext,
  ColorFormatContext,
  PreviewsContext,
  ThemeGrid,
  type ThemeGridProps,
} from '../../../react/internal.ts';
import { scopeMarks, subscribeToAmbient } from '../../../runtime/internal.ts';
import type { Scope } from './scope-source.ts';

function StoryScope({ read, children }: { read: () => Scope; children: ReactNode }) {
  const { system, theme, colorFormat, overrides, previews } = useSyncExternalStore(
    subscribeToAmbient,
    read,
    read,
  );
  const marks = scopeMarks(system, theme);
  return (
    <div
      {...marks.attributes}
      className={marks.classes.join(' ') || undefined}
      style={{ ...overrides, display: 'contents' }}
    >
      <ActiveAxesContext.Provider value={theme}>
        <ColorFormatContext.Provider value={colorFormat}>
          <PreviewsContext.Provider value={previews}>{children}</PreviewsContext.Provider>
        </ColorFormatContext.Provider>
      </ActiveAxesContext.Provider>
    </div>
  );
}

/** Wraps a React story in its theme, for both the CSS and the hooks. A matrix stands in for the story. */
export function withStoryScope(
  story: ReactNode,
  read: () => Scope,
  matrix?: ThemeGridProps,
): ReactNode {
  return <StoryScope read={read}>{matrix ? <ThemeGrid {...matrix} /> : story}</StoryScope>;
}
