/** A value that React follows with `useSyncExternalStore`. */
export interface Observable<Value> {
  get: () => Value;
  subscribe: (listener: () => void) => () => void;
}

/** An observable with its setter, and a way to ask whether anything listens. */
export function createObservable<Value>(first: Value) {
  let value = first;
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    subscribe: (listener: () => void): (() => void) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set: (next: Value): void => {
      value = next;
      for (const listener of listeners) listener();
    },
    isObserved: () => listeners.size > 0,
  };
}
