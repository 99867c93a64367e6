import { SELECT_STORY } from 'storybook/internal/core-events';
import { setAmbient } from '../../runtime/internal.ts';
import { FILTER_EVENT } from '../protocol/ids.ts';
import { followUsage } from '../protocol/usage-feed.ts';
import { toWire } from '../protocol/wire.ts';
import { hasOwnManager, type PreviewChannel } from './frames.ts';
import { editorOpener } from './open-in-editor.ts';

/** Lets blocks show where tokens are used and defined, and lead there. */
export function connectUsage(channel: PreviewChannel): void {
  setAmbient({
    openInEditor: editorOpener(channel),
    usage: {
      ...followUsage(channel),
      linkTo: (id) => new URL(`./?path=/story/${encodeURIComponent(id)}`, location.href).href,

      ...(hasOwnManager() && {
        goTo: (storyId) => channel.emit(SELECT_STORY, { storyId, viewMode: 'story' }),
        filterSidebar: (path) => channel.emit(FILTER_EVENT, toWire(path)),
      }),
    },
  });
}
