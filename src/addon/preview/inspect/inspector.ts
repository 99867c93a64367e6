import { DOCS_PREPARED, STORY_PREPARED, STORY_RENDERED } from 'storybook/internal/core-events';
import {
  HIGHLIGHT_EVENT,
  INSPECTOR_READY_EVENT,
  REPORT_EVENT,
  WATCH_EVENT,
} from '../../protocol/inspector.ts';
import { type ToPreview, toWire } from '../../protocol/wire.ts';
import { onOwn, type PreviewChannel } from '../frames.ts';
import { type Watch, watchStory } from './watch.ts';

/** Storybook calls a story rendered even when it shows an error in its place. */
const showsError = () => document.body.classList.contains('sb-show-errordisplay');

/** Answers the Tokens panel. While that is closed, or on a docs page, nothing watches the story. */
export function connectInspector(channel: PreviewChannel): void {
  let storyId: string | undefined;
  let isLoading = false;
  let wanted = false;
  let watch: Watch | undefined;

  function restart(): void {
    watch?.stop();
    watch = undefined;
    const id = storyId;
    if (!wanted || id === undefined) return;
    let sent: string | undefined;
    watch = watchStory((builder) => {
      // To find nothing means little before the story has rendered.
      if ((isLoading || showsError()) && builder.elements.size === 0) return;
      const report = toWire(builder.report(id));
      if (report !== sent) channel.emit(REPORT_EVENT, report);
      sent = report;
    });
  }

  channel.on(WATCH_EVENT, ({ value: isOpen }: ToPreview<boolean>) => {
    wanted = isOpen;
    restart();
  });
  onOwn(channel, STORY_PREPARED, ({ id }: { id: string }) => {
    storyId = id;
    isLoading = true;
    restart();
  });
  onOwn(channel, DOCS_PREPARED, () => {
    storyId = undefined;
    restart();
  });
  onOwn(channel, STORY_RENDERED, (id: string) => {
    if (id === storyId) isLoading = false;
    watch?.refresh();
  });
  channel.on(HIGHLIGHT_EVENT, ({ value: id }: ToPreview<string | null>) => watch?.highlight(id));
  channel.emit(INSPECTOR_READY_EVENT);
}
