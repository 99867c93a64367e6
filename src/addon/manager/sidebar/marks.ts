import type { Status } from 'storybook/internal/types';
import { type API, experimental_getStatusStore } from 'storybook/manager-api';
import type { EditSession } from '../../../editor/internal.ts';
import { ADDON_ID, PANEL_ID } from '../../protocol/ids.ts';
import { type Feeds, followStories } from './touched-stories.ts';

const TYPE_ID = `${ADDON_ID}/edits`;

/** Another browser replaces its marks in two steps, between which there are none. */
const SETTLE_MS = 250;

/** Marks the stories that the panel's edits touch. */
export function markEditedStories(api: API, feeds: Feeds, session: EditSession): void {
  const store = experimental_getStatusStore(TYPE_ID);
  let wanted: Status[] = [];

  const shown = () => Object.values(store.getAll()).flatMap((statuses) => statuses[TYPE_ID] ?? []);

  function write(): void {
    const keyOf = (all: Status[]) =>
      all
        .map(({ storyId, description }) => storyId + description)
        .sort()
        .join();
    try {
      if (keyOf(shown()) === keyOf(wanted)) return;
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

  // The server sends its whole state, which can cross with ours and wipe the marks.
  let hasHeard = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  store.onAllStatusChange(() => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!hasHeard || shown().length === 0) write();
      hasHeard = true;
    }, SETTLE_MS);
  });
  // In dev all browsers share the marks, while each has its own edits. Those of the one in use win.
  addEventListener('focus', write);
  store.onSelect(() => {
    api.togglePanel(true);
    api.setSelectedPanel(PANEL_ID);
  });
}
