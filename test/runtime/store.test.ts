import { afterEach, expect, it, vi } from 'vitest';
import { createThemeStore } from '../../src/runtime/store/store.ts';

const axes = {
  mode: { contexts: ['light', 'dark'], system: { dark: '(prefers-color-scheme: dark)' } },
  size: { contexts: ['s', 'm'], default: 'm', attribute: 'class', values: { s: 'tight small' } },
};

function fakeElement() {
  const attributes = new Map([['lang', 'en']]);
  const classes = new Set(['app']);
  return {
    read: () => ({ ...Object.fromEntries(attributes), class: [...classes].join(' ') }),
    getAttribute: (name) => attributes.get(name) ?? null,
    setAttribute: (name, value) => attributes.set(name, value),
    removeAttribute: (name) => attributes.delete(name),
    classList: { toggle: (name, on) => (on ? classes.add(name) : classes.delete(name)) },
    style: {},
  };
}

afterEach(() => vi.unstubAllGlobals());

it('writes attributes and classes, and takes back only its own', () => {
  const target = fakeElement();
  const store = createThemeStore({ axes, target, cssVarPrefix: 'ds' });
  store.set({ mode: 'DARK', size: 's' });
  expect(target.read()).toEqual({
    lang: 'en',
    class: 'app tight small',
    'data-ds-mode': 'dark',
    'data-ds-theme': 'dark-s',
  });
  store.reset();
  expect(target.read()).toMatchObject({ class: 'app m', 'data-ds-theme': 'light-m' });
  store.destroy();
  store.set({ mode: 'dark' });
  expect(target.read()).toEqual({ lang: 'en', class: 'app' });
});

it('shows a forced context and leaves the selection alone', () => {
  const store = createThemeStore({ axes, forced: { mode: 'light' } });
  const { resolved } = store.get();
  store.set({ mode: 'dark' });
  expect(store.get().selected.mode).toBe('dark');
  expect(store.get().resolved).toBe(resolved);
  expect(resolved.mode).toBe('light');
});

it('tells subscribers the state at once, and then of changes only', () => {
  const store = createThemeStore({ axes, initial: { mode: 'light' } });
  const listener = vi.fn();
  const unsubscribe = store.subscribe(listener);
  store.set({ mode: 'light' });
  store.set(({ mode }) => ({ mode: mode === 'light' ? 'dark' : 'light' }));
  unsubscribe();
  store.reset();
  expect(listener.mock.calls.map(([state]) => state.resolved)).toEqual([
    { mode: 'light', size: 'm' },
    { mode: 'dark', size: 'm' },
  ]);
});

it('follows the media queries while the choice is "system"', () => {
  const query = Object.assign(new EventTarget(), { matches: false });
  vi.stubGlobal('matchMedia', () => query);
  const store = createThemeStore({ axes, initial: { mode: 'system' } });
  expect(store.get().resolved.mode).toBe('light');
  query.matches = true;
  query.dispatchEvent(new Event('change'));
  expect(store.get()).toMatchObject({ selected: { mode: 'system' }, resolved: { mode: 'dark' } });
});

it('refuses unknown names, and a default that is no context', () => {
  expect(() => createThemeStore({ axes }).set({ size: 'system' })).toThrow('Choose from: s, m');
  expect(() => createThemeStore({ axes: { mode: { contexts: ['a'], default: 'b' } } })).toThrow(
    'Unknown mode default "b". Choose from: a.',
  );
});

it('takes null for no forced contexts and no initial choice', () => {
  const store = createThemeStore({ axes, forced: null, initial: null });
  store.force({ mode: 'dark' });
  store.force(null);
  expect(store.get()).toMatchObject({ forced: {}, resolved: { mode: 'light' } });
});

it('starts at the defaultChoice, returns to it, and refuses one that is no choice', () => {
  vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: true }));
  const open = (defaultChoice) =>
    createThemeStore({ axes: { mode: { ...axes.mode, defaultChoice } } });
  const store = open('light');
  expect(store.get().resolved.mode).toBe('light');
  store.set({ mode: 'system' });
  expect(store.get().resolved.mode).toBe('dark');
  store.reset();
  expect(store.get().selected.mode).toBe('light');
  expect(() => open('dim')).toThrow(
    'Unknown mode defaultChoice "dim". Choose from: light, dark, system.',
  );
});
