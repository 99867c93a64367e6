// A preview may be the manager's own, one that another Storybook composes, or a story's frame on a docs page.
import type { Channel } from 'storybook/internal/channels';

export type PreviewChannel = Pick<Channel, 'on' | 'emit'>;

/** Hears what this preview emits. The stories that it frames post the same events to it. */
export function onOwn<Payload>(
  channel: PreviewChannel,
  event: string,
  listener: (payload: Payload) => void,
): void {
  channel.on(event, function (this: { source?: string } | undefined, payload: Payload) {
    if (!this?.source) listener(payload);
  });
}

/** The window of the docs page that shows this preview as a story with `inline: false`. */
export function docsWindow(): Window | undefined {
  return window.frameElement?.closest('.sb-story, .sbdocs') ? window.parent : undefined;
}

/** Whether this Storybook's own manager is around the preview, with its toolbar and its panel. */
export function hasOwnManager(): boolean {
  const page = docsWindow() ?? window;
  return page.parent !== page && !new URLSearchParams(page.location.search).has('refId');
}
