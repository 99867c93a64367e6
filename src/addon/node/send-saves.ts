import type { Channel } from 'storybook/internal/channels';
import { logger } from 'storybook/internal/node-logger';
import type { ServedProject } from '../../bundlers/index.ts';
import { DRAFT_EVENT, HELLO_EVENT, UPDATE_EVENT } from '../protocol/ids.ts';
import { toWire } from '../protocol/wire.ts';

/** Sends open previews what each save has changed, whatever the builder. The builder starts the watcher. */
export function sendSaves(served: ServedProject, channel: Channel): void {
  // Another copy of the package has done this.
  if (channel.listenerCount(HELLO_EVENT) > 0) return;
  served.follow(
    (update) => channel.emit(UPDATE_EVENT, toWire(update)),
    (draft) => channel.emit(DRAFT_EVENT, toWire(draft)),
  );
  async function catchUp(seen: unknown): Promise<void> {
    const snapshot = await served.snapshot();
    if (snapshot.version !== seen) channel.emit(UPDATE_EVENT, toWire(snapshot));
  }
  channel.on(HELLO_EVENT, (seen: unknown) => {
    catchUp(seen).catch((error: unknown) =>
      logger.warn(`Tokenscope could not update the tokens: ${String(error)}`),
    );
  });
}
