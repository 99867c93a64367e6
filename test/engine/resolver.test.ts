import { describe, expect, test } from 'vitest';
import { loadTokens, toCss } from '../../src/node.ts';
import { variesBy } from '../../src/tokens/query/across-themes.ts';
import { codesOf, valuesOf } from '../support/project.ts';

const t = ($value, rest = {}) => ({ $value, ...rest });
const load = (tokens, dark?, rest = {}) =>
  loadTokens({ tokens, axes: dark && { mode: { contexts: { light: [], dark } } }, ...rest });
const dark = { mode: 'dark' };

describe('aliases', () => {
  test('follow an override in the middle of their chain', async () => {
    const system = await load(
      { white: t('#fff'), black: t('#000'), bg: t('{white}'), card: t('{bg}') },
      { bg: t('{black}') },
    );
    expect(system.resolve().get('card')).toMatchObject({
      value: '#fff',
      aliasChain: ['bg', 'white'],
      tier: 'semantic',
    });
    expect(system.resolve(dark).get('card')).toMatchObject({
      value: '#000',
      aliasChain: ['bg', 'black'],
    });
    expect(toCss(system)).toContain('--card: var(--bg);');
    expect(system.resolve(dark).get('white')).toBe(system.resolve().get('white'));
    expect([variesBy(system, 'card'), variesBy(system, 'white')]).toEqual([['mode'], []]);
  });

  test('reach $root, and not its group', async () => {
    const system = await load(
      { gap: { $root: t(4), inner: t('{gap.$root}') }, bad: t('{gap}') },
      { gap: { $root: t(8) } },
    );
    expect(system.resolve().get('gap.$root')).toMatchObject({ value: '4', variable: '--gap' });
    expect(valuesOf(system, dark)).toEqual({ 'gap.$root': '8', 'gap.inner': '8' });
    expect(system.diagnostics).toMatchObject([
      { path: 'bad', message: expect.stringContaining('{gap.$root}') },
    ]);
  });

  test('in a cycle cost only the tokens that depend on it', async () => {
    const system = await load({ r: t('{p}'), q: t('{p}'), p: t('{q}'), ok: t(1) });
    expect(valuesOf(system)).toEqual({ ok: '1' });
    expect(codesOf(system).sort()).toEqual([
      'broken-reference q',
      'broken-reference r',
      'reference-cycle p',
    ]);
    expect(system.diagnostics.find(({ path }) => path === 'p').message).toContain('p → q → p');
  });

  test('of the wrong type are errors', async () => {
    const system = await load({ gap: t('4px'), ink: t('{gap}', { $type: 'color' }) });
    expect(codesOf(system)).toEqual(['type-mismatch ink']);
  });

  test('with an alpha replace the alpha of their target', async () => {
    const system = await load({
      accent: t('#0066cc'),
      wash: t('{accent}', { alpha: 0.2 }),
      veil: t('{wash}', { alpha: 0.5 }),
    });
    expect(valuesOf(system)).toMatchObject({
      wash: 'rgb(0 102 204 / 0.2)',
      veil: 'rgb(0 102 204 / 0.5)',
    });
    expect(system.resolve().get('wash').tier).toBe('derived');
    expect(toCss(system)).toContain('--wash: color-mix(in srgb, var(--accent) 20%, transparent);');
    expect(toCss(system)).toContain('--veil: rgb(0 102 204 / 0.5);');
  });

  test('stay alive inside composites, lists and text', async () => {
    const lift = { color: '{ink}', offsetX: '0px', offsetY: '{gap}', blur: '0px', spread: '0px' };
    const system = await load({
      ink: t('#000'),
      gap: t('4px'),
      lift: t([lift, lift], { $type: 'shadow' }),
      more: t(['{lift}', lift], { $type: 'shadow' }),
      ring: t('inset 0 0 0 {gap}', { $type: 'string' }),
      glued: t('-{gap}', { $type: 'dimension' }),
    });
    expect(system.resolve().get('more').raw).toHaveLength(3);
    expect(valuesOf(system)).toMatchObject({ ring: 'inset 0 0 0 4px', glued: '-4px' });
    const css = toCss(system);
    expect(css).toContain('--more: var(--lift), 0px var(--gap) 0px 0px var(--ink);');
    expect(css).toContain('--ring: inset 0 0 0 var(--gap);');
    expect(css).toContain('--glued: -4px;');
  });

  test('may be 10,000 hops long', async () => {
    const hops = Array.from({ length: 10_000 }, (_, hop) => [`t${hop}`, t(`{t${hop + 1}}`)]);
    const system = await load({ ...Object.fromEntries(hops), t10000: t('1px') });
    expect(system.resolve().get('t0').value).toBe('1px');
    expect(system.resolve().get('t0').aliasChain).toHaveLength(10_000);
  });
});

test('$ref points at tokens, values and parts of values', async () => {
  const blue = (hue) => ({ 'a/b': t({ colorSpace: 'oklch', components: [0.5, 0.1, hue] }) });
  const system = await load(
    {
      ...blue(200),
      whole: { $ref: '#/a~1b' },
      inner: t({ $ref: '#/a~1b/$value' }),
      pale: t({
        colorSpace: 'oklch',
        components: [0.9, 0.02, { $ref: '#/whole/$value/components/2' }],
      }),
      wrong: t({ $ref: '#/whole/$value/hue' }),
      remote: t({ $ref: 'https://example.invalid/t.json#/a' }),
    },
    blue(30),
  );
  expect(valuesOf(system, dark)).toMatchObject({
    whole: 'oklch(0.5 0.1 30)',
    inner: 'oklch(0.5 0.1 30)',
    pale: 'oklch(0.9 0.02 30)',
  });
  expect(codesOf(system).sort()).toEqual(['invalid-pointer wrong', 'remote-reference remote']);
});

describe('groups', () => {
  test('hand down $type and $deprecated, across layers', async () => {
    const system = await load(
      { w: { $type: 'fontWeight', $deprecated: 'Use type', a: t(1, { $deprecated: false }) } },
      { w: { deep: { b: t('bold') } } },
    );
    expect(system.resolve(dark).get('w.deep.b')).toMatchObject({
      type: 'fontWeight',
      value: '700',
      deprecated: 'Use type',
    });
    expect(system.resolve(dark).get('w.a').deprecated).toBeUndefined();
  });

  test('at the top of a file speak for that file only', async () => {
    const system = await load([
      { $type: 'color', $deprecated: true, a: t('red') },
      { $type: 'dimension', b: t('1px') },
    ]);
    expect(
      [...system.resolve().values()].map(({ type, deprecated }) => [type, deprecated]),
    ).toEqual([
      ['color', true],
      ['dimension', undefined],
    ]);
  });

  test('extend their target as it is after the merge', async () => {
    const system = await load(
      {
        big: { $ref: '#/loud', pad: t(3) },
        loud: { $extends: '{base}', ink: t(2) },
        base: { ink: t(0), pad: t(1), in: { x: t(5) } },
      },
      { base: { in: { x: t(6) }, only: t(7) } },
    );
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system, dark)).toMatchObject({
      'big.ink': '2',
      'big.pad': '3',
      'big.in.x': '6',
      'big.only': '7',
    });
    expect(valuesOf(system)).not.toHaveProperty(['big.only']);
  });

  test.each([
    [
      { a: { $extends: '{b}', x: t(1) }, b: { $extends: '{a}', y: t(1) } },
      'extends-cycle',
      'a → b → a',
    ],
    [{ a: { x: t(1), b: { $extends: '{a}' } } }, 'extends-cycle', 'one holds the other'],
    [{ a: { $extends: '{x}' }, x: t(1) }, 'invalid-extends', 'is a token'],
    [
      { a: { $extends: '{buton}' }, button: { x: t(1) } },
      'invalid-extends',
      'Did you mean {button}?',
    ],
  ])('report a wrong extension: %j', async (tokens, code, text) => {
    expect((await load(tokens)).diagnostics).toMatchObject([
      { code, message: expect.stringContaining(text) },
    ]);
  });

  test('that are also tokens are kept, with a warning', async () => {
    const system = await load({ a: t(1, { b: t(2) }) });
    expect(valuesOf(system)).toEqual({ a: '1', 'a.b': '2' });
    expect(codesOf(system)).toEqual(['token-with-children a']);
  });
});

describe('variables', () => {
  test('stay distinct, and a collision names both tokens', async () => {
    const system = await load({
      tier: { '-2': t(1), 2: t(2) },
      gap: { '2_5': t(3), 25: t(4), '4xl': t(5) },
      bgMuted: t(6),
      'bg-muted': t(7),
    });
    const variables = [...system.resolve().values()].map(({ variable }) => variable);
    expect(variables.sort()).toEqual([
      '--bg-muted',
      '--gap-25',
      '--gap-2_5',
      '--gap-4xl',
      '--tier--2',
      '--tier-2',
    ]);
    expect(system.diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining('bg-muted and bgMuted') },
    ]);
  });

  test('are shared by a token and its old spelling', async () => {
    const system = await load({ bgMuted: t('{bg-muted}'), 'bg-muted': t(7) });
    expect(valuesOf(system)).toEqual({ bgMuted: '7', 'bg-muted': '7' });
    expect(toCss(system).match(/--bg-muted.*/g)).toEqual(['--bg-muted: 7;']);
  });

  test('follow the prefix or variableName; tiers follow the file, then the config', async () => {
    const tokens = {
      color: {
        bgMuted: t('red'),
        new: t('red', { $extensions: { tokenscope: { stability: 'wip' } } }),
      },
    };
    const prefixed = await load(tokens, undefined, {
      cssVarPrefix: 'ds',
      tiers: { semantic: 'color.bg*' },
      stability: { experimental: ['color.**'] },
    });
    expect([...prefixed.resolve().values()]).toMatchObject([
      { variable: '--ds-color-bg-muted', tier: 'semantic', stability: 'experimental' },
      { tier: 'primitive', stability: 'wip' },
    ]);
    const named = await load(tokens, undefined, { variableName: (segments) => segments.join('_') });
    expect(toCss(named)).toContain('--color_bgMuted: red;');
  });

  test('exist for each part of typography, and are unset where a theme lacks the part', async () => {
    const system = await load(
      { body: t({ fontFamily: 'Inter', fontSize: '1rem', letterSpacing: '1px' }), p: t('{body}') },
      { body: t({ fontFamily: 'Inter', fontSize: '2rem' }) },
    );
    const css = toCss(system);
    expect(css).toContain('--p-font-size: var(--body-font-size);');
    expect(css.match(/--body-letter-spacing: .*/g)).toEqual([
      '--body-letter-spacing: 1px;',
      '--body-letter-spacing: initial;',
    ]);
  });
});

describe('themes', () => {
  test('match names in any case, and refuse unknown ones', async () => {
    const system = await load({ a: t(1) }, { a: t(2) });
    expect(system.resolve({ MODE: 'Dark' })).toBe(system.resolve(dark));
    expect(() => system.resolve({ mode: 'dusk' })).toThrow('light, dark');
    expect(() => system.resolve({ brand: 'x' })).toThrow('The axes are: mode.');
  });

  test('that are not the default are checked too', async () => {
    const system = await load({ grey: t('#888') }, { glow: t('{gery}'), halo: t('{grey}') });
    expect(system.diagnostics.map(({ message }) => message)).toEqual([
      'glow refers to {gery}, which does not exist in mode=dark. Did you mean {grey}?',
    ]);
    expect([system.resolve().has('halo'), system.resolve(dark).has('halo')]).toEqual([false, true]);
    expect(toCss(system).match(/--halo.*/g)).toEqual(['--halo: initial;', '--halo: var(--grey);']);
  });

  test('are never listed: 4^24 of them load, and a fault in one context is traced', async () => {
    const axis = (n) => {
      const value = (context) => (n < 23 ? `{t${n + 1}}` : [0, 1, 2, '{nope}'][context]);
      return [
        `a${n}`,
        {
          contexts: Object.fromEntries(
            [0, 1, 2, 3].map((c) => [`c${c}`, { [`t${n}`]: t(value(c)) }]),
          ),
        },
      ];
    };
    const system = await loadTokens({
      axes: Object.fromEntries(Array.from({ length: 24 }, (_, n) => axis(n))),
    });
    expect(valuesOf(system, { a23: 'c2', a5: 'c1' }).t0).toBe('2');
    expect(new Set(system.diagnostics.map(({ path }) => path)).size).toBe(24);
    expect(toCss(system)).toContain('--t0: var(--t1);');
  });
});

test('a computed token is written out once per result, however many axes can override its source', async () => {
  const contexts = { off: [], a: { role: t('#111') }, b: { role: t('#222') } };
  const axes = Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`x${n}`, { contexts }]));
  const system = await loadTokens({
    tokens: { role: t('#000'), wash: t('{role}', { alpha: 0.5 }) },
    axes,
  });
  expect(system.diagnostics).toEqual([]);
  expect(toCss(system).match(/--wash/g)).toHaveLength(1);
});
