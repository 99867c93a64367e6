import { describe, expect, it } from 'vitest';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const variable = ($type, $value, extensions = {}) => ({
  $type,
  $value,
  $extensions: Object.fromEntries(
    Object.entries(extensions).map(([key, value]) => [`com.figma.${key}`, value]),
  ),
});
const grey = (level, extensions) =>
  variable(
    'color',
    { colorSpace: 'srgb', components: [level, level, level], alpha: 1 },
    extensions,
  );
const number = (value, scope = 'ALL_SCOPES', more = {}) =>
  variable('number', value, { scopes: [scope], ...more });
const alias = (targetVariableName, targetVariableSetName) => ({
  aliasData: { targetVariableName, targetVariableSetName },
});
const mode = (name, tokens) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });

describe('values', () => {
  it.each([
    ['number', 8, 'GAP', 'x', '8px'],
    ['number', 8, 'CORNER_RADIUS', 'x', '8px'],
    ['number', 0.10000000149011612, 'LETTER_SPACING', 'x', '0.1px'],
    ['number', 24, 'LINE_HEIGHT', 'x', '24px'],
    ['number', 40, 'OPACITY', 'x', '0.4'],
    ['number', 8, 'ALL_SCOPES', 'x', '8'],
    ['number', 8, 'ALL_SCOPES', 'Card padding', '8px'],
    ['string', 'SemiBold', 'FONT_STYLE', 'x', '600'],
    ['string', 'Italic', 'FONT_STYLE', 'x', 'Italic'],
    ['string', 'Open Sans', 'FONT_FAMILY', 'x', '"Open Sans"'],
    ['string', 'Bold', 'TEXT_CONTENT', 'weight', 'Bold'],
  ])('reads the %s %j with scope %s, named %s, as %s', async (type, value, scope, name, text) => {
    const tokens = { [name]: variable(type, value, { scopes: [scope] }) };
    expect(valuesOf(await loadFiles({ 'a.json': mode('Mode 1', tokens) }))).toEqual({
      [name]: text,
    });
  });

  it('takes alpha from the colour and not from its hex, without float noise', async () => {
    const value = {
      colorSpace: 'srgb',
      components: [0, 0, 0],
      alpha: 0.8799999952,
      hex: '#000000',
    };
    const system = await loadFiles({
      'a.json': mode('Mode 1', { veil: variable('color', value) }),
    });
    expect(system.resolve().get('veil')).toMatchObject({
      value: 'rgb(0 0 0 / 0.88)',
      raw: { alpha: 0.88 },
    });
  });

  it('takes braces in a string for text', async () => {
    const system = await loadFiles({
      'a.json': mode('English', { hi: variable('string', 'Hi {name}') }),
    });
    expect(system.resolve().get('hi').raw).toBe('Hi {name}');
  });

  it('reads booleans, and ignores codeSyntax', async () => {
    const shown = variable('number', 1, { type: 'boolean', codeSyntax: { WEB: 'var(--wrong)' } });
    const system = await loadFiles({ 'a.json': mode('Mode 1', { shown }) });
    expect(system.resolve().get('shown')).toMatchObject({ raw: true, variable: '--shown' });
  });
});

describe('aliases', () => {
  const uses = mode('Mode 1', { leaf: grey(0, alias('Moss/200', 'Palette')) });

  it('follows an alias whose target is loaded, and else keeps the literal', async () => {
    const both = await loadFiles({
      'a.json': uses,
      'b.json': mode('Mode 1', { Moss: { 200: grey(1) } }),
    });
    expect(both.resolve().get('leaf')).toMatchObject({
      value: '#ffffff',
      aliasChain: ['Moss.200'],
    });
    const alone = await loadFiles({ 'a.json': uses });
    expect(alone.resolve().get('leaf')).toMatchObject({ value: '#000000', aliasChain: [] });
    expect(codesOf(alone)).toEqual([]);
  });

  it('finds names with spaces, dots, % and $root', async () => {
    const system = await loadFiles({
      'a.json': mode('Mode 1', { 'Ink ': { '50%': grey(1), 0.5: grey(1), $root: grey(1) } }),
      'b.json': mode('Mode 1', {
        a: grey(0, alias('Ink /50%')),
        b: grey(0, alias('Ink /0.5')),
        c: grey(0, alias('Ink ')),
        d: variable('color', '{a}'),
      }),
    });
    expect(new Set(Object.values(valuesOf(system)))).toEqual(new Set(['#ffffff']));
    expect(codesOf(system)).toEqual([]);
  });

  it('gives an alias the unit of its own scope', async () => {
    const system = await loadFiles({
      'a.json': mode('Mode 1', { forty: number(40) }),
      'b.json': mode('Mode 1', {
        wide: number(40, 'GAP', alias('forty')),
        dim: number(40, 'OPACITY', alias('forty')),
      }),
    });
    expect(valuesOf(system)).toEqual({ forty: '40', wide: '40px', dim: '0.4' });
  });

  it('keeps both variables of one name, and aliases the right one', async () => {
    const system = await loadFiles({
      'Radius.json': mode('Mode 1', { sm: number(2) }),
      'Spacing.json': mode('Mode 1', { sm: number(8) }),
      'Use.json': mode('Mode 1', {
        round: number(2, 'ALL_SCOPES', alias('sm', 'Radius')),
        apart: number(8, 'ALL_SCOPES', alias('sm', 'Spacing')),
      }),
    });
    expect(valuesOf(system)).toEqual({ 'Radius.sm': '2px', sm: '8px', round: '2px', apart: '8px' });
    expect(codesOf(system)).toEqual(['duplicate-token Radius.sm']);
  });

  it('sees no cycle in an alias of a namesake that is not loaded', async () => {
    const system = await loadFiles({
      'a.json': mode('Mode 1', { ink: grey(0, alias('ink', 'Base')) }),
    });
    expect([valuesOf(system), codesOf(system)]).toEqual([{ ink: '#000000' }, []]);
  });
});

describe('modes', () => {
  const [light, dark] = [mode('Light', { bg: grey(1) }), mode('Dark', { bg: grey(0) })];

  it('makes one axis of the files that define the same paths', async () => {
    const system = await loadFiles({
      'Dark.tokens.json': dark,
      'Light.tokens.json': light,
      'Round.tokens.json': mode('Round', { Corner: { s: number(8) } }),
      'Sharp.tokens.json': mode('Sharp', { Corner: { s: number(0) } }),
      'Mode 1.tokens.json': mode('Mode 1', { gap: number(4) }),
    });
    expect(system.axes).toEqual([
      { name: 'mode', contexts: ['Light', 'Dark'], default: 'Light' },
      { name: 'corner', contexts: ['Round', 'Sharp'], default: 'Round' },
    ]);
    expect(valuesOf(system, { mode: 'Dark', corner: 'Sharp' })).toEqual({
      bg: '#000000',
      'Corner.s': '0px',
      gap: '4px',
    });
  });

  it('names an axis for its folder, and makes none of sets that share a few names', async () => {
    const system = await loadFiles({
      'Surface/Dark.json': dark,
      'Surface/Light.json': light,
      'a.json': mode('Web', { none: number(0), a: number(1), b: number(2) }),
      'b.json': mode('Base', { none: number(0), c: number(1), d: number(2) }),
    });
    expect(system.axes.map(({ name }) => name)).toEqual(['surface']);
    expect(system.resolve().size).toBe(7);
  });

  it('pairs modes that have a file of another format between them', async () => {
    const system = await loadFiles({
      'Dark.json': dark,
      'Extra.json': { gap: { $type: 'dimension', $value: '4px' } },
      'Light.json': light,
    });
    expect(valuesOf(system, { mode: 'Dark' })).toEqual({ bg: '#000000', gap: '4px' });
    expect(codesOf(system)).toEqual([]);
  });

  it('switches all Light and Dark collections together', async () => {
    const system = await loadFiles({
      'a/Dark.json': dark,
      'a/Light.json': light,
      'b/Dark.json': mode('Dark', { fg: grey(1) }),
      'b/Light.json': mode('Light', { fg: grey(0) }),
    });
    expect(valuesOf(system, { mode: 'Dark' })).toEqual({ bg: '#000000', fg: '#ffffff' });
  });

  it('reads files that the config gives to contexts', async () => {
    const system = await loadFiles(
      {
        'base.json': mode('Mode 1', { ink: grey(0) }),
        'l.json': light,
        'd.json': mode('Dark', { bg: grey(0, alias('ink', 'Base')) }),
      },
      { tokens: 'base.json', axes: { look: { contexts: { day: 'l.json', night: 'd.json' } } } },
    );
    expect(system.axes.map(({ name }) => name)).toEqual(['look']);
    expect(system.resolve({ look: 'night' }).get('bg').aliasChain).toEqual(['ink']);
  });

  it('reads a response of the REST API', async () => {
    const paint = (name, variableCollectionId, valuesByMode) => ({
      name,
      variableCollectionId,
      resolvedType: 'COLOR',
      valuesByMode,
    });
    const meta = {
      variableCollections: {
        p: { name: 'Palette', modes: [{ modeId: 'm', name: 'Value' }] },
        t: {
          name: 'Time of day',
          defaultModeId: 'n',
          modes: [
            { modeId: 'd', name: 'Noon' },
            { modeId: 'n', name: 'Dusk' },
          ],
        },
      },
      variables: {
        red: paint('red/500', 'p', { m: { r: 1, g: 0, b: 0, a: 1 } }),
        sky: paint('sky', 't', {
          d: { r: 0, g: 0, b: 1, a: 1 },
          n: { type: 'VARIABLE_ALIAS', id: 'red' },
        }),
      },
    };
    const system = await loadFiles({ 'variables.json': { status: 200, meta } });
    expect(system.resolve().get('sky')).toMatchObject({
      value: '#ff0000',
      aliasChain: ['red.500'],
    });
    expect(valuesOf(system, { 'time-of-day': 'Noon' }).sky).toBe('#0000ff');
  });
});
