import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { axesOf, loadFiles, valuesOf } from '../support/project.ts';

const require = createRequire(import.meta.url);
const from = (name) => JSON.stringify(require.resolve(name));

/** Variable → value, for every token of a theme. */
const variablesOf = (system, theme) =>
  Object.fromEntries(
    [...system.resolve(theme).values()].map(({ variable, value, raw }) => [
      variable,
      typeof raw === 'string' ? raw : value,
    ]),
  );

/** A library's declarations, with each `var()` filled in. */
function computed(declarations) {
  const fill = (value) =>
    String(value).replace(/var\((--[\w-]+)(?:, ((?:[^()]|\([^()]*\))*))?\)/, (_, name, fallback) =>
      fill(declarations[name] ?? fallback),
    );
  return Object.fromEntries(
    Object.entries(declarations)
      .filter(([name]) => name.startsWith('--'))
      .map(([name, value]) => [name, fill(value).replace(/\s+/g, ' ')]),
  );
}

test(
  "Tailwind 3's default theme has the values that Tailwind resolves",
  { timeout: 60_000 },
  async () => {
    const system = await loadTokens({ tokens: 'tailwindcss-3/defaultTheme.js' });
    expect(system.diagnostics).toEqual([]);
    const {
      keyframes: _keyframes,
      aria: _aria,
      ...theme
    } = require('tailwindcss-3/resolveConfig')({ content: [] }).theme;
    const expected = {};
    const walk = (node, path) => {
      if (path.startsWith('fontSize.') && Array.isArray(node))
        [walk(node[0], path), walk(node[1], path)].join();
      else if (Array.isArray(node)) expected[path] = node.join(', ');
      else if (typeof node === 'object')
        for (const [key, child] of Object.entries(node))
          walk(child, `${path}.${key === 'DEFAULT' ? '$root' : key}`);
      else expected[path] = String(node);
    };
    for (const [name, section] of Object.entries(theme)) walk(section, name);
    expect(valuesOf(system)).toEqual(expected);
    expect(system.resolve().get('backgroundColor.red.500')).toMatchObject({
      type: 'color',
      aliasChain: ['colors.red.500'],
    });
    expect(system.resolve().get('borderColor.$root').aliasChain).toEqual(['colors.gray.200']);
  },
);

test(
  "MUI's default theme has the variables and values of its own stylesheets, in both schemes",
  { timeout: 60_000 },
  async () => {
    const options = {
      cssVariables: { colorSchemeSelector: 'class' },
      colorSchemes: { light: true, dark: true },
    };
    const system = await loadFiles(
      {
        'theme.cjs': `module.exports = require(${from('@mui/material/styles')}).createTheme(${JSON.stringify(options)});`,
      },
      { tokens: 'theme.cjs' },
    );
    expect(system.diagnostics).toEqual([]);
    expect(system.axes).toMatchObject([
      { name: 'mode', contexts: ['light', 'dark'], attribute: 'class' },
    ]);
    const rules = require('@mui/material/styles')
      .createTheme(options)
      .generateStyleSheets()
      .flatMap(Object.entries);
    for (const mode of ['light', 'dark']) {
      const declared = rules
        .filter(([selector]) => selector === ':root' || selector.includes(`.${mode}`))
        .map(([, body]) => body);
      const { '--mui-font-inherit': _keyword, ...expected } = computed(
        Object.assign({}, ...declared),
      );
      const unquoted = (values) => JSON.parse(JSON.stringify(values).replaceAll('\\"', ''));
      expect(Object.keys(expected).length).toBeGreaterThan(200);
      expect(unquoted(variablesOf(system, { mode }))).toMatchObject(unquoted(expected));
    }
    expect(valuesOf(system)).toMatchObject({
      'transitions.duration.short': '250ms',
      'breakpoints.values.md': '900px',
      spacing: '8px',
    });
  },
);

test(
  "Chakra's theme has the variables and values that Chakra makes of it, in both modes",
  { timeout: 60_000 },
  async () => {
    const system = await loadFiles(
      { 'theme.cjs': `module.exports = require(${from('@chakra-ui/theme')}).theme;` },
      { tokens: 'theme.cjs' },
    );
    expect([axesOf(system), system.diagnostics]).toEqual([{ mode: ['light', 'dark'] }, []]);
    const { __cssVars: declared } = require('@chakra-ui/styled-system').toCSSVar(
      require('@chakra-ui/theme').theme,
    );
    for (const mode of ['light', 'dark']) {
      const inMode = Object.entries(declared).find(([selector]) =>
        selector.startsWith(`.chakra-ui-${mode}`),
      )[1];
      const expected = Object.entries(computed({ ...declared, ...inMode })).filter(([name]) =>
        /^--chakra-(?!ring|shadow$|space-[xy])/.test(name),
      );
      // Chakra keeps a fraction's slash, and ours is the same name unescaped.
      expect(variablesOf(system, { mode })).toEqual(Object.fromEntries(expected));
    }
  },
);
