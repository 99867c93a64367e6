import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseColor } from '../../src/color/parse.ts';
import { tokensStudio } from '../../src/sources/formats/tokens-studio/index.ts';
import { codesOf, loadFiles, project, valuesOf } from '../support/project.ts';

const token = (type, value, more = {}) => ({ value, type, ...more });
const size = (value) => token('spacing', value);
const color = (value) => token('color', value);
const theme = (name, group, selectedTokenSets) => ({ name, group, selectedTokenSets });
const loadSet = (global) => loadFiles({ 'tokens.json': { global, $themes: [] } });
const modified = (value, modify) =>
  token('color', value, { $extensions: { 'studio.tokens': { modify } } });
const bytes = (text) => {
  const { r, g, b, alpha = 1 } = parseColor(text);
  return [...[r, g, b].map((channel) => Math.round(channel * 255)), Number(alpha.toFixed(2))];
};

describe('values', () => {
  it('works out arithmetic, but not in text', async () => {
    const system = await loadSet({
      step: size('6px'),
      triple: size('{step} * 3'),
      third: size('roundTo(20px / 3)'),
      note: token('other', 'E4'),
      price: token('text', '$5 - 2'),
    });
    expect(valuesOf(system)).toMatchObject({ triple: '18px', third: '7px', note: 'E4' });
    expect(system.resolve().get('price').raw).toBe('$5 - 2');
    expect(codesOf(system)).toEqual([]);
  });

  it('lets a bare size serve as a factor, or take a unit', async () => {
    const system = await loadSet({
      two: size('2'),
      four: size('{two} * {two}'),
      wide: size('{two}rem'),
    });
    expect(valuesOf(system)).toEqual({ two: '2px', four: '4px', wide: '2rem' });
  });

  it('reads rgba() round either kind of reference', async () => {
    const values = valuesOf(
      await loadSet({
        sea: color('#204060'),
        braced: color('rgba({sea}, 0.2)'),
        bare: color('rgba($sea, 0.2)'),
      }),
    );
    expect(bytes(values.braced)).toEqual([0x20, 0x40, 0x60, 0.2]);
    expect(values.bare).toBe(values.braced);
  });

  it('applies colour modifiers in their space', async () => {
    const mix = (space) => modified('#ff0000', { type: 'mix', value: 0.5, space, color: '$blue' });
    const values = valuesOf(
      await loadSet({
        blue: color('#0000ff'),
        faded: modified('#336699', { type: 'alpha', value: '0.5', space: 'srgb' }),
        lighter: modified('#000000', { type: 'lighten', value: '0.2', space: 'srgb' }),
        darker: modified('#ff0000', { type: 'darken', value: '0.2', space: 'hsl' }),
        straight: mix('srgb'),
        round: mix('lch'),
      }),
    );
    expect(bytes(values.faded)).toEqual([0x33, 0x66, 0x99, 0.5]);
    expect(bytes(values.lighter)).toEqual([51, 51, 51, 1]);
    expect(bytes(values.darker)).toEqual([204, 0, 0, 1]);
    expect(bytes(values.straight)).toEqual([128, 0, 128, 1]);
    expect(values.round).not.toBe(values.straight);
  });

  it('refuses a modifier that it does not know', async () => {
    const system = await loadSet({ odd: modified('#000', { type: 'spin', value: 1 }) });
    expect(codesOf(system)).toEqual(['invalid-value odd']);
    expect(valuesOf(system)).toEqual({});
  });

  it.each([
    ['spacing', '4', '4px'],
    ['borderRadius', '4 8', '4px 8px'],
    ['fontSizes', 16, '16px'],
    ['lineHeights', '110%', '1.1'],
    ['lineHeights', '24', '24px'],
    ['lineHeights', 'AUTO', 'normal'],
    ['letterSpacing', '-5%', '-0.05em'],
    ['fontWeights', 'Semi Bold', '600'],
    ['fontWeights', '55 Roman', '400'],
    ['fontWeights', 'Condensed ExtraBoldItalic', '800'],
    ['fontFamilies', 'Open Sans', '"Open Sans"'],
    ['opacity', '50%', '0.5'],
    ['textDecoration', 'strikethrough', 'line-through'],
    ['border', { color: '#000000', width: '2', style: '' }, '2px solid #000000'],
  ])('reads %s %j as %s', async (type, value, expected) => {
    const system = await loadSet({ old: token(type, value), new: { $type: type, $value: value } });
    expect(valuesOf(system)).toEqual({ old: expected, new: expected });
  });

  it('reads drop and inner shadows', async () => {
    const drop = { x: '1', y: 2, blur: '3', spread: '', color: '#000000', type: 'dropShadow' };
    const system = await loadSet({
      both: token('boxShadow', [drop, { ...drop, type: 'innerShadow' }]),
    });
    expect(valuesOf(system).both).toBe('1px 2px 3px 0px #000000, inset 1px 2px 3px 0px #000000');
  });

  it('reads typography, and references to its parts', async () => {
    const system = await loadSet({
      weight: token('fontWeights', 'Bold Italic'),
      title: token('typography', {
        fontFamily: 'Inter',
        fontWeight: '{weight}',
        fontSize: '20',
        lineHeight: '150%',
        letterSpacing: '',
        paragraphSpacing: '0',
        textCase: 'uppercase',
      }),
      icon: token('sizing', '{title.fontSize}'),
    });
    expect(valuesOf(system)).toMatchObject({ title: 'italic 700 20px/1.5 Inter', icon: '20px' });
    expect(system.resolve().get('title').raw).toMatchObject({ textTransform: 'uppercase' });
    expect(codesOf(system)).toEqual([]);
  });

  it('keeps gradients, compositions, assets and descriptions', async () => {
    const system = await loadSet({
      sky: color('linear-gradient(90deg, #000000 0%, #ffffff 100%)'),
      hero: color('{sky}'),
      card: token('composition', { fill: '#ffffff', paddingTop: '4' }),
      logo: token('asset', 'logo.svg', { description: 'The mark' }),
      field: { value: size('2'), type: size('3') },
    });
    expect(system.resolve().get('hero').type).toBe('gradient');
    expect(system.resolve().get('logo').description).toBe('The mark');
    expect(valuesOf(system)).toMatchObject({
      'card.fill': '#ffffff',
      'card.paddingTop': '4px',
      'field.value': '2px',
      'field.type': '3px',
    });
    expect(codesOf(system)).toEqual([]);
  });

  it('points at the part that is wrong', async () => {
    const lines = [
      '{ "$themes": [], "global": { "lift": { "type": "boxShadow", "value": {',
      '  "x": "{gone}" } } } }',
    ];
    const { diagnostics } = await loadFiles({ 'tokens.json': lines.join('\n') });
    expect(diagnostics).toMatchObject([{ path: 'lift', file: 'tokens.json', line: 2, column: 8 }]);
  });
});

describe('sets and themes', () => {
  const sets = { plain: { edge: size('2') }, client: { edge: size('8') } };
  const $metadata = { tokenSetOrder: ['plain', 'client'] };
  const $themes = [theme('One', undefined, { client: 'enabled', plain: 'enabled' })];

  it.each([
    ['a file', { 'tokens.json': { client: sets.client, plain: sets.plain, $themes, $metadata } }],
    [
      'a folder',
      {
        't/plain.json': sets.plain,
        't/client.json': sets.client,
        't/$themes.json': $themes,
        't/$metadata.json': $metadata,
      },
    ],
    ['a file with empty settings', { 'tokens.json': { ...sets, $themes: [], $metadata: {} } }],
  ])('lets the set order decide in %s', async (_, files) => {
    const system = await loadFiles(files);
    expect([valuesOf(system), system.axes, codesOf(system)]).toEqual([{ edge: '8px' }, [], []]);
  });

  it('applies the sets of every combination in order', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const chosen = fc.subarray(names, { minLength: 1 });
    const cases = fc.tuple(
      fc.shuffledSubarray(names, { minLength: 4 }),
      chosen,
      chosen,
      chosen,
      chosen,
    );
    for (const [tokenSetOrder, ...uses] of fc.sample(cases, { seed: 4, numRuns: 25 })) {
      const system = await loadFiles({
        'tokens.json': {
          ...Object.fromEntries(names.map((name) => [name, { last: token('other', name) }])),
          $metadata: { tokenSetOrder },
          $themes: uses.map((used, index) =>
            theme(
              `t${index}`,
              index < 2 ? 'x' : 'y',
              Object.fromEntries(names.map((n) => [n, used.includes(n) ? 'enabled' : 'disabled'])),
            ),
          ),
        },
      });
      for (const x of [0, 1]) {
        for (const y of [2, 3]) {
          const last = tokenSetOrder.findLast((name) => [...uses[x], ...uses[y]].includes(name));
          expect(valuesOf(system, { x: `t${x}`, y: `t${y}` })).toEqual({ last });
        }
      }
    }
  });

  it('survives stale settings, and puts themes with no group on one axis', async () => {
    const system = await loadFiles({
      'base/core.json': { gap: size('1'), pad: size('{gap} * 2') },
      'airy.json': { gap: size('5') },
      'draft.json': { gap: size('9') },
      '$metadata.json': { tokenSetOrder: ['core', 'gone'] },
      '$themes.json': [
        theme('Tight', undefined, { 'base/core': 'source', draft: 'disabled' }),
        theme('Airy', undefined, { airy: 'enabled', 'base/core': 'source', gone: 'enabled' }),
      ],
    });
    expect(system.axes).toEqual([{ name: 'theme', contexts: ['Tight', 'Airy'], default: 'Tight' }]);
    expect(valuesOf(system)).toEqual({ gap: '1px', pad: '2px' });
    expect(valuesOf(system, { theme: 'Airy' })).toEqual({ gap: '5px', pad: '10px' });
    expect(codesOf(system)).toEqual(['unknown-set', 'unknown-set', 'unused-set']);
    expect(system.diagnostics.map(({ severity }) => severity)).not.toContain('error');
  });

  it('does not let the source of one group cover the choice in another', async () => {
    const system = await loadFiles({
      'tokens.json': {
        dark: { bg: color('#000000') },
        light: { bg: color('#ffffff') },
        parts: { card: color('{bg}') },
        $themes: [
          theme('light', 'mode', { light: 'enabled' }),
          theme('dark', 'mode', { dark: 'enabled' }),
          theme('all', 'parts', { parts: 'enabled', light: 'source' }),
        ],
      },
    });
    expect(valuesOf(system, { mode: 'dark' }).card).toBe('#000000');
  });

  it('makes an axis of a light and a dark set where there are no themes', async () => {
    const system = await loadFiles({
      'tokens.json': {
        core: { ink: color('#000000'), paper: color('#ffffff') },
        light: { bg: color('{paper}') },
        dark: { bg: color('{ink}') },
      },
    });
    expect(valuesOf(system).bg).toBe('#ffffff');
    expect(valuesOf(system, { mode: 'dark' }).bg).toBe('#000000');
  });

  it('takes top-level keys for groups where references include them', async () => {
    const system = await loadFiles({
      'tokens.json': { global: { s: size('2'), m: size('{global.s}') }, $themes: [] },
    });
    expect(valuesOf(system)).toEqual({ 'global.s': '2px', 'global.m': '2px' });
  });

  it('reads sets that the config gives to contexts', async () => {
    const system = await loadFiles(
      { 'core.json': { step: size('4') }, 'wide.json': { gap: size('$step * 2') } },
      { tokens: 'core.json', axes: { density: { contexts: { wide: 'wide.json' } } } },
    );
    expect(valuesOf(system)).toEqual({ step: '4px', gap: '8px' });
  });
});

describe('detection', () => {
  const claim = (value, others = {}) => {
    const files = Object.entries({ 'a.json': value, ...others }).map(([file, content]) => ({
      file,
      value: content,
      locate: () => undefined,
    }));
    return tokensStudio.claims(files[0], { source: files, all: files, cwd: project({}) }) && 'sure';
  };

  it.each([
    { a: { $type: 'color', $value: '#000' } },
    { a: { $type: 'spacing', $value: '4px' } },
    { a: { $type: 'dimension', $value: 'calc({b} * 2)' } },
    { a: { value: '4', type: 'spacing', comment: 'Small' } },
    { a: { value: '{b.value}' } },
    { a: '#000' },
  ])('leaves %j to other formats', (value) => expect(claim(value)).toBeUndefined());

  it('lets the neighbours settle a file that could be either', () => {
    const value = { a: { $type: 'color', $value: '#000' } };
    expect(claim(value, { '$themes.json': [] })).toBe('sure');
    expect(claim(value, { 'b.json': { b: token('fontSizes', '12') } })).toBe('sure');
    expect(claim(value, { 'other/$themes.json': [] })).toBeUndefined();
  });
});
