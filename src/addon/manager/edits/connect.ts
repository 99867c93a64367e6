import type { API } from 'storybook/manager-api';
import {
  createEditSession,
  type EditSession,
  LINK_PREFIX,
  readLink,
  storageKey,
} from '../../../editor/internal.ts';
import type { TokenData } from '../../../tokens/model.ts';
import { createSystem } from '../../../tokens/system.ts';
import { DATA_OUTDATED_EVENT, EDITS_EVENT } from '../../protocol/ids.ts';
import { toWire } from '../../protocol/wire.ts';
import { ownPreview } from '../own-preview.ts';
import type { DataFeed } from './data-feed.ts';

/** Takes a link's fragment out of the address, so that a reload does not bring its edits back. */
export function takeLink(): string | undefined {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_PREFIX)) return undefined;
  history.replaceState(history.state, '', pathname + search);
  return hash;
}

function firstData(tokens: DataFeed): Promise<TokenData> {
  return new Promise((resolve) => {
    const check = () => {
      const data = tokens.get();
      if (!data) return;
      stop();
      resolve(data);
    };
    const stop = tokens.subscribe(check);
    check();
  });
}

/** The manager's edits: kept in storage, in step with other tabs, fed by links, and sent to the preview. */
export function connectEdits(
  api: Pick<API, 'on' | 'emit'>,
  tokens: DataFeed,
  link: string | undefined,
): EditSession {
  const key = storageKey(location.pathname);
  const session = createEditSession(() => localStorage, key);
  addEventListener('storage', (event) => event.key === key && session.reload());

  const preview = ownPreview(api);
  let sent = session.get().edits;
  const send = () => preview.emit(EDITS_EVENT, toWire((sent = session.get().edits)));
  session.subscribe(() => session.get().edits !== sent && send());
  // A preview that has just loaded knows only what could be stored.
  preview.on(DATA_OUTDATED_EVENT, send);

  async function open(hash: string | undefined): Promise<void> {
    if (!hash) return;
    try {
      session.propose(await readLink(hash, createSystem(await firstData(tokens))));
    } catch (error) {
      session.showProblem(error instanceof Error ? error.message : String(error));
    }
  }
  void open(link);
  addEventListener('hashchange', () => void open(takeLink()));
  return session;
}
