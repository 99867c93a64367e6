import { readCookie } from '../prepaint/first-paint.ts';
import type { StorageAdapter, ThemeStoreOptions } from './types.ts';

// Merely naming `localStorage` throws where it is blocked, so it is looked up at each use.
function webStorage(name: 'localStorage' | 'sessionStorage'): StorageAdapter {
  return {
    getItem: (key) => window[name].getItem(key),
    setItem: (key, value) => window[name].setItem(key, value),
    removeItem: (key) => window[name].removeItem(key),
    subscribe(key, onChange) {
      // The key is null when another tab clears the storage.
      const listener = (event: StorageEvent) => (event.key ?? key) === key && onChange();
      addEventListener('storage', listener);
      return () => removeEventListener('storage', listener);
    },
  };
}

function cookieStorage(): StorageAdapter {
  let channel: BroadcastChannel | undefined;
  const getItem = (key: string) => readCookie(document.cookie, key);
  return {
    getItem,
    setItem(key, value) {
      const age = value ? 31_536_000 : 0;
      document.cookie = `${encodeURIComponent(key)}=${encodeURIComponent(value)};path=/;max-age=${age};samesite=lax`;
      // Reading waits for the write to land, so other tabs don't see the old cookie.
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a channel takes none
      channel?.postMessage(getItem(key));
    },
    subscribe(key, onChange) {
      channel = new BroadcastChannel(`tokenscope:${key}`);
      channel.addEventListener('message', onChange);
      return () => channel?.close();
    },
  };
}

/** Nothing for memory, and on a server, where the built-in kinds would be shared by requests. */
export function openStorage(
  storage: ThemeStoreOptions['storage'] = 'local',
): StorageAdapter | undefined {
  if (typeof storage === 'object') return storage;
  if (storage === 'memory' || !globalThis.document) return undefined;
  return storage === 'cookie' ? cookieStorage() : webStorage(`${storage}Storage`);
}
