import { derived, get } from 'svelte/store';
import { expect, it, vi } from 'vitest';
import { createThemeStore, themeFromCookie } from '../../src/runtime/index.ts';

const VERSION_1 = '{"v":1,"axes":{"theme":"dark"}}';
const axes = { theme: { contexts: ['light', 'dark'] }, size: { contexts: ['m', 's'] } };

function adapter(text = null) {
  const storage = {
    text,
    notify: () => {},
    getItem: () => storage.text,
    setItem: (_key, value) => void (storage.text = value),
    removeItem: () => void (storage.text = null),
    subscribe: (_key, onChange) => ((storage.notify = onChange), () => {}),
  };
  return storage;
}

it('stores only what the user chose, as version 1', () => {
  const storage = adapter();
  const store = createThemeStore({ axes, storage, initial: { size: 's' } });
  expect(storage.text).toBeNull();
  store.set({ theme: 'dark' });
  expect(storage.text).toBe(VERSION_1);
  store.reset();
  expect([storage.text, store.get().selected]).toEqual([null, { theme: 'light', size: 'm' }]);
});

it.each([VERSION_1, 'dark', '"dark"'])('reads %s', (text) => {
  expect(createThemeStore({ storage: adapter(text) }).get().selected).toEqual({ theme: 'dark' });
});

it.each(['', 'null', '[]', '{"v":1}', '{"v":1,"axes":null}', '{"v":2,"axes":{"theme":"dark"}}'])(
  'takes %j for no choice',
  (text) =>
    expect(createThemeStore({ storage: adapter(text) }).get().selected.theme).toBe('system'),
);

it('keeps the choices of pages with other axes', () => {
  const storage = adapter('{"v":1,"axes":{"brand":"moss","size":"xl"}}');
  const store = createThemeStore({ axes, storage });
  store.set({ theme: 'dark' });
  expect(JSON.parse(storage.text).axes).toEqual({ brand: 'moss', size: 'xl', theme: 'dark' });
  store.reset();
  expect(JSON.parse(storage.text).axes).toEqual({ brand: 'moss' });
});

it('lets a late read fill in other axes, but not undo a newer choice', async () => {
  const late = Promise.resolve('{"v":1,"axes":{"theme":"dark","size":"s"}}');
  const storage = Object.assign(adapter(), { getItem: () => late });
  const store = createThemeStore({ axes, storage });
  store.set({ theme: 'light' });
  await late;
  expect(store.get().selected).toEqual({ theme: 'light', size: 's' });
  expect(JSON.parse(storage.text).axes).toEqual({ theme: 'light', size: 's' });
});

it('keeps the choice when a later read fails', () => {
  const storage = adapter(VERSION_1);
  const store = createThemeStore({ storage });
  storage.getItem = () => JSON.parse('broken');
  storage.notify();
  expect(store.get().selected.theme).toBe('dark');
});

it('reports changes made here, presets too, and only follows those made elsewhere', () => {
  const [storage, onChange] = [adapter(), vi.fn()];
  const presets = [{ name: 'Tight', axes: { size: 's' } }];
  const store = createThemeStore({ axes, presets, storage, onChange });
  storage.text = VERSION_1;
  storage.notify();
  store.set('tight');
  expect(onChange.mock.calls).toEqual([[{ theme: 'dark', size: 's' }]]);
});

it('is a Svelte store, and shares nothing with another on a server', () => {
  const store = createThemeStore();
  const theme = derived(store, (state) => state.resolved.theme);
  store.set({ theme: 'dark' });
  expect([get(theme), get(createThemeStore()).resolved.theme]).toEqual(['dark', 'light']);
});

it('gives a server the choice and the attributes from a cookie', () => {
  expect(themeFromCookie(`my-theme=light; theme=${encodeURIComponent(VERSION_1)}`)).toEqual({
    initial: { theme: 'dark' },
    attributes: { 'data-theme': 'dark' },
    colorScheme: 'dark',
  });
  expect(themeFromCookie('theme=%E0%').initial).toEqual({});
});

/** An adapter whose calls each take effect when the test lets them. */
function database(text = null) {
  const waiting = [];
  const later = (call) => new Promise((resolve) => void waiting.push(() => resolve(call())));
  const storage = {
    text,
    getItem: () => later(() => storage.text),
    setItem: (_key, value) => later(() => void (storage.text = value)),
    /** Answers the newest call first, as a network may. */
    async settle() {
      while (waiting.length) {
        waiting.pop()();
        await new Promise((resolve) => setImmediate(resolve));
      }
    },
  };
  return storage;
}

it('lets two stores with different axes share a key', () => {
  const { subscribe: _, ...storage } = adapter();
  const [first, second] = Object.entries(axes).map(([name, axis]) =>
    createThemeStore({ axes: { [name]: axis }, storage }),
  );
  first.set({ theme: 'dark' });
  second.set({ size: 's' });
  expect(JSON.parse(storage.getItem()).axes).toEqual({ theme: 'dark', size: 's' });
  first.reset();
  expect(JSON.parse(storage.getItem()).axes).toEqual({ size: 's' });
});

it('ends on the last of several quick choices, and never shows an earlier one again', async () => {
  const storage = database('{"v":1,"axes":{"size":"s"}}');
  const store = createThemeStore({ axes, storage });
  await storage.settle();
  for (const theme of ['dark', 'light', 'dark']) store.set({ theme });
  const shown = new Set();
  store.subscribe(({ selected }) => shown.add(selected.theme));
  await storage.settle();
  expect([...shown]).toEqual(['dark']);
  expect(JSON.parse(storage.text).axes).toEqual({ size: 's', theme: 'dark' });
});

it('stores a choice that was made just before the store was destroyed', async () => {
  const storage = database();
  const store = createThemeStore({ axes, storage });
  store.set({ theme: 'dark' });
  store.destroy();
  await storage.settle();
  expect(storage.text).toBe(VERSION_1);
});

it.each([
  ['always gives its first answer', () => {}],
  ['is full', () => JSON.parse('broken')],
])('keeps every choice with storage that %s', (_name, setItem) => {
  const store = createThemeStore({ axes, storage: { getItem: () => null, setItem } });
  store.set({ theme: 'dark' });
  store.set({ size: 's' });
  expect(store.get().selected).toEqual({ theme: 'dark', size: 's' });
});

it('follows storage back to what it held at the start', () => {
  const storage = adapter(VERSION_1);
  const store = createThemeStore({ axes, storage });
  store.set({ theme: 'light' });
  storage.text = VERSION_1;
  storage.notify();
  expect(store.get().selected.theme).toBe('dark');
});
