import { expect, test, vi } from 'vitest';
import { shareLink } from '../../src/addon/manager/edits/share-link.ts';
import { createTokenEditor } from '../../src/editor/index.ts';
import { loadTokens } from '../../src/node.ts';
import {
  createThemeStore,
  createThemeTokens,
  createTokenLookups,
  themeScope,
} from '../../src/runtime/index.ts';
import { tableOf } from '../../src/tokens/system.ts';

const color = ($value) => ({ $type: 'color', $value });
const system = await loadTokens({
  tokens: {
    link: color('{ink}'),
    gap: { $type: 'dimension', $value: '4px' },
    logo: { $type: 'string', $value: 'none' },
  },
  axes: {
    mode: { contexts: { light: { ink: color('#000000') }, dark: { ink: color('#ffffff') } } },
  },
});

function open(items = new Map()) {
  const store = createThemeStore({ axes: system.axes, tokens: createThemeTokens(system.data) });
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
  };
  const valueOf = (path, mode = 'light') => store.tokens.resolve({ mode }).get(path).value;
  return { store, items, valueOf, editor: createTokenEditor(store, { storage }) };
}

test('an edit changes the definition of the active theme, and aliases follow', () => {
  const { store, editor, valueOf } = open();
  store.set({ mode: 'dark' });
  editor.set('ink', '#ff0000');
  editor.set('gap', { value: 8, unit: 'px' });
  expect([valueOf('link'), valueOf('link', 'dark'), valueOf('gap')]).toEqual([
    '#000000',
    '#ff0000',
    '8px',
  ]);
  expect(store.tokens.changes({ mode: 'dark' })).toEqual({
    '--ink': '#ff0000',
    '--link': '#ff0000',
    '--gap': '8px',
  });
  editor.reset('ink');
  expect([valueOf('link', 'dark'), valueOf('gap')]).toEqual(['#ffffff', '8px']);
  editor.destroy();
  expect(valueOf('gap')).toBe('4px');
});

test('undo, redo and saved sets reach the store and the subscribers', () => {
  const { editor, valueOf, items } = open();
  const listener = vi.fn();
  editor.subscribe(listener);
  for (const gap of ['5px', '6px']) editor.set('gap', gap, { gesture: 'drag' });
  editor.save('Roomy');
  editor.undo();
  expect(valueOf('gap')).toBe('4px');
  expect(listener).toHaveBeenLastCalledWith({
    edits: [],
    saved: ['Roomy'],
    canUndo: false,
    canRedo: true,
    problem: undefined,
  });
  editor.redo();
  expect(open(items).valueOf('gap')).toBe('6px');
  editor.reset();
  editor.load('Roomy');
  expect(valueOf('gap')).toBe('6px');
  editor.remove('Roomy');
  expect(() => editor.load('Roomy')).toThrow('There is no saved set "Roomy"');
});

test.each([
  ['inc', 'red', 'Did you mean "ink"?'],
  ['ink', '{link}', 'cycle'],
  ['ink', 'red; x: y', 'ink'],
  ['logo', undefined, 'logo needs a value'],
])('refuses %s = %s, and changes nothing', (path, value, message) => {
  const { editor, items } = open();
  expect(() => editor.set(path, value)).toThrow(message);
  expect([editor.get().edits, items.size]).toEqual([[], 0]);
});

test("opens the panel's stored edits of version 1, and its links", async () => {
  const stored =
    '{"version":1,"edits":[{"path":"ink","layer":"modifiers.mode","when":{"mode":"dark"},"value":"#00ff00"}],"saved":[]}';
  const first = open(new Map([['tokenscope:edits:/', stored]]));
  expect(first.valueOf('link', 'dark')).toBe('#00ff00');

  const fromPanel = await shareLink(
    first.editor.get().edits,
    { axes: system.axes },
    'https://example.com/sb/',
  );
  for (const link of [fromPanel, await first.editor.toLink('https://example.com/?a=1#old')]) {
    const { editor, valueOf } = open();
    editor.set('gap', '9px');
    expect(await editor.fromLink(link)).toBe(true);
    expect([valueOf('ink', 'dark'), valueOf('gap')]).toEqual(['#00ff00', '4px']);
    await expect(editor.fromLink(link.slice(0, -9))).rejects.toThrow('damaged');
    expect(await editor.fromLink('https://example.com/#top')).toBe(false);
    editor.undo();
    expect(valueOf('gap')).toBe('9px');
  }
});

test('exports CSS and DTCG', () => {
  const { editor } = open();
  editor.set('gap', '9px');
  expect(editor.export('css')).toContain('--gap: 9px;');
  expect(JSON.parse(editor.export('dtcg'))).toEqual({ gap: { $type: 'dimension', $value: '9px' } });
});

test('edits lie over overrides and under scopes, and keep to one registered context', () => {
  const { store, editor, valueOf } = open();
  editor.set('gap', '9px');
  store.override({ gap: '1px', logo: 'x' });
  expect([valueOf('gap'), valueOf('logo')]).toEqual(['9px', 'x']);
  expect(themeScope(store, { tokens: { gap: '2px' } }).attributes.style).toContain('--gap:2px');

  store.register('mode', 'sepia', { ink: '#704214' });
  store.register('mode', 'slate', { ink: '#334455' });
  store.set({ mode: 'sepia' });
  editor.set('ink', '#ff0000');
  expect(['light', 'sepia', 'slate'].map((mode) => valueOf('link', mode))).toEqual([
    '#000000',
    '#ff0000',
    '#334455',
  ]);
});

test('says which export it needs', () => {
  const lookups = { axes: system.axes, tokens: createTokenLookups(tableOf(system)) };
  for (const options of [{}, lookups])
    expect(() => createTokenEditor(createThemeStore(options))).toThrow('default export');
});
