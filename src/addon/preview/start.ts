import type { Channel } from 'storybook/internal/channels';
import type { Snapshot } from '../../bundlers/modules.ts';
import { connectFrames } from './docs/framed-story.ts';
import { followEdits } from './edits.ts';
import { connectInspector } from './inspect/inspector.ts';
import { containThemes } from './leaks/contain-themes.ts';
import { themeBody, watchForRivals } from './page-marks.ts';
import { createPage, type Page } from './page.ts';
import { prefetchForMenu } from './prefetch.ts';
import { followSaves } from './saves.ts';
import { answerSchemeQueries } from './scheme-queries.ts';
import { connectTokenAddress } from './token-address.ts';
import { connectUsage } from './usage.ts';

/** Themes the preview, and connects it to the manager and the server. `onSave` hears of each new snapshot. */
export function startPreview(
  first: Snapshot,
  channel: Channel,
  onSave: (snapshot: Snapshot) => void,
): Page {
  const edits = followEdits(first, channel, (edited) => page.setTokens(edited));
  const page = createPage(edits.first, channel);
  themeBody(page);
  answerSchemeQueries(page);
  watchForRivals(page);
  containThemes(page);
  connectFrames(page, channel);
  connectInspector(channel);
  prefetchForMenu(channel);
  connectTokenAddress(channel);
  connectUsage(channel);

  followSaves(first, channel, (snapshot) => {
    edits.setTokens(snapshot);
    onSave(snapshot);
  });
  return page;
}
