import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import less from 'less';
import { parse } from 'postcss';
import { compileString, Logger } from 'sass';
import { expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { definitionsOf } from '../../src/tokens/query.ts';
import { valuesOf } from '../support/project.ts';

const MODULES = join(process.cwd(), 'node_modules');

/** Selector → the value of its one declaration, in the last rules of some CSS. */
function printed(css) {
  const values = {};
  parse(css).walkRules(/^\.probe-/, (rule) => {
    values[rule.selector.slice('.probe-'.length)] = rule.first.value;
  });
  return values;
}

const tidy = (text) => text?.replace(/\s+/g, ' ');

test("Bootstrap's variables are what Sass prints for them", { timeout: 60_000 }, async () => {
  const system = await loadTokens({ tokens: 'bootstrap/scss/_variables.scss' });
  // Its map of table variants has a light and a dark one.
  expect(system.diagnostics.map(({ code }) => code)).toEqual(['possible-axis']);
  const tokens = [...system.resolve().values()];
  const probes = tokens.map(({ symbol }, index) => `.probe-${index} { value: ${symbol} }`);
  const { css } = compileString(
    `@use "sass:map"; @import "bootstrap/scss/functions", "bootstrap/scss/variables";\n${probes.join('\n')}`,
    { loadPaths: [MODULES], logger: Logger.silent },
  );
  const expected = printed(css);
  expect(tokens.map(({ raw, value }) => (typeof raw === 'string' ? raw : value))).toEqual(
    tokens.map((_, index) => tidy(expected[index])),
  );

  // Every variable that is written with a value is among them.
  const text = readFileSync(join(MODULES, 'bootstrap/scss/_variables.scss'), 'utf8');
  const paths = new Set(tokens.map(({ path }) => path.split('.')[0]));
  const written = [...text.matchAll(/^\$([\w-]+):\s+(?!null|\$|\s)/gm)].map(([, name]) => name);
  expect(written.length).toBeGreaterThan(500);
  expect(written.filter((name) => !paths.has(name))).toEqual([]);

  expect(system.resolve().get('theme-colors.primary')).toMatchObject({
    type: 'color',
    aliasChain: ['primary', 'blue'],
    symbol: 'map.get($theme-colors, "primary")',
  });
  const { line } = definitionsOf(system, 'blue')[0].locate();
  expect(text.split('\n')[line - 1]).toMatch(/^\$blue:/);
});

test(
  "all of Bootstrap's Sass has the custom properties of its built CSS, in both modes",
  { timeout: 60_000 },
  async () => {
    const system = await loadTokens({ tokens: 'bootstrap/scss/bootstrap.scss' });
    const built = await loadTokens({ tokens: 'bootstrap/dist/css/bootstrap.css' });
    expect(system.axes).toEqual(built.axes);
    const [{ name }] = system.axes;
    for (const theme of [{ [name]: 'light' }, { [name]: 'dark' }]) {
      const emitted = Object.keys(valuesOf(system, theme)).filter((path) => path.startsWith('bs-'));
      expect(emitted).toEqual(Object.keys(valuesOf(built, theme)));
      expect(valuesOf(system, theme)['bs-body-bg']).toBe(valuesOf(built, theme)['bs-body-bg']);
    }
    expect(system.resolve().get('bs-body-bg').file).toBe('node_modules/bootstrap/scss/_root.scss');
  },
);

test("UIkit's variables are what Less prints for them", { timeout: 60_000 }, async () => {
  const entry = 'uikit/src/less/uikit.theme.less';
  const system = await loadTokens({ tokens: entry });
  expect(system.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const tokens = [...system.resolve().values()].filter(({ symbol }) => symbol);
  expect(tokens.length).toBeGreaterThan(1000);
  const probes = tokens.map(({ symbol }, index) => `.probe-${index} { value: ${symbol} }`);
  const expected = printed(
    (await less.render(`@import "${entry}";\n${probes.join('\n')}`, { paths: [MODULES] })).css,
  );
  expect(tokens.map(({ raw, value }) => (typeof raw === 'string' ? raw : value))).toEqual(
    tokens.map((_, index) => tidy(expected[index])),
  );
  expect(system.resolve().get('base-link-color').aliasChain).toEqual(['global-link-color']);
});
