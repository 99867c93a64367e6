import React, { type ReactNode, useSyncExternalStore } from 'react';
import {
  ActiveAxesContext,
  ColorFormatContext,
  PreviewsContext,
  ThemeGrid,
  type ThemeGridProps,
} from '../../../react/internal.ts';
import { subscribeToAmbient } from '../../../runtime/internal.ts';
import { WRAPPER_ATTRIBUTE } from '../../../tokens/themes.ts';
import type { Scope } from './scope-source.ts';
import { storyMarks } from './story-marks.ts';

function StoryScope({ read, children }: { read: () => Scope; children: ReactNode }) {
  const scope = useSyncExternalStore(subscribeToAmbient, read, read);
  const { theme, colorFormat, overrides, previews } = scope;
  const marks = storyMarks(scope);
  return (
    <div
      {...marks.attributes}
      {...{ [WRAPPER_ATTRIBUTE]: '' }}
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
