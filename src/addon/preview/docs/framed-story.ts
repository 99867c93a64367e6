// A story with `inline: false` has a preview of its own, which Storybook tells nothing of the globals.
import type { Channel } from 'storybook/internal/channels';
import { GLOBALS_UPDATED, SET_GLOBALS, UPDATE_GLOBALS } from 'storybook/internal/core-events';
import { type Globals, OUR_GLOBALS } from '../../protocol/globals.ts';
import { EDITS_EVENT } from '../../protocol/ids.ts';
import { docsWindow, onOwn } from '../frames.ts';
import type { Page } from '../page.ts';

/** Where a preview leaves what the frames inside it follow. */
const SHARED = Symbol.for('tokenscope.docs-page');

interface Shared {
  channel: Channel;
  globals: () => Globals;
}

/** Lets the frames inside this preview follow it, and has it follow the docs page that frames it. */
export function connectFrames(page: Page, channel: Channel): void {
  Reflect.set(window, SHARED, { channel, globals: page.globals } satisfies Shared);
  const docs: Shared | undefined = Reflect.get(docsWindow() ?? {}, SHARED);
  if (!docs) return;

  // Not emitted, which would post it back to the docs page, perhaps after a newer choice.
  const deliver = (event: string, payload: unknown) => {
    for (const listener of channel.listeners(event) ?? []) listener(payload);
  };
  const followGlobals = () => {
    const [wanted, own] = [docs.globals(), page.globals()].map((all) =>
      JSON.stringify(Object.fromEntries(OUR_GLOBALS.map((key) => [key, all[key]]))),
    );
    if (wanted && wanted !== own) deliver(UPDATE_GLOBALS, { globals: JSON.parse(wanted) });
  };
  const followEdits = (edits: unknown) => deliver(EDITS_EVENT, edits);

  // Storybook takes globals only once it has announced its first ones.
  onOwn(channel, SET_GLOBALS, () => {
    followGlobals();
    docs.channel.off(GLOBALS_UPDATED, followGlobals);
    docs.channel.on(GLOBALS_UPDATED, followGlobals);
  });
  docs.channel.on(EDITS_EVENT, followEdits);
  addEventListener('pagehide', () => {
    docs.channel.off(GLOBALS_UPDATED, followGlobals);
    docs.channel.off(EDITS_EVENT, followEdits);
  });
}
