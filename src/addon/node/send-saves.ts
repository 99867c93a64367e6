import type { Channel } from 'storybook/internal/channels';
import { logger } from 'storybook/internal/node-logger';
import type { ServedProject } from '../../bundlers/index.ts';
import { HELLO_EVENT, UPDATE_EVENT } from '../protocol/ids.ts';
import { toWire } from '../protocol/wire.ts';

/** Sends open previews the tokens after each save, whatever the builder. The builder starts the watcher. */
export function sendSaves(served: ServedProject, channel: Channel): void {
  // Another copy of the package has done this.
  if (channel.listenerCount(HELLO_EVENT) > 0) return;
  async function send(seen?: unknown): Promise<void> {
    const snapshot = await served.snapshot();
    if (snapshot.version !== seen) channel.emit(UPDATE_EVENT, toWire(snapshot));
  }
  served.project.follow(() => send());
  channel.on(HELLO_EVENT, (seen: unknown) => {
    send(seen).catch((error: unknown) =>
      logger.warn(`Tokenscope could not update the tokens: ${String(error)}`),
    );
  });
}
