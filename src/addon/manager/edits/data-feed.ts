import type { API } from 'storybook/manager-api';
import { createObservable, type Observable } from '../../../data/observable.ts';
import type { TokenData } from '../../../tokens/model.ts';
import { DATA_EVENT, DATA_OUTDATED_EVENT, DATA_REQUEST_EVENT } from '../../protocol/ids.ts';
import { ownPreview } from '../own-preview.ts';

/** The project's tokens, without edits, for the manager. */
export type DataFeed = Observable<TokenData | undefined>;

/** Asks the preview for its tokens only while something listens. */
export function followData(api: Pick<API, 'on' | 'emit'>): DataFeed {
  const data = createObservable<TokenData | undefined>(undefined);
  const preview = ownPreview(api);
  let isCurrent = false;

  const request = () => data.isObserved() && !isCurrent && preview.emit(DATA_REQUEST_EVENT);

  preview.on(DATA_OUTDATED_EVENT, () => {
    isCurrent = false;
    request();
  });
  preview.on(DATA_EVENT, (json) => {
    isCurrent = true;
    data.set(JSON.parse(json));
  });
  return {
    get: data.get,
    subscribe(listener) {
      const isFirst = !data.isObserved();
      const stop = data.subscribe(listener);
      if (isFirst) request();
      return stop;
    },
  };
}
