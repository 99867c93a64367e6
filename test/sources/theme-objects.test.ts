import { describe, expect, test } from 'vitest';
import { withoutMappings } from '../../src/tokens/query.ts';
import { across, axesOf, codesOf, loadFiles, valuesOf } from '../support/project.ts';

const load = (code, config = {}, name = 'theme.js') =>
  loadFiles({ [name]: `export default ${code}` }, { tokens: name, ...config });
const tokenOf = (system, path) => system.resolve().get(path);

describe('a Tailwind 3 config', () => {
  test('gives what theme and extend state, with functions worked out', async () => {
    const system = await load(`{
      content: ['./src/**/*.tsx'], plugins: [() => {}],
      presets: [{ theme: { spacing: { 0.5: '2px' } } }],
      theme: {
        colors: { sea: { DEFAULT: '#0969da', pale: 'rgb(200 220 255 / <alpha-value>)' }, old: ({ opacityValue }) => 'rgba(1, 2, 3, ' + opacityValue + ')' },
        fontSize: { sm: ['14px', '20px'], lg: ['18px', { lineHeight: '1.5', fontWeight: 600 }] },
        extend: {
          colors: { sea: { deep: '#002244' } },
          fontFamily: { sans: ['Inter', 'sans-serif'] },
          borderColor: ({ theme }) => ({ DEFAULT: theme('colors.sea.deep') }),
          gap: (theme) => ({ tight: theme('spacing[0.5]') }),
          keyframes: { spin: { to: { transform: 'rotate(1turn)' } } },
        },
      },
    }`);
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toEqual({
      'spacing.0.5': '2px',
      'colors.sea.$root': '#0969da',
      'colors.sea.pale': 'rgb(200 220 255)',
      'colors.sea.deep': '#002244',
      'colors.old': 'rgba(1, 2, 3)',
      'fontSize.sm': '14px',
      'fontSize.sm.lineHeight': '20px',
      'fontSize.lg': '18px',
      'fontSize.lg.lineHeight': '1.5',
      'fontSize.lg.fontWeight': '600',
      'fontFamily.sans': 'Inter, sans-serif',
      'borderColor.$root': '#002244',
      'gap.tight': '2px',
    });
    expect(tokenOf(system, 'gap.tight').aliasChain).toEqual(['spacing.0.5']);
    expect(tokenOf(system, 'spacing.0.5').symbol).toBe("theme('spacing[0.5]')");
  });

  test('refers into a stylesheet, and follows its themes', async () => {
    const system = await loadFiles(
      {
        'a.css': ':root { --primary: 0 100% 50%; --radius: 8px } .dark { --primary: 240 100% 50% }',
        'tailwind.config.js': `module.exports = { theme: { extend: { colors: { primary: 'hsl(var(--primary) / <alpha-value>)' }, borderRadius: { md: 'calc(var(--radius) - 2px)' } } } };`,
      },
      { tokens: ['a.css', 'tailwind.config.js'] },
    );
    expect(system.diagnostics).toEqual([]);
    expect(across(system, 'mode', 'colors.primary')).toEqual({
      light: 'hsl(0 100% 50%)',
      dark: 'hsl(240 100% 50%)',
    });
    expect(tokenOf(system, 'colors.primary')).toMatchObject({
      type: 'color',
      aliasChain: ['primary'],
    });
    expect(withoutMappings(system, [...system.resolve().values()]).map(({ path }) => path)).toEqual(
      ['primary', 'radius', 'borderRadius.md'],
    );
  });

  test('loses only the section whose function fails', async () => {
    const system = await load(
      `{ content: [], theme: { gap: { a: '1px' }, fill: ({ theme }) => ({ a: theme('colors.nowhere') }) } }`,
    );
    expect([valuesOf(system), codesOf(system)]).toEqual([
      { 'gap.a': '1px' },
      ['module-error fill'],
    ]);
  });
});

describe('an MUI theme', () => {
  test('as options, has units, variants and its own keys', async () => {
    const system = await load(`{
      cssVariables: { cssVarPrefix: 'app' }, spacing: 4, shape: { borderRadius: 6 }, status: { danger: '#e53e3e' },
      palette: { mode: 'light', primary: { main: '#1976d2' } },
      typography: { h1: { fontFamily: 'Inter', fontSize: 32, '@media (min-width:600px)': { fontSize: 40 } } },
      components: { MuiButton: { styleOverrides: { root: { margin: '4px' } } } },
    }`);
    expect(valuesOf(system)).toEqual({
      spacing: '4px',
      'shape.borderRadius': '6px',
      'status.danger': '#e53e3e',
      'palette.primary.main': '#1976d2',
      'typography.h1': '32px Inter',
    });
    expect(tokenOf(system, 'shape.borderRadius').variable).toBe('--app-shape-borderRadius');
    expect(codesOf(system)).toEqual(['skipped-rule typography.h1']);
  });

  test('exported once for light and once for dark, has a mode', async () => {
    const theme = (name, main) =>
      `export const ${name} = { palette: { primary: { main: '${main}' } } };`;
    const system = await loadFiles(
      { 'a.ts': theme('darkTheme', '#eee') + theme('lightTheme', '#111') },
      { tokens: 'a.ts' },
    );
    expect(across(system, 'mode', 'palette.primary.main')).toEqual({ light: '#111', dark: '#eee' });
    expect(system.axes[0].default).toBe('light');
  });
});

describe('a styled-system theme', () => {
  test('has sizes in pixels, modes, and text styles that name their scales', async () => {
    const system = await load(`{
      space: [0, 4], fontSizes: [12, 16], fonts: { body: 'Inter, sans-serif' }, lineHeights: { body: 1.5 },
      colors: { text: '#111', modes: { dark: { text: '#eee' } } },
      text: { heading: { fontFamily: 'body', fontSize: 1, lineHeight: 'body' } },
      buttons: { primary: { color: 'text' } },
    }`);
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toMatchObject({
      'space.0': '0',
      'space.1': '4px',
      'lineHeights.body': '1.5',
      'text.heading': '16px/1.5 Inter, sans-serif',
    });
    expect(across(system, 'mode', 'colors.text')).toEqual({ light: '#111', dark: '#eee' });
    expect(tokenOf(system, 'colors.text').variable).toBe('--theme-ui-colors-text');
  });

  test('with wrappers has references, opacities and conditions, and tells of those that are no theme', async () => {
    const system = await load(`{
      cssVarsPrefix: 'ck', conditions: { moss: '[data-brand=moss] &' },
      theme: {
        tokens: { colors: { red: { DEFAULT: { value: '#ff0000', description: 'Alarm' }, 900: { value: '#440000' } } }, fontSizes: { md: { value: '1rem' } } },
        semanticTokens: {
          colors: {
            danger: { value: { base: '{colors.red}', _dark: '{colors.red.900/50}', _moss: { _dark: 'green' }, _hover: 'pink' } },
          },
          shadows: { glow: { value: '0 0 4px {colors.red/20}' } },
        },
      },
    }`);
    expect(axesOf(system)).toEqual({ mode: ['light', 'dark'], brand: ['default', 'moss'] });
    expect(tokenOf(system, 'colors.danger')).toMatchObject({
      aliasChain: ['colors.red.$root'],
      variable: '--ck-colors-danger',
    });
    expect(tokenOf(system, 'colors.red.$root')).toMatchObject({
      description: 'Alarm',
      variable: '--ck-colors-red',
    });
    expect(tokenOf(system, 'fontSizes.md').variable).toBe('--ck-font-sizes-md');
    expect(valuesOf(system, { mode: 'dark' })['colors.danger']).toBe('rgb(68 0 0 / 0.5)');
    expect(valuesOf(system, { mode: 'dark', brand: 'moss' })['colors.danger']).toBe('green');
    expect(valuesOf(system)['shadows.glow']).toBe(
      '0 0 4px color-mix(in srgb, #ff0000 20%, transparent)',
    );
    expect(codesOf(system)).toEqual(['skipped-rule colors.danger']);
  });

  test('reports a name that leads nowhere', async () => {
    const system = await load(
      `{ semanticTokens: { colors: { text: { default: 'gray.900', _dark: 'white' } } } }`,
    );
    expect(codesOf(system)).toEqual(['missing-reference colors.text']);
  });
});

test('the option "formats" decides for or against a theme object', async () => {
  const code = `{ space: [0, 4], radii: { md: 2 }, helper: () => 1 }`;
  const plain = await load(code, { formats: { plain: 'theme.js' } });
  expect([valuesOf(plain)['radii.md'], codesOf(plain)]).toEqual(['2', ['not-a-token']]);
  const data = await loadFiles(
    { 'a.json': { radii: { md: 2 } } },
    { tokens: 'a.json', formats: { 'theme-object': 'a.json' } },
  );
  expect(valuesOf(data)).toEqual({ 'radii.md': '2px' });
});

describe('what published themes do', () => {
  test('a module imports CommonJS packages as a bundler would, and as Node would', async () => {
    const system = await loadFiles(
      {
        'theme.js': `import { sizes } from 'hidden'; import preset from 'compiled';
          export default { sizes, ...preset, more: preset.more, again: preset.default.ink };`,
        'node_modules/hidden/index.js': `const all = { sizes: { sm: '4px' } }; module.exports = (all);`,
        'node_modules/compiled/index.js': `Object.defineProperty(exports, '__esModule', { value: true });
          exports.default = { ink: '#111111' }; exports.more = '#222222';`,
      },
      { tokens: 'theme.js' },
    );
    expect(valuesOf(system)).toEqual({
      'sizes.sm': '4px',
      ink: '#111111',
      more: '#222222',
      again: '#111111',
    });
  });

  test('Panda has presets, assets, gradients and empty text styles', async () => {
    const system = await load(`{
      outdir: 'out',
      presets: ['named', { theme: { tokens: { colors: { a: { value: '#aa0000' } } } } }],
      theme: { extend: { textStyles: { none: { value: {} } }, tokens: {
        assets: { logo: { value: { type: 'url', value: '/logo.png' } } },
        gradients: { fade: { value: { type: 'linear', placement: 'to right', stops: ['red', 'blue'] } } },
      } } },
    }`);
    expect(valuesOf(system)).toEqual({
      'colors.a': '#aa0000',
      'assets.logo': 'url("/logo.png")',
      'gradients.fade': 'linear-gradient(to right, red, blue)',
    });
    expect(codesOf(system)).toEqual(['unread-value presets']);
  });

  test('MUI gives pixels to numbers of one’s own, and a mark that cannot be set is a warning', async () => {
    const system = await load(`{
      colorSchemeSelector: 'data', layout: { sidebar: 280, dimOpacity: 0.4 },
      colorSchemes: { light: { palette: { mode: 'light', a: '#111' } }, dark: { palette: { mode: 'dark', a: '#eee' } } },
    }`);
    expect(valuesOf(system)).toMatchObject({
      'layout.sidebar': '280px',
      'layout.dimOpacity': '0.4',
    });
    expect(codesOf(system)).toEqual(['unsure-theme palette']);
  });
});
