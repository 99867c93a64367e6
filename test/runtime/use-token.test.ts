import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createApp } from 'vue';
import { ThemeProvider, ThemeScope, useToken } from '../../src/react/index.ts';
import { createThemeStore, createThemeTokens } from '../../src/runtime/index.ts';
import * as vue from '../../src/vue/index.ts';
import { loadFiles } from '../support/project.ts';

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

const inReact = (options, path) =>
  renderToString(
    h(
      ThemeProvider,
      options,
      h(() => useToken(path).cssVar),
    ),
  );
const inVue = (options, path) =>
  createApp({})
    .use(vue.themePlugin, options.store ?? options)
    .runWithContext(() => vue.useToken(path).value.cssVar);

async function optionsOf(files, config) {
  const { axes, data } = await loadFiles(files, config);
  return { axes, cssVarPrefix: data.settings.cssVarPrefix, tokens: createThemeTokens(data) };
}

describe.each([
  ['React', inReact],
  ['Vue', inVue],
])('in %s, a token that the theme lacks has its true variable', (_name, cssVarOf) => {
  const axes = { mode: { contexts: { light: [], dark: { glow: { $value: '#0ff' } } } } };

  test('under a prefix, with the tokens or without', async () => {
    const options = await optionsOf({}, { axes, cssVarPrefix: 'ds' });
    const bare = { ...options, tokens: undefined };
    for (const given of [options, bare, { store: createThemeStore(bare) }])
      expect(cssVarOf(given, 'glow')).toBe('var(--ds-glow)');
  });

  test('by variableName', async () => {
    const options = await optionsOf(
      {},
      { axes, cssVarPrefix: 'ds', variableName: ([name]) => `x_${name}` },
    );
    expect(cssVarOf(options, 'glow')).toBe('var(--x_glow)');
  });

  test('as a stylesheet names it', async () => {
    const files = { 'a.css': ':root { --a: 1 } .dark { --a: 2; --Glow_X: #0ff }' };
    expect(
      cssVarOf(await optionsOf(files, { tokens: 'a.css', cssVarPrefix: 'ds' }), 'Glow_X'),
    ).toBe('var(--Glow_X)');
  });
});

test('scopes that override bare channels nest, and each keeps what is around it', async () => {
  const options = await optionsOf({
    'a.css': ':root { --primary: 222 47% 11%; --accent: 0 0% 0% }',
  });
  const inner = h(
    ThemeScope,
    { tokens: { accent: '#0000ff' } },
    h(() => useToken('primary').value),
  );
  const html = renderToString(
    h(ThemeProvider, options, h(ThemeScope, { tokens: { primary: '#ff0000' } }, inner)),
  );
  expect(
    [...html.matchAll(/style="([^"]*)"/g)].map(([, style]) => style.split(';').sort()),
  ).toEqual([['--primary:0 100% 50%'], ['--accent:240 100% 50%', '--primary:0 100% 50%']]);
  expect(html).toContain('>hsl(0 100% 50%)<');
});
