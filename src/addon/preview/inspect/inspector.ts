import type { Channel } from 'storybook/internal/channels';
import { DOCS_PREPARED, STORY_PREPARED, STORY_RENDERED } from 'storybook/internal/core-events';
import {
  HIGHLIGHT_EVENT,
  INSPECTOR_READY_EVENT,
  REPORT_EVENT,
  WATCH_EVENT,
} from '../../protocol/inspector.ts';
import { type Watch, watchStory } from './watch.ts';

/** Answers the Tokens panel. While that is closed, or on a docs page, nothing watches the story. */
export function connectInspector(channel: Pick<Channel, 'on' | 'emit'>): void {
  let storyId: string | undefined;
  let wanted = false;
  let watch: Watch | undefined;

  function restart(): void {
    watch?.stop();
    watch = undefined;
    const id = storyId;
    if (!wanted || id === undefined) return;
    let sent: string | undefined;
    watch = watchStory((builder) => {
      const report = JSON.stringify(builder.report(id));
      if (report !== sent) channel.emit(REPORT_EVENT, report);
      sent = report;
    });
  }

  channel.on(WATCH_EVENT, (isOpen: boolean) => {
    wanted = isOpen;
    restart();
  });
  channel.on(STORY_PREPARED, ({ id }: { id: string }) => {
    storyId = id;
    restart();
  });
  channel.on(DOCS_PREPARED, () => {
    storyId = undefined;
    restart();
  });
  channel.on(STORY_RENDERED, () => watch?.refresh());
  channel.on(HIGHLIGHT_EVENT, (id: string | null) => watch?.highlight(id));
  channel.emit(INSPECTOR_READY_EVENT);
}
