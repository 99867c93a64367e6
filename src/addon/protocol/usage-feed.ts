import { createObservable, type Observable } from '../../data/observable.ts';
import type { UsageState } from '../../tokens/model.ts';
import { USAGE_FILE, USAGE_OUTDATED_EVENT } from './ids.ts';

async function fetchUsage(): Promise<UsageState> {
  try {
    const response = await fetch(`./${USAGE_FILE}`);
    if (!response.ok) return { status: 'failed' };
    const report = await response.json();
    return report ? { status: 'ready', report } : { status: 'off' };
  } catch {
    return { status: 'failed' };
  }
}

/** The project's usage report. It is fetched only while something listens, so no page waits for the index. */
export function followUsage(channel: {
  on(event: string, listener: () => void): unknown;
}): Observable<UsageState> {
  const state = createObservable<UsageState>({ status: 'loading' });
  let isCurrent = false;
  let isFetching = false;

  async function update(): Promise<void> {
    if (isCurrent || isFetching || !state.isObserved()) return;
    isCurrent = isFetching = true;
    const next = await fetchUsage();
    isFetching = false;
    state.set(next);
    // After a failure, the next listener or save tries again.
    if (next.status === 'failed') isCurrent = false;
    else await update();
  }

  channel.on(USAGE_OUTDATED_EVENT, () => {
    isCurrent = false;
    void update();
  });
  return {
    get: state.get,
    subscribe(listener) {
      const stop = state.subscribe(listener);
      void update();
      return stop;
    },
  };
}
