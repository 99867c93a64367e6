import { readCookie } from '../prepaint/first-paint.ts';
import type { StorageAdapter, ThemeStoreOptions } from './types.ts';

function cookieStorage(): StorageAdapter {
  let channel: BroadcastChannel | undefined;

  return {
    getItem: (key) => readCookie(document.cookie, key),
    setItem(key, value) {
      document.cookie = `${encodeURIComponent(key)}=${encodeURIComponent(value)};path=/;max-age=${value ? 31_536_000 : 0};samesite=lax`;
      // Reading waits for the write to land, so other tabs don't see the old cookie.
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel takes none
      channel?.postMessage(document.cookie.length);
    },
    subscribe(key, onChange) {
      channel = new BroadcastChannel(`tokenscope:${key}`);
      // oxlint-disable-next-line unicorn/prefer-add-event-listener -- the channel is ours alone
      channel.onmessage = onChange;
      return () => channel?.close();
    },
  };
}

/**
 * Nothing for memory, and on a server, where the built-in kinds would be shared by requests. It
 * throws where web storage is blocked.
 */
export function openStorage(
  storage: ThemeStoreOptions['storage'] = 'local',
): StorageAdapter | undefined {
  if (typeof storage === 'object') return storage;
  if (storage === 'memory' || !globalThis.document) return undefined;
  return storage === 'cookie' ? cookieStorage() : globalThis[`${storage}Storage`];
}

/** Runs a storage call, sync or async, which may fail. */
export function attempt<T>(
  call: () => T | PromiseLike<T>,
  done?: (result?: T, failed?: true) => void,
): void {
  let result;
  try {
    result = call() as (T & Partial<PromiseLike<T>>) | undefined;
  } catch {
    return done?.(undefined, true);
  }
  if (result?.then) result.then(done, () => done?.(undefined, true));
  else done?.(result);
}
