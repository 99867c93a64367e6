import type { API } from 'storybook/manager-api';
import type { TokenData } from '../../../tokens/model.ts';
import { DATA_EVENT, DATA_OUTDATED_EVENT, DATA_REQUEST_EVENT } from '../../protocol/ids.ts';

/** The project's tokens, without edits, for the manager. */
export interface DataFeed {
  get: () => TokenData | undefined;
  subscribe: (listener: () => void) => () => void;
}

/** Asks the preview for its tokens only while something listens. */
export function followData(api: Pick<API, 'on' | 'emit'>): DataFeed {
  let data: TokenData | undefined;
  let isCurrent = false;
  const listeners = new Set<() => void>();
  const request = () => listeners.size > 0 && !isCurrent && api.emit(DATA_REQUEST_EVENT);

  api.on(DATA_OUTDATED_EVENT, () => {
    isCurrent = false;
    request();
  });
  api.on(DATA_EVENT, (json: string) => {
    [data, isCurrent] = [JSON.parse(json), true];
    for (const listener of listeners) listener();
  });
  return {
    get: () => data,
    subscribe(listener) {
      listeners.add(listener);
      if (listeners.size === 1) request();
      return () => listeners.delete(listener);
    },
  };
}
