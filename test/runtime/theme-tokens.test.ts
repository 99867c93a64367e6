import { expect, it, vi } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import {
  createThemeStore,
  createThemeTokens,
  themeFromCookie,
  themeScript,
} from '../../src/runtime/index.ts';

const unit = ($value) => ({ space: { unit: { $type: 'dimension', $value } } });
const { axes, data } = await loadTokens({
  tokens: { gap: { $value: '{space.unit}' }, line: { $type: 'dimension', $value: '1px' } },
  axes: { size: { contexts: { m: unit('4px'), s: unit('2px') } } },
});
const open = (options = {}) =>
  createThemeStore({ axes, tokens: createThemeTokens(data), ...options });

it('looks tokens up in the active theme, and hands out copies', () => {
  const store = open({ initial: { size: 's' } });
  store.getAllTokens().gap.value = 'spoilt';
  expect(store.getToken('gap').value).toBe('2px');
  expect(store.getVariableName('space.unit')).toBe('--space-unit');
});

it('lets aliases follow an override, until it is replaced', () => {
  const store = open();
  store.override({ space: { unit: { value: 8, unit: 'px' } } });
  expect(store.tokens.changes({})).toEqual({ '--space-unit': '8px', '--gap': '8px' });
  store.override({ line: '{gap}' });
  expect(store.tokens.changes({ size: 's' })).toEqual({ '--line': '2px' });
});

it('applies a stored choice once its context is registered', () => {
  const store = open({ storage: { getItem: () => 'xl', setItem() {} } });
  expect(store.get().resolved.size).toBe('m');
  store.register('size', 'xl', { line: '3px' });
  expect([store.getToken('line').value, store.getToken('gap').value]).toEqual(['3px', '4px']);
  store.register('size', 'xl', { 'space.unit': '9px' });
  expect([store.getToken('line').value, store.getToken('gap').value]).toEqual(['1px', '9px']);
});

it('refuses a wrong path, value or cycle, and changes nothing', () => {
  const store = open();
  expect(() => store.override({ 'space.unti': '1px' })).toThrow('Did you mean "space.unit"?');
  expect(() => store.override({ line: 'red; x: y' })).toThrow('line');
  expect(() => store.override({ 'space.unit': '{gap}' })).toThrow('space.unit');
  expect(store.tokens.changes({})).toEqual({});
});

it("takes the tokens' prefix, and refuses another in the store, the script and the server", async () => {
  const built = await loadTokens({
    axes: { size: { contexts: { m: unit('4px'), s: unit('2px') } } },
    cssVarPrefix: 'ds',
  });
  const options = { axes: built.axes, tokens: createThemeTokens(built.data) };
  expect(themeFromCookie('', options).attributes).toEqual({
    'data-ds-size': 'm',
    'data-ds-theme': 'm',
  });
  for (const use of [createThemeStore, themeScript, (given) => themeFromCookie('', given)])
    expect(() => use({ ...options, cssVarPrefix: 'app' })).toThrow(
      /is "app", but .* built with "ds"/,
    );
  expect(() => open({ cssVarPrefix: 'app' })).toThrow('built with none');
});

it('prefetches the themes that are one switch away', async () => {
  const contexts = { a: {}, b: {}, c: {} };
  const built = await loadTokens({
    tokens: unit('1px'),
    axes: { x: { contexts }, y: { contexts }, z: { contexts, hidden: true } },
  });
  const store = createThemeStore({
    axes: built.axes,
    tokens: createThemeTokens(built.data),
    initial: { x: 'b' },
  });
  const resolve = vi.spyOn(store.tokens.system, 'resolve');
  store.prefetch();
  const ids = resolve.mock.calls.map(([theme]) => Object.values(theme).join(''));
  expect(new Set(ids)).toEqual(new Set(['aaa', 'baa', 'caa', 'bba', 'bca']));
});
