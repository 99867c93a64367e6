import { readFileSync } from 'node:fs';
import { parse } from 'postcss';
import { describe, expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { axesOf, codesOf } from '../support/project.ts';
import { sameCss } from '../support/same-css.ts';
import { allThemes } from '../support/systems.ts';

const read = (file) => readFileSync(`node_modules/${file}`, 'utf8');

/** Variable → value in the first rule of each stylesheet, with every `var()` filled in. */
function variablesIn(...files) {
  const declared = new Map();
  for (const file of files) {
    const rule = parse(read(file)).nodes.find(({ type }) => type === 'rule');
    rule.walkDecls(/^--/, ({ prop, value }) => void declared.set(prop, value));
  }
  const fill = (value) =>
    value.replace(/var\(\s*(--[\w-]+)\s*\)/g, (whole, name) =>
      declared.has(name) ? fill(declared.get(name)) : whole,
    );
  return new Map([...declared].map(([name, value]) => [name, fill(value)]));
}

describe('Primer', () => {
  const root = '@primer/primitives/src/tokens';
  const config = {
    tokens: [`${root}/{base,functional,component}/**/*.json5`],
    variableName: (names) => names.join('-'),
  };
  // Its build writes sizes in rem.
  const inPixels = (text) =>
    text.replace(/([\d.]+)rem/g, (_, size) => `${size * 16}px`).replace(/\b0px/g, '0');
  const SHARED = [
    'base/size/size',
    'base/motion/motion',
    'functional/size/border',
    'functional/size/radius',
  ];

  test.each([
    'light',
    'dark',
    'dark-dimmed',
    'dark-high-contrast',
    'light-high-contrast',
    'dark-tritanopia',
  ])('has the values of its own CSS in %s', async (mode) => {
    const system = await loadTokens(config);
    const ours = new Map(
      [...system.resolve({ mode }).values()].map((token) => [token.variable, token]),
    );
    const css = (name) => `@primer/primitives/dist/css/${name}.css`;
    const theirs = [...variablesIn(...SHARED.map(css), css(`functional/themes/${mode}`))];
    const wrong = theirs.filter(
      ([name, value]) => !sameCss(inPixels(ours.get(name)?.value ?? ''), inPixels(value)),
    );
    expect(
      wrong.map(([name, value]) => `${name}: ${ours.get(name)?.value} is not ${value}`),
    ).toEqual([]);
    expect(theirs.length).toBeGreaterThan(900);
  });

  test('as a bare package says which files to name', async () => {
    const { diagnostics } = await loadTokens({ tokens: '@primer/primitives' });
    expect(diagnostics.length).toBeLessThan(15);
    expect(diagnostics.find(({ code }) => code === 'guessed-source')?.message).toContain(
      `"${root}"`,
    );
  });
});

test('Spectrum has the values of its own resolved JSON in every theme', async () => {
  const system = await loadTokens({ tokens: '@adobe/spectrum-tokens/src' });
  expect([axesOf(system), system.diagnostics]).toEqual([
    { viewport: ['desktop', 'mobile'], mode: ['light', 'dark', 'wireframe'] },
    [],
  ]);
  const resolved = JSON.parse(read('@adobe/spectrum-tokens/dist/json/variables.json'));
  const WEIGHTS = {
    light: 300,
    regular: 400,
    medium: 500,
    bold: 700,
    'extra-bold': 800,
    black: 900,
  };

  for (const theme of allThemes(system.axes)) {
    const valueOf = (node) => {
      // A few aliases are left as they were.
      if (typeof node === 'string' && node.startsWith('{'))
        return valueOf(resolved[node.slice(1, -1)]);
      if (node?.sets) return valueOf(node.sets[theme.mode] ?? node.sets[theme.viewport]);
      return node?.value === undefined ? node : valueOf(node.value);
    };
    const cssOf = (node, path) => {
      const value = valueOf(node);
      const parts = (layer, ...names) => names.map((name) => cssOf(layer[name], name));
      if (Array.isArray(value))
        return value
          .map((layer) => parts(layer, 'x', 'y', 'blur', 'spread', 'color').join(' '))
          .join(', ');
      if (typeof value !== 'object')
        return `${(/weight/i.test(path) && WEIGHTS[value]) || (/^[\d.]+$/.test(value) ? Number(value) : value)}`;
      const [weight, size, height, family] = parts(
        value,
        'fontWeight',
        'fontSize',
        'lineHeight',
        'fontFamily',
      );
      return `${weight} ${size}/${height} ${family}`;
    };
    const ours = system.resolve(theme);
    expect(ours.size).toBe(Object.keys(resolved).length);
    const wrong = Object.keys(resolved).filter(
      (path) => !sameCss(ours.get(path).value.replaceAll('"', ''), cssOf(resolved[path], path)),
    );
    expect(
      wrong.map((path) => `${path}: ${ours.get(path).value} is not ${cssOf(resolved[path], path)}`),
    ).toEqual([]);
  }
});

test("Cloudscape's values, which are maps of modes, are the fallbacks in its own module", async () => {
  const system = await loadTokens({
    tokens: '@cloudscape-design/design-tokens/index-visual-refresh.json',
  });
  expect([axesOf(system), system.diagnostics]).toEqual([
    {
      mode: ['light', 'dark'],
      density: ['comfortable', 'compact'],
      theme: ['default', 'disabled'],
    },
    [],
  ]);
  const ours = system.resolve();
  const theirs = [
    ...read('@cloudscape-design/design-tokens/index.js').matchAll(
      /"var\(--([\w-]+)-\w{6}, (.*)\)";$/gm,
    ),
  ];
  const plain = (text) => text.replace(/\\?["']/g, '').replace(/[\d.]+(?=em)/g, Number);
  const wrong = theirs.filter(
    ([, name, value]) =>
      ours.has(`tokens.${name}`) && !sameCss(plain(ours.get(`tokens.${name}`).value), plain(value)),
  );
  expect(
    wrong.map(([, name, value]) => `${name}: ${ours.get(`tokens.${name}`).value} is not ${value}`),
  ).toEqual([]);
  expect(theirs.filter(([, name]) => ours.has(`tokens.${name}`)).length).toBeGreaterThan(500);
});

test("Codex's built JSON has each token once, with its aliases, and the values of its own CSS", async () => {
  const system = await loadTokens({
    tokens: '@wikimedia/codex-design-tokens/dist/theme-wikimedia-ui.json',
  });
  expect(codesOf(system)).toEqual([]);
  const tokens = [...system.resolve().values()];
  expect(tokens.filter(({ path }) => path.includes('original'))).toEqual([]);
  expect(tokens.filter(({ aliasChain }) => aliasChain.length).length).toBeGreaterThan(200);
  const ours = new Map(tokens.map(({ variable, value }) => [variable, value]));
  const theirs = [
    ...variablesIn('@wikimedia/codex-design-tokens/dist/theme-wikimedia-ui-root.css'),
  ];
  const plain = (text = '') => text.replace(/["']/g, '').replace(/\( /g, '(').replace(/ \)/g, ')');
  const wrong = theirs.filter(([name, value]) => !sameCss(plain(ours.get(name)), plain(value)));
  expect(wrong.map(([name, value]) => `${name}: ${ours.get(name)} is not ${value}`)).toEqual([]);
  expect(theirs.length).toBeGreaterThan(100);
});
