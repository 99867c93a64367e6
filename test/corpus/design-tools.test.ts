import { register } from '@tokens-studio/sd-transforms';
import StyleDictionary from 'style-dictionary';
import { expect, test } from 'vitest';
import { loadFiles, valuesOf } from '../support/project.ts';
import { sameCss } from '../support/same-css.ts';

await register(StyleDictionary);

function dictionary(tokens, transformGroup, more = {}) {
  const platforms = { web: { transformGroup, files: [{ destination: 'a.json', format: 'json' }] } };
  return new StyleDictionary({
    tokens: structuredClone(tokens),
    log: { verbosity: 'silent' },
    platforms,
    ...more,
  });
}

async function expectSame(system, oracle) {
  const { allTokens } = await oracle.getPlatformTokens('web');
  const ours = valuesOf(system);
  const theirs = allTokens
    .filter(({ value }) => typeof value !== 'object')
    .map(({ path, value }) => [path.join('.'), `${value}`]);
  const wrong = theirs.filter(([path, value]) => !sameCss(ours[path] ?? '', value));
  expect(wrong.map(([path, value]) => `${path}: ${ours[path]} is not ${value}`)).toEqual([]);
  expect(theirs.length).toBeGreaterThan(3);
}

const token = (type, value) => ({ type, value });
const modified = (modify) => ({
  ...token('color', '#0066cc'),
  $extensions: { 'studio.tokens': { modify } },
});

test('Tokens Studio values are those of its own transforms', async () => {
  const tokens = {
    base: token('sizing', '16'),
    rem: token('fontSizes', '1rem'),
    ratio: token('sizing', '1.5'),
    quotient: token('spacing', '32/{base}'),
    product: token('fontSizes', '{rem} * {ratio}'),
    share: token('fontSizes', '{rem} / {ratio}'),
    centred: token('spacing', '0 auto'),
    mixed: token('spacing', '8 auto {base}'),
    ...Object.fromEntries(
      ['Kräftig', 'Halbfett', 'Buch', 'Dreiviertelfett', 'Fett'].map((name) => [
        name.slice(0, 2),
        token('fontWeights', name),
      ]),
    ),
    change: token('other', { type: 'lighten', value: '0.2', space: 'hsl' }),
    byReference: modified('{change}'),
  };
  for (const space of ['srgb', 'hsl', 'lch', 'p3']) {
    for (const type of ['lighten', 'darken', 'alpha'])
      tokens[`${type}-${space}`] = modified({ type, space, value: '1.2' });
    for (const color of ['#ffffff', '#000000', '#888888'])
      tokens[`mix-${space}-${color.slice(1)}`] = modified({
        type: 'mix',
        space,
        value: '0.3',
        color,
      });
  }
  tokens.hues = modified({ type: 'mix', space: 'hsl', value: '0.3', color: '#ff0000' });
  const system = await loadFiles({ 'a.json': tokens });
  expect(system.diagnostics).toEqual([]);
  await expectSame(
    system,
    dictionary(tokens, 'tokens-studio', { preprocessors: ['tokens-studio'] }),
  );
});

test('a unit after brackets, which those transforms leave as text, is computed', async () => {
  const system = await loadFiles({
    'a.json': { base: token('sizing', '24'), x: token('sizing', '({base}/16)rem') },
  });
  expect(valuesOf(system).x).toBe('1.5rem');
});

const SOURCE = {
  color: { blue: token('color', '#0066cc'), link: token('color', '{color.blue}') },
  size: { gap: token('dimension', 1) },
  veil: token('opacity', 0.5),
  well: token('shadow', {
    type: 'inset',
    offsetX: '0px',
    offsetY: '1px',
    blur: '2px',
    spread: '0px',
    color: '{color.blue}',
  }),
  logo: token('asset', 'images/a logo.svg'),
};

test('Style Dictionary values are those of its CSS transforms', async () =>
  expectSame(await loadFiles({ 'a.json': SOURCE }), dictionary(SOURCE, 'css')));

test('its built JSON gives each token once, with its alias', async () => {
  const oracle = dictionary(SOURCE, 'css');
  const [{ output }] = await oracle.formatPlatform('web');
  const system = await loadFiles({ 'a.json': output });
  await expectSame(system, oracle);
  expect([system.resolve().size, system.diagnostics]).toEqual([6, []]);
  expect(system.resolve().get('color.link').aliasChain).toEqual(['color.blue']);
});

test('a built token is no alias where the build changed its value, whichever file has the target', async () => {
  const built = (value, original) => ({ value, original: { value: original }, name: 'x' });
  const system = await loadFiles({
    'core.json': { grey: built('#aaaaaa', '#aaaaaa') },
    'roles.json': { veil: built('#aaaaaa80', '{grey}'), line: built('#aaaaaa', '{grey}') },
  });
  expect(valuesOf(system).veil).toBe('#aaaaaa80');
  expect(system.resolve().get('line').aliasChain).toEqual(['grey']);
});
