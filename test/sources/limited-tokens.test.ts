import { expect, test } from 'vitest';
import { definitionAt } from '../../src/editor/edits.ts';
import { exportDtcg } from '../../src/editor/export.ts';
import { loadTokens } from '../../src/node.ts';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const ink = ($value) => ({ ink: { $type: 'color', $value } });
const mode = {
  type: 'modifier',
  name: 'mode',
  contexts: { light: [ink('#000000')], dark: [ink('#ffffff')] },
};
const edits = { type: 'set', name: 'edits', sources: [{ $ref: 'edits.json' }] };
const resolver = (...resolutionOrder) => ({
  'resolver.json': { version: '2025.10', resolutionOrder },
});
const inModes = (system) => ['light', 'dark'].map((name) => valuesOf(system, { mode: name }).ink);
const limitedTo = (when) => ({
  'edits.json': {
    ink: {
      $type: 'color',
      $value: 'red',
      $extensions: { tokenscope: { themes: [{ when, value: 'red' }] } },
    },
  },
});

const base = await loadTokens({
  axes: { mode: { contexts: { light: ink('#000000'), dark: ink('#ffffff') } } },
});
const dark = { mode: 'dark' };
const exported = {
  'edits.json': exportDtcg(base, [{ ...definitionAt(base, 'ink', dark), value: 'red' }], dark),
};

test.each([
  ['a set of a resolver', resolver(mode, edits), { resolver: 'resolver.json' }],
  [
    'each context of a resolver',
    resolver({
      ...mode,
      contexts: {
        light: [ink('#000000'), ...edits.sources],
        dark: [ink('#ffffff'), ...edits.sources],
      },
    }),
    { resolver: 'resolver.json' },
  ],
  ['tokens after a resolver', resolver(mode), { resolver: 'resolver.json', tokens: 'edits.json' }],
  [
    'another format',
    resolver(mode),
    { resolver: 'resolver.json', tokens: 'edits.json', formats: { 'tokens-studio': 'edits.json' } },
  ],
  [
    'tokens after a stylesheet',
    { 'a.css': ':root { --ink: #000000 } .dark { --ink: #ffffff }' },
    { tokens: ['a.css', 'edits.json'] },
  ],
])(
  'an edit for dark, exported and listed as %s, shows in dark only',
  async (_name, files, config) => {
    const system = await loadFiles({ ...files, ...exported }, config);
    expect(system.diagnostics).toEqual([]);
    expect(inModes(system)).toEqual(['#000000', 'red']);
  },
);

test('names match in any letter case', async () => {
  const system = await loadFiles({ ...resolver(mode, edits), ...limitedTo({ Mode: ['DARK'] }) });
  expect(inModes(system)).toEqual(['#000000', 'red']);
});

test.each([
  [{ mood: ['dark'] }, 'Unknown axis "mood". The axes are: mode.'],
  [{ mode: ['drak'] }, 'Did you mean "dark"?'],
  [{ mode: [] }, 'no context of "mode"'],
  [{ mode: 'dark' }, 'Write "themes": ['],
])('a value for %j applies nowhere, and is reported', async (when, cause) => {
  const system = await loadFiles({ ...resolver(mode, edits), ...limitedTo(when) });
  expect(inModes(system)).toEqual(['#000000', '#ffffff']);
  expect(codesOf(system)).toEqual(['invalid-property ink']);
  expect(system.diagnostics[0]).toMatchObject({
    file: 'edits.json',
    line: expect.any(Number),
    message: expect.stringContaining(cause),
  });
});
