import { expect, it } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { createThemeStore, createThemeTokens } from '../../src/runtime/index.ts';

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
