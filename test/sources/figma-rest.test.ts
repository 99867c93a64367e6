import { expect, test } from 'vitest';
import { across, axesOf, loadFiles, valuesOf } from '../support/project.ts';

const [RED, GREEN, BLUE] = [
  { r: 1, g: 0, b: 0 },
  { r: 0, g: 1, b: 0 },
  { r: 0, g: 0, b: 1 },
];
const alias = (id) => ({ type: 'VARIABLE_ALIAS', id });
const collection = (name, modes, more = {}) => ({
  name,
  modes: modes.map((mode) => ({ modeId: mode, name: mode })),
  defaultModeId: modes[0],
  ...more,
});
const variable = (name, valuesByMode, more = {}) => ({
  name,
  valuesByMode,
  variableCollectionId: 'c',
  resolvedType: 'COLOR',
  ...more,
});
const number = (name, value, scope) =>
  variable(name, { m: value }, { resolvedType: 'FLOAT', scopes: [scope] });
const load = (variables, variableCollections = { c: collection('Core', ['m']) }) =>
  loadFiles({ 'a.json': { status: 200, error: false, meta: { variables, variableCollections } } });

test.each([
  ['deleted', { deletedButReferenced: true }],
  ['remote', { remote: true, variableCollectionId: 'lib' }],
])('an alias of a %s variable has its value, and the live one keeps the name', async (_, more) => {
  const [other, live] = [variable('ink', { m: RED }, more), variable('ink', { m: BLUE })];
  const collections = { c: collection('Core', ['m']), lib: collection('Library', ['m']) };
  const link = variable('link', { m: alias('other') });
  for (const variables of [
    { other, live, link },
    { live, other, link },
  ])
    expect(valuesOf(await load(variables, collections))).toMatchObject({
      ink: '#0000ff',
      link: '#ff0000',
    });
});

test("an alias reads its target's number by its own scope", async () => {
  const system = await load({
    a: number('fifty', 50, 'GAP'),
    b: number('veil', alias('a'), 'OPACITY'),
    c: number('n', 600, 'WIDTH_HEIGHT'),
    d: number('strong', alias('c'), 'FONT_WEIGHT'),
    e: number('forty', 40, 'OPACITY'),
    f: number('pad', alias('e'), 'GAP'),
  });
  expect(valuesOf(system)).toMatchObject({ veil: '0.5', strong: '600', pad: '40px' });
});

test('a colour may be composed with an opacity', async () => {
  const system = await load({
    ink: variable('ink', { m: BLUE }),
    forty: number('forty', 40, 'OPACITY'),
    ten: number('ten', 10, 'ALL_SCOPES'),
    a: variable('a', { m: { color: alias('ink'), opacity: 25 } }),
    b: variable('b', { m: { color: alias('ink'), opacity: alias('forty') } }),
    c: variable('c', { m: { color: RED, opacity: alias('ten') } }),
  });
  expect(system.diagnostics).toEqual([]);
  expect(valuesOf(system)).toMatchObject({
    a: 'rgb(0 0 255 / 0.25)',
    b: 'rgb(0 0 255 / 0.4)',
    c: 'rgb(255 0 0 / 0.1)',
  });
});

test('extended collections are an axis, and inherit what they do not override', async () => {
  const extension = (name, parent, prefix, variableOverrides) => ({
    name,
    isExtension: true,
    parentVariableCollectionId: parent,
    modes: ['Light', 'Dark'].map((mode) => ({
      modeId: `${name}/${mode}`,
      name: mode,
      parentModeId: prefix + mode,
    })),
    variableOverrides,
  });
  const system = await load(
    {
      ink: variable('ink', { Light: RED, Dark: RED }),
      text: variable('text', { Light: alias('ink'), Dark: alias('ink') }),
    },
    {
      kids: extension('Kids', 'moss', 'Moss/', { ink: { 'Kids/Dark': BLUE } }),
      c: collection('Core', ['Light', 'Dark']),
      moss: extension('Moss', 'c', '', { ink: { 'Moss/Light': GREEN } }),
    },
  );
  expect([axesOf(system), system.diagnostics]).toEqual([
    { core: ['Light', 'Dark'], brand: ['Core', 'Moss', 'Kids'] },
    [],
  ]);
  expect(across(system, 'brand', 'text')).toEqual({
    Core: '#ff0000',
    Moss: '#00ff00',
    Kids: '#00ff00',
  });
  expect(['Moss', 'Kids'].map((brand) => valuesOf(system, { core: 'Dark', brand }).text)).toEqual([
    '#ff0000',
    '#0000ff',
  ]);
});
