import type { Channel } from 'storybook/internal/channels';
import type { Snapshot } from '../../bundlers/modules.ts';
import { HELLO_EVENT, UPDATE_EVENT } from '../protocol/ids.ts';
import { connectFrames } from './docs/framed-story.ts';
import { followEdits } from './edits.ts';
import { connectInspector } from './inspect/inspector.ts';
import { containThemes } from './leaks/contain-themes.ts';
import { themeBody, watchForRivals } from './page-marks.ts';
import { createPage, type Page } from './page.ts';
import { connectTokenAddress } from './token-address.ts';

/** Themes the preview, and connects it to the manager and the server. `onSave` hears of each new snapshot. */
export function startPreview(
  first: Snapshot,
  channel: Channel,
  onSave: (snapshot: Snapshot) => void,
): Page {
  const edits = followEdits(first, channel, (edited) => page.setTokens(edited));
  const page = createPage(edits.first, channel);
  themeBody(page);
  watchForRivals(page);
  containThemes(page);
  connectFrames(page, channel);
  connectInspector(channel);
  connectTokenAddress(channel);

  let { version } = first;
  channel.on(UPDATE_EVENT, (json: string) => {
    const snapshot: Snapshot = JSON.parse(json);
    if (snapshot.version === version) return;
    ({ version } = snapshot);
    edits.setTokens(snapshot);
    onSave(snapshot);
  });
  // A page that was loading during a save has the old module, and has missed the event.
  channel.emit(HELLO_EVENT, version);
  return page;
}
