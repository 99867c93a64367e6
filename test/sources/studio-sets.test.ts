import { expect, test } from 'vitest';
import { across, axesOf, codesOf, loadFiles, valuesOf } from '../support/project.ts';

const gap = (value) => ({ gap: { $type: 'spacing', $value: value } });
const theme = (group, name, ...sets) => ({
  group,
  name,
  selectedTokenSets: Object.fromEntries(sets.map((set) => [set, 'enabled'])),
});
const load = (tokens) => loadFiles({ 'tokens.json': tokens });

test("with no themes, only Penpot's active sets are on", async () => {
  const system = await load({
    core: gap('4'),
    wide: gap('12'),
    $themes: [],
    $metadata: { tokenSetOrder: ['core', 'wide'], activeSets: ['core'], activeThemes: [] },
  });
  expect([valuesOf(system), codesOf(system)]).toEqual([{ gap: '4px' }, ['unused-set']]);
});

test('an inactive dark set is still a mode, and an active one the default', async () => {
  const system = await load({
    light: gap('4'),
    dark: gap('12'),
    'dark-dimmed': { pad: gap('2').gap },
    $metadata: { activeSets: ['dark'] },
  });
  expect(axesOf(system)).toEqual({ mode: ['dark', 'light', 'dark-dimmed'] });
  expect(valuesOf(system, { mode: 'dark-dimmed' })).toEqual({ gap: '12px', pad: '2px' });
});

test('activeThemes gives the defaults', async () => {
  const $themes = [
    theme('', '__PENPOT__HIDDEN__TOKEN__THEME__'),
    theme('Size', 'Narrow', 'core'),
    theme('Size', 'Wide', 'wide'),
  ];
  const system = await load({
    core: gap('4'),
    wide: gap('12'),
    $themes,
    $metadata: { activeThemes: ['Size/Wide'], activeSets: ['wide'] },
  });
  expect([axesOf(system), valuesOf(system)]).toEqual([
    { Size: ['Wide', 'Narrow'] },
    { gap: '12px' },
  ]);
});

const token = (type, value) => ({ type, value });
const SETS = {
  'sets/core.json': {
    step: token('spacing', '4'),
    sea: token('color', '#0066cc'),
    weight: token('fontWeights', 'Bold Italic'),
    title: token('typography', { fontSize: '20' }),
  },
  'sets/day.json': { pad: token('dimension', '2'), ink: token('color', '$sea') },
  'sets/night.json': {
    pad: token('dimension', '{title.fontSize}'),
    ink: token('color', 'rgba({sea}, 0.5)'),
    quote: token('typography', { fontWeight: '{weight}', fontSize: '12' }),
  },
};
const contexts = { day: 'sets/day.json', night: 'sets/night.json' };
const $themes = [theme('time', 'day', 'core', 'day'), theme('time', 'night', 'core', 'night')];

test.each([
  ['one by one', {}, 'sets/core.json'],
  ['beside their $themes', { 'sets/$themes.json': $themes }, 'sets'],
])('sets that the config lists %s keep their meaning', async (_, more, tokens) => {
  const system = await loadFiles({ ...SETS, ...more }, { tokens, axes: { mode: { contexts } } });
  expect([Object.keys(axesOf(system)), system.diagnostics]).toEqual([['mode'], []]);
  expect(across(system, 'mode', 'pad')).toEqual({ day: '2px', night: '20px' });
  expect(across(system, 'mode', 'ink')).toEqual({ day: '#0066cc', night: 'rgb(0 102 204 / 0.5)' });
  expect(valuesOf(system, { mode: 'night' }).quote).toBe('italic 700 12px sans-serif');
});

test("the plugin's settings count even where the config leaves them out", async () => {
  const files = { 'sets/$metadata.json': {}, 'sets/a.json': { pad: token('dimension', '2') } };
  expect(valuesOf(await loadFiles(files, { tokens: 'sets/a.json' }))).toEqual({ pad: '2px' });
});

test('a token outside every set does not make groups of the sets', async () => {
  const system = await load({ core: gap('4'), pad: { $type: 'spacing', $value: '{gap} * 2' } });
  expect([valuesOf(system), system.diagnostics]).toEqual([{ gap: '4px', pad: '8px' }, []]);
});
