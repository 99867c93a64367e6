import React, { useEffect, useRef, useState } from 'react';
import { useStorybookState } from 'storybook/manager-api';
import { Empty } from '../ui/parts.tsx';
import type { ViewName } from './header/Header.tsx';
import { OpenPanel, type PanelSources } from './OpenPanel.tsx';
import { type Thumbnail, ThumbnailContext } from './rows/Swatch.tsx';

/** Mounts the panel only while it can be seen, so that a closed one listens to nothing. */
export function Panel({
  active,
  thumbnail,
  ...sources
}: PanelSources & { active: boolean; thumbnail: Thumbnail }) {
  const { refId } = useStorybookState();
  const frame = useRef<HTMLDivElement>(null);
  const [hasRoom, setHasRoom] = useState(false);
  const [view, setView] = useState<ViewName>('story');
  const [query, setQuery] = useState('');

  // A tab stays `active` while the addon panel is hidden, and Storybook's layout state says nothing
  // of the drawer that it uses on a phone.
  useEffect(() => {
    const observer = new ResizeObserver((entries) => {
      const box = entries.at(-1)?.contentRect;
      setHasRoom(Boolean(box?.width && box.height));
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={frame} hidden={!active} style={{ height: '100%', overflow: 'hidden' }}>
      {active && refId && (
        <Empty title="This story is from another Storybook">
          Open that Storybook to see and edit its tokens.
        </Empty>
      )}
      {active && hasRoom && !refId && (
        <ThumbnailContext.Provider value={thumbnail}>
          <OpenPanel {...sources} view={view} onView={setView} query={query} onQuery={setQuery} />
        </ThumbnailContext.Provider>
      )}
    </div>
  );
}
