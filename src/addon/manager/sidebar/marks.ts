import type { Status } from 'storybook/internal/types';
import { type API, experimental_getStatusStore } from 'storybook/manager-api';
import type { EditSession } from '../../../editor/internal.ts';
import { ADDON_ID, PANEL_ID } from '../../protocol/ids.ts';
import { type Feeds, followStories } from './touched-stories.ts';

const TYPE_ID = `${ADDON_ID}/edits`;

/** Marks the stories that the panel's edits touch. */
export function markEditedStories(api: API, feeds: Feeds, session: EditSession): void {
  const store = experimental_getStatusStore(TYPE_ID);
  let wanted: Status[] = [];

  function write(): void {
    const keyOf = (all: Status[]) =>
      all
        .map(({ storyId, description }) => storyId + description)
        .sort()
        .join();
    try {
      const shown = Object.values(store.getAll()).flatMap((statuses) => statuses[TYPE_ID] ?? []);
      if (keyOf(shown) === keyOf(wanted)) return;
      store.unset();
      store.set(wanted);
    } catch {
      // In dev the store refuses until it has heard from the server, and then this runs again.
    }
  }

  const ask = followStories(feeds, (stories = []) => {
    wanted = stories.map(({ id = '', possible }) => ({
      typeId: TYPE_ID,
      storyId: id,
      value: 'status-value:warning',
      title: 'Token edits',
      description: possible ? 'It may use an edited token.' : 'It uses an edited token.',
    }));
    write();
  });
  const follow = () => ask([...new Set(session.get().edits.map(({ path }) => path))]);
  session.subscribe(follow);
  follow();

  // In dev all browsers share the marks, while each has its own edits. Those of the one in use win.
  const stop = store.onAllStatusChange(() => {
    stop();
    setTimeout(write);
  });
  addEventListener('focus', write);
  store.onSelect(() => {
    api.togglePanel(true);
    api.setSelectedPanel(PANEL_ID);
  });
}
