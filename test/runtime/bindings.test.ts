import '@angular/compiler';
import {
  computed,
  createEnvironmentInjector,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { describe, expect, test, vi } from 'vitest';
import { createApp, createSSRApp, h, nextTick, watchEffect } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { injectTheme, provideTheme } from '../../src/angular/index.ts';
import { loadTokens } from '../../src/node.ts';
import { createThemeStore, createThemeTokens, themeScope } from '../../src/runtime/index.ts';
import * as vue from '../../src/vue/index.ts';

const color = ($value) => ({ $type: 'color', $value });
const system = await loadTokens({
  tokens: { link: color('{ink}') },
  axes: {
    mode: { contexts: { light: { ink: color('#000000') }, dark: { ink: color('#ffffff') } } },
    size: { contexts: { m: {}, s: {} }, attribute: 'class' },
  },
});
const options = { axes: system.axes, tokens: createThemeTokens(system.data) };

describe('themeScope', () => {
  test('changes the axes that it names, and takes the others from around it', () => {
    const store = createThemeStore({ ...options, initial: { size: 's' } });
    const outer = themeScope(store, { invert: true });
    expect(outer.attributes).toEqual({
      'data-token-mode': 'dark',
      'data-token-theme': 'dark-s',
      class: 's',
      style: 'color-scheme:dark;',
    });
    expect(themeScope(store, { invert: true, around: outer.theme }).theme).toEqual({
      mode: 'light',
      size: 's',
    });
    expect(() => themeScope(store, { axes: { mode: 'drak' } })).toThrow('Did you mean "dark"?');
  });

  test('takes options on a server, and repeats overrides', () => {
    const { attributes } = themeScope(options, { tokens: { ink: '#ff0000' } });
    expect(attributes.style).toBe('--ink:#ff0000;--link:#ff0000;color-scheme:light;');
    expect(themeScope({}, { invert: true }).attributes['data-theme']).toBe('dark');
  });
});

describe('Vue', () => {
  const Probe = {
    setup() {
      const [{ resolvedTheme }, link] = [vue.useTheme(), vue.useToken('link')];
      return () => `${resolvedTheme.value} ${link.value.value};`;
    },
  };
  const render = (given, root = Probe) =>
    renderToString(createSSRApp(root).use(vue.themePlugin, given));

  test('a request leaves no subscription on a store or an adapter', async () => {
    const store = createThemeStore({ ...options, initial: { mode: 'dark' } });
    const subscribe = vi.spyOn(store, 'subscribe');
    expect(await render(store)).toBe('dark #ffffff;');
    await render({ ...options, storage: { getItem() {}, setItem() {}, subscribe } });
    expect(subscribe).not.toHaveBeenCalled();
  });

  test('scopes nest, and the composables inside follow them', async () => {
    const inner = () => [h(Probe), h(vue.ThemeScope, { invert: true }, () => h(Probe))];
    const html = await render(options, () => [
      h(vue.ThemeScope, { invert: true, tokens: { ink: '#ff0000' }, class: 'card' }, inner),
      h(Probe),
    ]);
    expect(html.replace(/<.*?>/g, '')).toBe('dark #ff0000;light #ff0000;light #000000;');
    expect(html).toMatch(/<div data-token-mode="dark"[^>]* class="m card" style="--ink:#ff0000;/);
  });

  test('an effect that sets the theme does not depend on it', async () => {
    const store = createThemeStore(options);
    const theme = createApp({}).use(vue.themePlugin, store).runWithContext(vue.useTheme);
    watchEffect(() => {
      theme.setTheme('light');
      theme.toggle();
    });
    store.set({ mode: 'light' });
    await nextTick();
    expect(theme.resolvedTheme.value).toBe('light');
  });
});

test('in Angular, a reactive caller of the setters does not depend on the theme', () => {
  const store = createThemeStore(options);
  const injector = createEnvironmentInjector(
    [provideTheme(store)],
    Injector.create({ providers: [] }),
  );
  const theme = runInInjectionContext(injector, injectTheme);
  // A computed value tracks as an effect does. It may write no signal, so these calls change nothing.
  store.set({ mode: 'light' });
  const act = vi.fn(() => theme.setTheme('light'));
  const caller = computed(act);
  caller();
  store.set({ size: 's' });
  caller();
  expect(act).toHaveBeenCalledOnce();
  expect(theme.resolved().size).toBe('s');
});
