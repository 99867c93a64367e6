import { describe, expect, test } from 'vitest';
import { loadFiles, valuesOf } from '../support/project.ts';

const axesOf = (system) => system.axes.map(({ name, contexts }) => [name, ...contexts].join(' '));

describe('stylesheets under the contexts of a config', () => {
  test.each([
    [':root', '[data-theme=dark]', 'data-theme'],
    [':root, .theme-light', '.theme-dark', 'class'],
    ['[data-theme=light]', '[data-theme=dark]', 'data-theme'],
  ])('%s and %s are those contexts, and no second axis', async (light, dark, attribute) => {
    const system = await loadFiles(
      { 'l.css': `${light} { --a: red }`, 'd.css': `${dark} { --a: blue }` },
      { axes: { look: { contexts: { light: 'l.css', dark: 'd.css' } } } },
    );
    expect(axesOf(system)).toEqual(['look light dark']);
    expect(system.axes[0].attribute).toBe(attribute);
    expect(system.axes[0].values?.dark ?? 'dark').toBe(
      attribute === 'class' ? 'theme-dark' : 'dark',
    );
    expect(valuesOf(system)).toEqual({ a: 'red' });
    expect(valuesOf(system, { look: 'dark' })).toEqual({ a: 'blue' });
  });

  test('one file under both contexts gives each its own values', async () => {
    const system = await loadFiles(
      { 'a.css': ':root { --a: red } .dark { --a: blue }' },
      { axes: { mode: { contexts: { light: 'a.css', dark: 'a.css' } } } },
    );
    expect(valuesOf(system)).toEqual({ a: 'red' });
    expect(valuesOf(system, { mode: 'dark' })).toEqual({ a: 'blue' });
  });

  test('an attribute that another axis has stays with that one', async () => {
    const system = await loadFiles(
      {
        'a.css': ':root { --a: red } [data-theme=dark] { --a: blue }',
        'd.css': '[data-theme=dark] { --b: blue }',
      },
      { tokens: 'a.css', axes: { look: { contexts: { light: [], dark: 'd.css' } } } },
    );
    expect(system.axes.map(({ attribute }) => attribute)).toEqual(['data-theme', undefined]);
    expect(valuesOf(system, { look: 'dark' })).toEqual({ a: 'red', b: 'blue' });
  });

  test('an unrelated axis stays, though its default has the same name', async () => {
    const system = await loadFiles(
      { 'a.css': ':root { --a: 2px } [data-density=compact] { --a: 1px }' },
      { axes: { brand: { contexts: { default: 'a.css', moss: { a: '3px' } } } } },
    );
    expect(axesOf(system)).toEqual(['brand default moss', 'density default compact']);
    expect(valuesOf(system, { density: 'compact' })).toEqual({ a: '1px' });
  });
});

describe('a resolver that names files in other formats', () => {
  const refs = (...files) => files.map(($ref) => ({ $ref }));
  const load = (files, dark = [], config = {}) => {
    const sources = refs(...Object.keys(files).filter((file) => !dark.includes(file)));
    const resolutionOrder = [
      { type: 'set', name: 'base', sources },
      { type: 'modifier', name: 'mode', contexts: { light: [], dark: refs(...dark) } },
    ];
    return loadFiles(
      { ...files, 'r.json': { version: '2025.10', resolutionOrder } },
      { resolver: 'r.json', ...config },
    );
  };

  test('reads each in its own', async () => {
    const system = await load(
      {
        'plain.json': { ink: '#111' },
        'dictionary.json': { edge: { value: '1px solid {ink.value}' } },
        'studio.json': { gap: { value: '4 * 2', type: 'spacing' } },
        'base.css': ':root { --paper: white }',
        'dark.css': '.dark { --paper: black }',
      },
      ['dark.css'],
    );
    const light = { ink: '#111', edge: '1px solid #111', gap: '8px', paper: 'white' };
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toEqual(light);
    expect(valuesOf(system, { mode: 'dark' })).toEqual({ ...light, paper: 'black' });
  });

  test('follows the option "formats"', async () => {
    const files = { 'a.json': { gap: { $value: '4 * 2', $type: 'spacing' } } };
    const system = await load(files, [], { formats: { 'tokens-studio': 'a.json' } });
    expect(valuesOf(system)).toEqual({ gap: '8px' });
  });

  test('says that the other themes of such a file are left out', async () => {
    const system = await load({ 'a.css': ':root { --a: 2px } [data-size=s] { --a: 1px }' });
    expect(valuesOf(system)).toEqual({ a: '2px' });
    expect(system.diagnostics).toMatchObject([{ code: 'unused-source', file: 'a.css' }]);
  });
});
