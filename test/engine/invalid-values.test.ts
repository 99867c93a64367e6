import { describe, expect, test } from 'vitest';
import { toCss } from '../../src/node.ts';
import { codesOf, loadFiles, messagesOf, valuesOf } from '../support/project.ts';

const t = ($type, $value) => ({ $type, $value });
const load = (tokens, config = {}) =>
  loadFiles({ 'a.json': tokens }, { tokens: 'a.json', ...config });
const layer = (more = {}) => ({
  offsetX: '0px',
  offsetY: '1px',
  blur: '2px',
  spread: '0px',
  color: '#000000',
  ...more,
});

test.each([
  [
    'color',
    { colorSpace: 'oklch', components: [62, 0.1, 200] },
    /62 as component 1 .* from 0 to 1/,
  ],
  ['color', { colorSpace: 'oklch', components: [0.6, 12, 200] }, /component 2 .* from 0 to 0.5/],
  ['color', { colorSpace: 'display-p3', components: [255, 128, 0] }, /from 0 to 1, not to 255/],
  ['color', { colorSpace: 'hsl', components: [200, 255, 50] }, /from 0 to 100/],
  ['color', { components: [0, 0, 0] }, /"colorSpace" is missing/],
  ['dimension', '4pxx', /unknown unit "pxx". Did you mean "px"/],
  ['dimension', { value: 1, unit: 'rme' }, /Did you mean "rem"/],
  ['border', { width: '1px', style: 'solid', color: 'inherit' }, /CSS takes no such keyword/],
  ['shadow', layer({ blur: 'auto' }), /CSS takes no such keyword/],
])('the %s %j is an error that says what to write', async (type, value, message) => {
  const system = await load({ x: t(type, value) });
  expect([valuesOf(system), codesOf(system)]).toEqual([{}, ['invalid-value x']]);
  expect(messagesOf(system)).toMatch(message);
});

test.each([
  ['typography', { fontFamily: 'Inter', fontsize: '12px' }, 'fontSize'],
  ['color', { colorSpace: 'srgb', components: [0, 0, 0], opacity: 0.5 }, 'alpha'],
  ['color', { colorSpace: 'srgb', components: [0, 0, 0], opacity: 0 }, 'alpha'],
  ['shadow', [layer({ insett: true })], 'inset'],
  [
    'border',
    {
      width: '1px',
      style: 'solid',
      color: { colorSpace: 'srgb', components: [0, 0, 0], alfa: 0.5 },
    },
    'alpha',
  ],
])('a key that the %s %j does not read gets a warning', async (type, value, meant) => {
  const system = await load({ x: t(type, value) });
  expect(system.diagnostics).toMatchObject([
    { code: 'ignored-part', path: 'x', line: expect.any(Number) },
  ]);
  expect(messagesOf(system)).toContain(`Did you mean "${meant}"?`);
});

describe('the CSS is valid', () => {
  test('where a part of typography is a keyword', async () => {
    const system = await load({
      face: t('fontFamily', 'inherit'),
      x: t('typography', { fontFamily: '{face}', fontSize: '12px', fontWeight: 400 }),
    });
    expect(valuesOf(system).x).toBe('400 12px sans-serif');
    expect(toCss(system)).toContain('--x-font-family: var(--face)');
    expect(messagesOf(system)).toMatch(
      /fontFamily "inherit", which the font shorthand cannot hold/,
    );
  });

  test('where a shadow is none, also in just one theme', async () => {
    const ring = {
      ...t('shadow', layer({ offsetY: '0px' })),
      $extensions: { mode: { dark: 'none' } },
    };
    const system = await load({
      ring,
      list: t('shadow', ['{ring}', layer()]),
      text: t('shadow', '{ring}, 0 0 1px red'),
    });
    expect(valuesOf(system, { mode: 'dark' })).toEqual({
      ring: 'none',
      list: '0px 1px 2px 0px #000000',
      text: '0 0 1px red',
    });
    expect(toCss(system)).toContain('--list: var(--ring), 0px 1px 2px 0px #000000;');
    expect(toCss(system)).toContain('--list: 0px 1px 2px 0px #000000;');
  });
});

test("an alpha beside a composite's colour applies to it, in each theme", async () => {
  const system = await load({
    ink: { ...t('color', '#000000'), $extensions: { mode: { dark: '#ffffff' } } },
    lift: t('shadow', layer({ color: '{ink}', alpha: 0.25 })),
    edge: t('border', { width: '1px', style: 'solid', color: '{ink}', alpha: 0.5 }),
    fade: t('gradient', [
      { color: '{ink}', position: 0, alpha: 0 },
      { color: '{ink}', position: 1 },
    ]),
  });
  expect(system.diagnostics).toEqual([]);
  expect(valuesOf(system, { mode: 'dark' })).toMatchObject({
    lift: '0px 1px 2px 0px rgb(255 255 255 / 0.25)',
    edge: '1px solid rgb(255 255 255 / 0.5)',
    fade: 'linear-gradient(rgb(255 255 255 / 0) 0%, #ffffff 100%)',
  });
  for (const channel of [0, 255])
    expect(toCss(system)).toContain(`rgb(${channel} ${channel} ${channel} / 0.25)`);
});

describe('bare numbers', () => {
  const tokens = {
    four: t('number', 4),
    pad: t('dimension', '{four}'),
    edge: t('border', { width: '{four}', style: 'solid', color: 'red' }),
  };

  test('are an error that names defaultUnit', async () => {
    const system = await load(tokens);
    expect(codesOf(system).sort()).toEqual(['invalid-value edge', 'invalid-value pad']);
    expect(messagesOf(system)).toContain('"defaultUnit"');
  });

  test('get that unit, also through an alias', async () => {
    const system = await load(tokens, { defaultUnit: 'px' });
    expect(valuesOf(system)).toEqual({ four: '4', pad: '4px', edge: '4px solid red' });
    expect(toCss(system)).toContain('--pad: calc(var(--four) * 1px)');
  });

  test.each(['', '$'])('of the type number get it by their names, with %svalue', async (sign) => {
    const number = (value) => ({ [`${sign}type`]: 'number', [`${sign}value`]: value });
    const numbers = {
      spacer: { 2: number(8), ratio: number(2) },
      zIndex: { top: number(8) },
      size: { 'z-index': number(3) },
      pad: number('{spacer.2}'),
    };
    expect(valuesOf(await load(numbers, { defaultUnit: 'px' }))).toEqual({
      'spacer.2': '8px',
      'spacer.ratio': '2',
      'zIndex.top': '8',
      'size.z-index': '3',
      pad: '8px',
    });
    expect(valuesOf(await load(numbers))['spacer.2']).toBe('8');
  });
});

describe('braces in text', () => {
  test.each([
    { $type: 'string', $value: 'Hello {name}' },
    { type: 'text', value: 'Hello {name}', $extensions: { 'studio.tokens': {} } },
    { value: 'Hello {name}' },
    'Hello {name}',
  ])('stay text in %j', async (greeting) => {
    const system = await load(
      { greeting },
      { formats: typeof greeting === 'string' ? { plain: 'a.json' } : {} },
    );
    expect([system.resolve().get('greeting')?.raw, system.diagnostics]).toEqual([
      'Hello {name}',
      [],
    ]);
  });

  test('stand beside references', async () => {
    const system = await load({
      app: t('string', 'Acme'),
      hi: t('string', '{app} greets {user.name}'),
    });
    expect(system.resolve().get('hi')?.raw).toBe('Acme greets {user.name}');
  });

  test.each([
    t('string', '{name}'),
    t('string', 'See {ink.dakr}'),
    { $value: '1px solid {inc}' },
    t('shadow', 'inset {nothing}'),
    { $value: 'calc({gone} * 2)' },
  ])('are a broken reference in %j', async (x) =>
    expect(codesOf(await load({ ink: { dark: t('color', 'red') }, x }))).toEqual([
      'missing-reference x',
    ]),
  );
});

test('a token that is named as a variable is that variable', async () => {
  const tokens = { '--ink': '#111', '--bgColor': '{--ink}', ui: { '--gap': '1px', '-2': '2px' } };
  const variables = async (config) =>
    [...(await load(tokens, config)).resolve().values()].map(({ variable }) => variable);
  expect(await variables({})).toEqual(['--ink', '--bgColor', '--ui-gap', '--ui--2']);
  expect((await variables({ cssVarPrefix: 'ds' }))[0]).toBe('--ds-ink');
});

test('typography may inherit its letter spacing', async () => {
  const system = await load({
    x: t('typography', { fontFamily: 'Inter', fontSize: '12px', letterSpacing: 'inherit' }),
  });
  expect([valuesOf(system), system.diagnostics]).toEqual([{ x: '12px Inter' }, []]);
});

test('an object that fits no type is not shown as JSON in silence', async () =>
  expect(
    codesOf(await load({ x: { $value: { up: 'a', down: 'b' } }, y: t('custom', { up: 'a' }) })),
  ).toEqual(['unknown-shape x']));

test('a colour in CSS notation on the wrong scale gets a warning', async () => {
  const colors = [
    'oklch(62 0.1 200)',
    'color(display-p3 255 128 0)',
    'oklch(62% 0.1 200)',
    'color(display-p3 1 0.5 0 / 50%)',
  ];
  const system = await load(
    Object.fromEntries(colors.map((color, index) => [`c${index}`, t('color', color)])),
  );
  expect(codesOf(system)).toEqual(['out-of-range c0', 'out-of-range c1']);
});

test("Style Dictionary's inset shadows and assets are read in the DTCG syntax too", async () =>
  expect(
    valuesOf(
      await load({ well: t('shadow', layer({ type: 'inset' })), logo: t('asset', 'a.svg') }),
    ),
  ).toEqual({
    well: 'inset 0px 1px 2px 0px #000000',
    logo: 'url("a.svg")',
  }));
