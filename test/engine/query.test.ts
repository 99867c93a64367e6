import { describe, expect, test } from 'vitest';
import { loadTokens, toJson, toTs } from '../../src/node.ts';
import { variesBy } from '../../src/tokens/query/across-themes.ts';
import { definitionsOf } from '../../src/tokens/query/definitions.ts';
import { diffSystems } from '../../src/tokens/query/diff/systems.ts';
import { diffThemes } from '../../src/tokens/query/diff/themes.ts';
import { pathAdvice } from '../../src/tokens/query/nearest-path.ts';
import { referrersOf, withDependents } from '../../src/tokens/query/references.ts';
import { createSystem } from '../../src/tokens/system/create.ts';
import { dataWithExtensions } from '../../src/tokens/system/extensions.ts';
import { spaceOf } from '../../src/tokens/themes/space.ts';
import { loadFiles } from '../support/project.ts';

const t = ($value, rest = {}) => ({ $value, ...rest });
const font = (letterSpacing) => ({ fontFamily: 'serif', fontSize: '16px', letterSpacing });
const dashes = (length) => ({ dashArray: [length], lineCap: 'butt' });

test.each([
  ['color', '#ffffff', 'white', false],
  ['color', 'hsl(0 100% 50%)', { colorSpace: 'srgb', components: [1, 0, 0] }, false],
  ['color', '#ffffff', '#fffffe', true],
  ['color', 'rgb(0 0 0 / 0.5)', 'black', true],
  ['shadow', '0 1px 2px #fff', '0 1px 2px white', false],
  ['gradient', 'linear-gradient(red, #00f)', 'linear-gradient(#f00, blue)', false],
  ['string', '#ffffff', 'white', true],
  ['typography', font('0px'), font('1px'), true],
  ['typography', font('1px'), font({ value: 1, unit: 'px' }), false],
  ['strokeStyle', dashes('2px'), dashes('4px'), true],
])(
  'both diffs and "varies by" agree on the %s %j against %j',
  async ($type, before, after, differs) => {
    const [a, b] = [before, after].map((value) => ({ x: t(value, { $type }) }));
    const themed = await loadTokens({ axes: { mode: { contexts: { a, b } } } });
    const versions = diffSystems(await loadTokens({ tokens: a }), await loadTokens({ tokens: b }));
    expect(themed.diagnostics).toEqual([]);
    expect([
      diffThemes(themed, { mode: 'a' }, { mode: 'b' }).has('x'),
      versions.tokens.length > 0,
      variesBy(themed, 'x').length > 0,
    ]).toEqual([differs, differs, differs]);
  },
);

const system = await loadTokens({
  tokens: {
    ink: { $root: t('#000000'), muted: t('#555555') },
    gap: { s: t('2px') },
    text: t('{ink.$root}'),
    link: t('{text}'),
    night: t('{dark:text}'),
  },
  axes: {
    mode: { contexts: { light: { text: t('{ink.$root}') }, dark: { text: t('{ink.muted}') } } },
  },
});

test.each([
  ['ink', ' That is a group, not a token. Did you mean "ink.$root"?'],
  ['gap', ' That is a group, not a token. Did you mean "gap.s"?'],
  ['--ink-muted', ' That is a variable, not a path. Did you mean "ink.muted"?'],
  ['ink.mutde', ' Did you mean "ink.muted"?'],
  ['unheard-of', ''],
])('the advice for the path %s', (path, advice) => {
  expect(pathAdvice(system, path)).toBe(advice);
});

test('referrers are those of one theme, and dependents those of any', () => {
  const paths = (path, mode) => referrersOf(system, path, { mode }).map((token) => token.path);
  expect([paths('ink.muted', 'light'), paths('ink.muted', 'dark')]).toEqual([[], ['text']]);
  expect(paths('text', 'light')).toEqual(['link', 'night']);
  expect([...withDependents(system, ['ink.muted'])]).toEqual([
    'ink.muted',
    'text',
    'link',
    'night',
  ]);
});

test('each definition is listed with the themes in which it wins', () => {
  const listed = definitionsOf(system, 'text').map(({ layer, definition, wins }) => [
    layer.name,
    definition.value,
    wins.map((region) => spaceOf(system).contextsOf(region)),
  ]);
  expect(listed).toEqual([
    ['sets.tokens', '{ink.$root}', []],
    ['modifiers.mode', '{ink.$root}', [{ mode: ['light'] }]],
    ['modifiers.mode', '{ink.muted}', [{ mode: ['dark'] }]],
  ]);
});

describe('$extensions', () => {
  const $extensions = { 'com.example': { owner: 'web', tags: [1, null] } };

  test.each([
    ['dtcg', { a: t('#000', { $extensions }) }],
    ['style-dictionary', { a: { value: '#000', $extensions } }],
    ['tokens-studio', { a: { value: '#000', type: 'color', $extensions } }],
    ['figma', { a: t('#000', { $type: 'color', $extensions }) }],
  ])('are kept as written in %s', async (format, content) => {
    const loaded = await loadFiles(
      { 'a.json': content },
      { tokens: 'a.json', formats: { [format]: 'a.json' } },
    );
    expect(loaded.resolve().get('a').extensions).toEqual($extensions);
  });

  test('belong to one token, and stay out of the built files', async () => {
    const loaded = await loadTokens({
      tokens: { g: { $extensions, a: t(1, { $extensions }), b: t('{g.a}') } },
    });
    expect(loaded.resolve().get('g.b')).not.toHaveProperty('extensions');
    expect(toJson(loaded) + toTs(loaded)).not.toContain('com.example');
  });

  test('go to the browser key by key, the smallest first', async () => {
    const tokens = {
      a: t(1, { $extensions: { big: 'x'.repeat(60), small: 1 } }),
      b: t(2, { $extensions: { big: 'x'.repeat(60) } }),
    };
    const loaded = await loadTokens({ tokens });
    const sent = (budget) =>
      [...createSystem(dataWithExtensions(loaded, budget)).resolve().values()].map(
        ({ extensions }) => Object.keys(extensions ?? {}),
      );
    expect(sent(100)).toEqual([['small'], []]);
    expect(sent(200)).toEqual([['big', 'small'], ['big']]);
    expect(Object.keys(loaded.resolve().get('a').extensions)).toEqual(['big', 'small']);
  });
});
