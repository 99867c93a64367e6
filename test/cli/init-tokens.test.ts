import { displayable, wcagContrast } from 'culori';
import { describe, expect, it } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { tokenscope } from '../support/cli.ts';
import { filesIn, init } from '../support/init.ts';
import { project } from '../support/project.ts';

const ink = ($value = '#123456') => ({ ink: { $type: 'color', $value } });
const CSS = ':root { --a: #fff; --b: #000; --c: 4px }\n.dark { --a: #000 }';
const TRAP = `import { writeFileSync } from 'node:fs';
writeFileSync('ran', '');
export default { a: '#111111', b: '#222222', c: '#333333' };`;
const resolverOf = ($ref) => ({
  version: '2025.10',
  sets: { base: { sources: [{ $ref }] } },
  resolutionOrder: [{ $ref: '#/sets/base' }],
});

describe('starters', () => {
  it.each(['basic', 'themes', 'shadcn'])('%s is valid, inside sRGB, and written once', (name) => {
    const { root, files } = init({}, '--template', name);
    const { stdout } = tokenscope(root, ['validate', '--strict', '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ valid: true, diagnostics: [] });
    const text = Object.values(files).join();
    const colors = [...text.matchAll(/oklch(?:\(|", "components": \[)([^)\]]+)/g)].map(
      ([, channels]) => `oklch(${channels.replaceAll(',', '')})`,
    );
    expect(colors.length).toBeGreaterThan(40);
    expect(colors.filter((color) => !displayable(color))).toEqual([]);
    expect(tokenscope(root, ['init', '--template', name]).status).toBe(0);
    expect(filesIn(root)).toEqual(files);
  });

  it.each(['basic', 'themes', 'shadcn'])('%s can follow the operating system', (name) => {
    const { root } = init({}, '--template', name);
    expect(tokenscope(root, ['build', '--media']).stdout).toContain(
      '@media (prefers-color-scheme: dark)',
    );
  });

  it('themes passes AA in every mode and palette, and AAA in high contrast', async () => {
    const { root, files } = init({}, '--template', 'themes');
    const { default: config } = await import(
      `data:text/javascript,${encodeURIComponent(files['tokenscope.config.mjs'])}`
    );
    const system = await loadTokens(config, { cwd: root });
    expect(config.contrast).toHaveLength(14);
    for (const mode of ['light', 'dark', 'high-contrast', 'paper', 'frost', 'midnight', 'forest'])
      for (const accent of ['cobalt', 'jade', 'orchid', 'clay']) {
        const tokens = system.resolve({ mode, accent });
        for (const { foreground, background, min = 4.5 } of config.contrast) {
          const ratio = wcagContrast(tokens.get(foreground).value, tokens.get(background).value);
          expect(ratio).toBeGreaterThanOrEqual(mode === 'high-contrast' ? 7 : min);
        }
      }
  });

  it('leaves a tokens folder that holds something else alone', () => {
    const { files, said } = init({
      'tokens/resolver.json.md': 'mine',
      'tokens/auth.json': { id: 'x' },
    });
    expect(said).toContain('Found no tokens');
    expect(files['tokenscope.config.mjs']).toContain("resolver: 'design-tokens/resolver.json'");
  });
});

describe('finding tokens', () => {
  it.each([
    [
      "resolver: 'design/app.resolver.json'",
      { 'design/app.resolver.json': resolverOf('a.json'), 'design/a.json': ink() },
    ],
    [
      "tokens: 'src/design-tokens'",
      { 'src/design-tokens/a.json': ink(), 'src/design-tokens/z/b.json': { layer: 2 } },
    ],
    [
      "tokens: 'packages/tokens/src'",
      {
        'packages/tokens/package.json': {},
        'packages/tokens/src/a.json': ink(),
        'packages/tokens/dist/a.json': ink(),
      },
    ],
    ["tokens: 'tokens/**/*.json'", { 'tokens/a.json': ink(), 'tokens/index.js': TRAP }],
    [
      "tokens: 'sync'",
      {
        'sync/$metadata.json': { tokenSetOrder: ['core'] },
        'sync/core.json': { gap: { value: '4', type: 'spacing' } },
      },
    ],
    [
      "tokens: 'properties'",
      {
        'properties/color.json': {
          a: { value: '#111' },
          b: { value: '#222' },
          c: { value: '{a.value}' },
        },
      },
    ],
    [
      "tokens: '*.tokens.json'",
      { 'package.json': {}, 'Light.tokens.json': ink(), 'Dark.tokens.json': ink('#ffffff') },
    ],
    [
      "tokens: 'app/globals.css'",
      { 'app/globals.css': CSS, 'app/card.css': '.card { --a: 1px; --b: 2px; --c: 3px }' },
    ],
    [
      "tokens: 'src/scss/_variables.scss'",
      {
        'src/scss/_variables.scss': '$ink: #111;\n$gap: 4px;\n$link: $ink;\n',
        'src/scss/_card.scss': '$pad: 1px;\n.card { padding: $pad; color: red; margin: 0; }',
      },
    ],
    [
      "tokens: 'styles/theme.less'",
      { 'styles/theme.less': '@ink: #111;\n@gap: 4px;\n@link: @ink;\n' },
    ],
    [
      "tokens: ['app/globals.css', 'tailwind.config.js']",
      {
        'app/globals.css': CSS,
        'tailwind.config.js': "module.exports = { theme: { extend: { gap: { a: '3px' } } } };",
      },
    ],
    [
      "tokens: 'src/theme.ts'",
      { 'src/theme.ts': "export default { space: [0, 4], fontSizes: ['1rem'] };" },
    ],
  ])('writes %s', (line, given) => {
    const { root, files } = init(given);
    expect(files['tokenscope.config.mjs']).toContain(line);
    expect(tokenscope(root, ['validate']).stderr).toMatch(/Checked [1-9]\d* tokens? .* 0 errors/);
  });

  it('says what it chose, and what else it saw', () => {
    const { said } = init({
      'tokens/light.json': ink(),
      'tokens/dark.json': ink('#ffffff'),
      'src/app.css': CSS,
    });
    expect(said).toMatch(
      /Using tokens \(token files\)\.\n {2}1 token; mode: light, dark\nAlso.*\n {2}src\/app.css/,
    );
  });

  it('passes over packages, build output and other data', () => {
    const { said } = init({
      '.gitignore': '/generated/\n',
      'node_modules/kit/tokens.json': ink(),
      'dist/tokens.css': CSS,
      '.next/app.css': CSS,
      'generated/tokens.json': ink(),
      'locales/en.json': { save: { value: 'Save' } },
    });
    expect(said).toContain('Found no tokens');
  });

  it.each([
    [{ 'src/tokens.js': TRAP }, []],
    [{ 'theme.js': TRAP }, ['theme.js']],
    [{ 'resolver.json': resolverOf('a.js'), 'a.js': TRAP }, []],
    [{ 'tokenscope.config.js': TRAP }, []],
  ])('runs no module of the project (%#)', (given, args) => {
    const { files, said } = init(given, ...args);
    expect(files).not.toHaveProperty('ran');
    expect(said).not.toContain('starter');
  });

  it('keeps tokens that have a syntax error, and points to validate', () => {
    expect(init({ 'tokens/a.json': '{ "a": { "$value": ' }).said).toMatch(
      /1 error.*tokenscope validate/,
    );
  });

  it('keeps an awkward source name as text', () => {
    const name = "it's ${x} (new).json";
    const { root, files } = init({ [name]: ink(), 'tsconfig.json': {} }, name);
    expect(files).toHaveProperty(['tokenscope.config.ts']);
    expect(tokenscope(root, ['validate']).stderr).toContain('Checked 1 token ');
  });
});

it.each([
  [['missing.json'], 2, 'Cannot read "missing.json"'],
  [['--template', 'fancy'], 2, 'basic, themes, shadcn'],
  [['tokens', '--template', 'basic'], 2, 'not both'],
  [['--storybook-dir', 'nowhere'], 2, 'has no main.ts'],
  [['--dry-run'], 0, 'would create tokenscope.config.mjs'],
])('writes nothing for %j', (args, code, message) => {
  const root = project({});
  const { status, stderr } = tokenscope(root, ['init', ...args]);
  expect(stderr).toContain(message);
  expect(status).toBe(code);
  expect(filesIn(root)).toEqual({});
});
