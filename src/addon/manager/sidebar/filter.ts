import type { API_FilterFunction } from 'storybook/internal/types';
import type { API } from 'storybook/manager-api';
import { createObservable, type Observable } from '../../../data/observable.ts';
import { ADDON_ID, FILTER_EVENT } from '../../protocol/ids.ts';
import { ownPreview } from '../own-preview.ts';
import { type Feeds, followStories } from './touched-stories.ts';

/** The token whose stories alone the sidebar shows. */
export interface SidebarFilter extends Observable<string | undefined> {
  set: (path: string | undefined) => void;
}

type SetFilter = (id: string, filter: API_FilterFunction) => Promise<void>;

export function connectFilter(api: API, feeds: Feeds): SidebarFilter {
  const filter = createObservable<string | undefined>(undefined);
  // Storybook 11 has dropped the prefix.
  const setFilter: SetFilter =
    Reflect.get(api, 'setFilter') ?? Reflect.get(api, 'experimental_setFilter');
  /** The page that was asked from stays, as the way back. */
  let page: string | undefined;
  const ask = followStories(feeds, (stories) => {
    const ids = stories && new Set(stories.map(({ id }) => id));
    void setFilter(`${ADDON_ID}/usage`, ({ id }) => !ids || ids.has(id) || id === page);
  });
  filter.subscribe(() => {
    const path = filter.get();
    page = api.getUrlState().storyId;
    ask(path === undefined ? [] : [path]);
  });
  ownPreview(api).on(FILTER_EVENT, (json) => filter.set(JSON.parse(json)));
  return filter;
}
