import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSelection } from '../../src/addon/preview/selection.ts';
import { writeGlobals } from '../../src/addon/protocol/globals.ts';

const themes = {
  axes: [
    { name: 'mode', contexts: ['light', 'dark'], default: 'light' },
    { name: 'scale', contexts: ['90', '100'], default: '90' },
  ],
  presets: [{ name: 'Night owl', axes: { mode: 'dark' } }],
};
const toolbar = { tokenscopeAxes: { mode: 'light', scale: 100 } };
const pin = (tokenscope) =>
  readSelection(themes, { userGlobals: toolbar, parameters: { tokenscope } });

it('reads the composed id only where the axes say nothing', () => {
  const userGlobals = { tokenscopeAxes: { mode: 'light' }, tokenscopeTheme: 'dark-_100' };
  expect(readSelection(themes, { userGlobals }).selected).toEqual({ mode: 'light', scale: '100' });
});

it('keeps the initial globals that a URL leaves out', () => {
  const { selected } = readSelection(themes, {
    initialGlobals: { tokenscopeAxes: { mode: 'dark' } },
    userGlobals: { tokenscopeAxes: { scale: 100 } },
  });
  expect(selected).toEqual({ mode: 'dark', scale: '100' });
});

it('falls back with a warning on globals that name nothing', () => {
  const userGlobals = { tokenscopeAxes: { mode: 'sepia', scale: 100 }, tokenscopeColorFormat: 7 };
  expect(readSelection(themes, { userGlobals })).toMatchObject({
    selected: { mode: 'light', scale: '100' },
    colorFormat: 'hex',
    warnings: ['The global tokenscopeAxes sets "mode" to "sepia". Its choices are: light, dark.'],
  });
});

it('lets story globals pin just the axes they name, by either global', () => {
  const pinned = (storyGlobals) =>
    readSelection(themes, { userGlobals: toolbar, storyGlobals }).pinned;
  expect(pinned({ tokenscopeAxes: { Mode: 'Dark' } })).toEqual({ mode: 'dark' });
  expect(pinned({ tokenscopeTheme: 'dark-_90' })).toEqual({ mode: 'dark', scale: '90' });
});

it.each([{ axes: { mode: 'dark' } }, { theme: 'dark-_90' }, { theme: 'night owl' }])(
  'pins every axis for the parameter %j',
  (parameter) =>
    expect(pin(parameter)).toMatchObject({ pinned: { mode: 'dark', scale: '90' }, errors: [] }),
);

it.each([
  [{ axis: {} }, 'not "axis". Did you mean "axes"?'],
  [{ axes: { mdoe: 'dark' } }, 'Did you mean "mode"?'],
  [{ axes: 'dark' }, 'must be an object with a context per axis'],
  [{ theme: 'dark' }, 'The presets are: Night owl.'],
  ['dark', 'parameters.tokenscope must be an object'],
])('explains what is wrong with the parameter %j', (parameter, message) => {
  expect(pin(parameter).errors).toEqual([expect.stringContaining(message)]);
});

it('writes any names as globals that a URL keeps and that read back the same', () => {
  const name = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.nat().map(String));
  const property = fc.property(name, fc.uniqueArray(name, { minLength: 2 }), (axis, contexts) => {
    const axes = [{ name: axis, contexts, default: contexts[0] }];
    const choice = { [axis]: contexts[1] };
    const userGlobals = writeGlobals(axes, choice, {});
    for (const text of Object.entries(userGlobals.tokenscopeAxes).flat()) {
      expect(text).toMatch(/^(?!-?\d+$)[\w-]+$/);
    }
    expect(readSelection({ axes, presets: [] }, { userGlobals }).selected).toEqual(choice);
  });
  fc.assert(property, { seed: 1 });
});
