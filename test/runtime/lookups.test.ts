import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { shippedData, toThemeModule } from '../../src/emit/index.ts';
import { loadTokens, toTs } from '../../src/node.ts';
import {
  createThemeStore,
  createThemeTokens,
  createTokenLookups,
  themeScope,
} from '../../src/runtime/index.ts';
import { tableOf } from '../../src/tokens/system.ts';
import { AWKWARD, FOLLOWING } from '../support/build-tokens.ts';
import { loadFiles } from '../support/project.ts';
import { allThemes, loadDemo, loadExample } from '../support/systems.ts';

const lookupsOf = (system) => createTokenLookups(JSON.parse(JSON.stringify(tableOf(system))));
const plain = (tokens) => JSON.parse(JSON.stringify([...tokens]));
const color = ($value) => ({ $type: 'color', $value });

test.each([
  ['the demo', loadDemo],
  ['Primer', () => loadExample('github-primer')],
  ['awkward names', () => loadFiles(AWKWARD, AWKWARD['tokenscope.config.json'])],
  [
    'a reference to another context',
    () =>
      loadTokens({
        tokens: { fixed: color('{light:ink}') },
        axes: {
          mode: { contexts: { light: { ink: color('#000001') }, dark: { ink: color('#000002') } } },
        },
      }),
  ],
])('look-ups give what the resolver gives, for %s', async (_name, load) => {
  const system = await load();
  const [full, lookups] = [createThemeTokens(shippedData(system)), lookupsOf(system)];
  for (const theme of allThemes(system.axes))
    expect(plain(lookups.resolve(theme))).toEqual(plain(full.resolve(theme)));
});

test('themes share a token that is the same in both', async () => {
  const lookups = lookupsOf(await loadTokens(FOLLOWING));
  const [light, dark] = ['light', 'dark'].map((mode) => lookups.resolve({ mode }));
  expect(dark.get('gap')).toBe(light.get('gap'));
  expect(dark.get('ink').value).toBe('#000002');
  expect(lookups.resolve({ mode: 'dark', screen: 'medium' }).get('ink')).toBe(dark.get('ink'));
});

test("the script's theme colour follows an alias in every theme", async () => {
  const system = await loadTokens(FOLLOWING);
  const script = lookupsOf(system).colorScript('ink', 'theme');
  for (const theme of allThemes(system.axes)) {
    const meta = {};
    runInNewContext(script, { theme, document: { querySelectorAll: () => [meta] } });
    expect(meta.content).toBe(system.resolve(theme).get('ink').value);
  }
});

test('a store with look-ups reads, paints a surface, follows a save, and says what it cannot do', async () => {
  vi.stubGlobal('document', {});
  const sheet = (ink) => ({
    'a.css': `:root { --ink: ${ink}; --paper: #ffffff } .dark { --paper: #000000 } body { color: var(--ink); background: var(--paper) }`,
  });
  const system = await loadFiles(sheet('#808080'));
  const store = createThemeStore({
    axes: system.axes,
    tokens: lookupsOf(system),
    storage: 'memory',
  });
  expect(themeScope(store, { invert: true, surface: true }).attributes.style).toBe(
    'background:#000000;color:#808080;color-scheme:dark;',
  );
  store.tokens.update(JSON.stringify(tableOf(await loadFiles(sheet('#ff0000')))));
  expect(store.getToken('ink').value).toBe('#ff0000');
  expect(store.tokens.system.explainMissing('papre')).toContain('Did you mean "paper"?');
  expect(() => store.override({ ink: 'red' })).toThrow('use the default export');
  vi.unstubAllGlobals();
});

test('a token with too many results leaves the look-ups to the resolver', async () => {
  const names = Array.from({ length: 11 }, (_, index) => `n${index}`);
  const axis = (name) => ({
    contexts: { a: { [name]: { $value: 'a' } }, b: { [name]: { $value: 'b' } } },
  });
  const system = await loadTokens({
    tokens: { all: { $type: 'string', $value: names.map((name) => `{${name}}`).join(' ') } },
    axes: Object.fromEntries(names.map((name) => [name, axis(name)])),
  });
  expect(toThemeModule(system)).toContain('export const lookups = theme;');
  expect(() => toTs(system, { lookupsOnly: true })).toThrow('without --lookups-only');
});

test('a group named lookups keeps its export', async () => {
  const text = toTs(await loadTokens({ tokens: { lookups: { ink: color('#000') } } }));
  expect(text.match(/export const _?lookups\b.../g)).toEqual([
    'export const _lookups: T',
    'export const lookups = ',
  ]);
});
