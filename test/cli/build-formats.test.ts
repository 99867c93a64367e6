import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { create } from 'jss';
import globalPlugin from 'jss-plugin-global';
import { parse } from 'postcss';
import { compileString } from 'sass';
import { compile } from 'tailwindcss';
import { build as bundle } from 'vite';
import { describe, expect, test } from 'vitest';
import { fallbackOf, variableOf } from '../../src/runtime/index.ts';
import { AWKWARD, FOLLOWING } from '../support/build-tokens.ts';
import { tokenscope } from '../support/cli.ts';
import { project, write } from '../support/project.ts';
import { exampleResolver, loadExample } from '../support/systems.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PRIMER = fileURLToPath(exampleResolver('github-primer'));
const primer = await loadExample('github-primer');

function build(cwd, ...args) {
  const { status, stdout, stderr } = tokenscope(cwd, ['build', ...args]);
  expect(status, stderr).toBe(0);
  return stdout;
}

const primerProject = () => project({ 'tokenscope.config.json': { resolver: PRIMER } });

/** What Sass makes of each expression, with the sheet in use as `t`. Any warning fails. */
function sassValues(scss, expressions, configuration = '') {
  const declarations = expressions.map((expression) => `b: ${expression};`).join('\n');
  const { css } = compileString(
    `@use "sass:math"; @use "tokens:t" as t ${configuration}; a { ${declarations} }`,
    {
      importers: [
        { canonicalize: (url) => new URL(url), load: () => ({ contents: scss, syntax: 'scss' }) },
      ],
      logger: { warn: (message) => expect.unreachable(message) },
    },
  );
  return [...css.matchAll(/^ {2}b: (.*);$/gm)].map(([, value]) => value);
}

describe('scss', () => {
  test("compiles on Primer, with every token's value", () => {
    const tokens = [...primer.resolve().values()];
    const values = sassValues(
      build(primerProject(), '-f', 'scss'),
      tokens.map(({ variable }) => `t.$${variable.slice(2)}`),
    );
    expect(values.length).toBeGreaterThan(500);
    // Sass respells a colour function.
    const differing = tokens.filter(
      ({ value }, index) => value !== values[index] && !/^(rgb|hsl)|^#.{8}$/.test(value),
    );
    expect(differing).toEqual([]);
  });

  test('keeps awkward names apart, text as text and numbers as numbers', () => {
    const names = [
      't.$token-2xl',
      't.$space-2_5',
      't.$space-2-5-2',
      't.$色-赤',
      't.$a\\.b',
      'math.div(t.$body-font-size, 2)',
      't.$body',
      't.$quote',
    ];
    expect(sassValues(build(project(AWKWARD), '-f', 'scss'), names)).toEqual([
      '3px',
      '10px',
      '11px',
      '#ff0000',
      '6px',
      '8px',
      '16px/1.5 "A \\"b\\" \\\\ $c", serif',
      '"#{1+1}"',
    ]);
  });

  test('an alias follows its configured target, unless aliases are resolved', () => {
    const cwd = project(AWKWARD);
    const link = (...flags) =>
      sassValues(
        build(cwd, '-f', 'scss', '--axis', 'mode=dark', ...flags),
        ['t.$link'],
        'with ($color-text: red)',
      );
    expect([link(), link('--resolve-aliases')]).toEqual([['red'], ['#eeeeee']]);
  });
});

describe('tailwind', () => {
  const utilities = async (theme, classes) =>
    (await compile(`${theme}\n@tailwind utilities;`)).build(classes);

  test('gives each colour of Primer a utility that reads its variable', async () => {
    const colors = [...primer.resolve().values()]
      .filter(({ type }) => type === 'color')
      .map(({ variable }) => variable);
    const css = await utilities(
      build(primerProject(), '-f', 'tailwind'),
      colors.flatMap((name) => [`bg-${name.slice(2)}`, `bg-${name.replace('--color-', '')}`]),
    );
    expect(colors.length).toBeGreaterThan(300);
    expect(colors.filter((name) => !css.includes(`background-color: var(${name});`))).toEqual([]);
  });

  test('sorts awkward tokens into namespaces, and declares no variable itself', async () => {
    const css = await utilities(build(project(AWKWARD), '-f', 'tailwind'), [
      'text-text',
      'bg-glow',
      'bg-primary',
      'wide:p-2xl',
      'rounded-card',
      'text-body',
      'z-top',
    ]);
    for (const expected of [
      'color: var(--color-text)',
      'background-color: var(--color-glow)',
      'background-color: hsl(var(--primary))',
      '@media (width >= 56.25rem)',
      'padding: var(--2xl)',
      'border-radius: var(--radius-card)',
      'font-size: var(--body-font-size)',
      'var(--body-line-height)',
      'z-index: var(--layer-top)',
    ])
      expect(css).toContain(expected);
    expect(css).not.toContain('--color-text:');
  });

  test('stands alone with --resolve-aliases', async () => {
    const theme = build(
      project(AWKWARD),
      '-f',
      'tailwind',
      '--resolve-aliases',
      '--axis',
      'mode=dark',
    );
    expect(await utilities(theme, ['bg-link'])).toContain('--color-link: #eeeeee');
  });
});

describe('ts', () => {
  function app() {
    const cwd = project(AWKWARD);
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/tokenscope'), 'junction');
    build(cwd, '--out', 'theme.ts');
    return cwd;
  }

  test('passes tsc on Primer and on awkward names, and a wrong path fails it', () => {
    const cwd = app();
    build(primerProject(), '--out', join(cwd, 'primer.ts'));
    write(cwd, {
      'use.ts': `import { createThemeStore } from 'tokenscope/runtime';
        import theme, { color, tokens } from './theme.ts';
        export const text: 'var(--color-text, #111111)' = color.text.$root;
        export const names = [tokens.default.class, tokens['2xl'], tokens.__proto__.__proto__, tokens.body.fontSize];
        createThemeStore(theme);
        tokens.color.txet;`,
      'tsconfig.json': {
        compilerOptions: {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          allowImportingTsExtensions: true,
          module: 'preserve',
          target: 'es2023',
          types: [],
          paths: {
            'tokenscope/runtime': [join(ROOT, 'src/runtime/index.ts')],
          },
        },
      },
    });
    const { stdout } = spawnSync(
      process.execPath,
      [join(ROOT, 'node_modules/typescript/bin/tsc')],
      { cwd, encoding: 'utf8' },
    );
    expect(stdout.trim().split(/\n(?=\S)/)).toEqual([
      expect.stringMatching(/^use\.ts\(6,.*'txet'/),
    ]);
  });

  test('holds references that the helpers take apart', async () => {
    const { tokens } = await createJiti(import.meta.url, { fsCache: false }).import<
      Record<string, Record<string, never>>
    >(join(app(), 'theme.ts'));
    const { color, primary, body, ...rest } = JSON.parse(JSON.stringify(tokens));
    expect(color).toEqual({
      text: { $root: 'var(--color-text, #111111)', muted: 'var(--color-text-muted, #555555)' },
      glow: 'var(--color-glow)',
    });
    expect(Object.keys(rest)).toEqual(
      expect.arrayContaining(['__proto__', 'default', 'theme', '2xl']),
    );
    expect(primary).toBe('hsl(var(--primary, 222 47% 11%))');
    expect(
      [primary, color.glow, body.fontSize, 'var(--a\\2e b, rgb(1, 2, 3))'].map((text) => [
        variableOf(text),
        fallbackOf(text),
      ]),
    ).toEqual([
      ['--primary', 'hsl(222 47% 11%)'],
      ['--color-glow', undefined],
      ['--body-font-size', '16px'],
      ['--a.b', 'rgb(1, 2, 3)'],
    ]);
    expect(() => variableOf('#111')).toThrow('no token reference');
  });

  test('a bundle of one group holds no other, and no theme', async () => {
    const root = app();
    write(root, { 'main.ts': `import { radius } from './theme.ts'; console.log(radius);` });
    const result = await bundle({
      root,
      configFile: false,
      logLevel: 'silent',
      build: { write: false, rolldownOptions: { input: join(root, 'main.ts') } },
    });
    const code = 'output' in result ? result.output[0].code : '';
    expect(code).toContain('var(--radius-card, 0.5rem)');
    expect(code.length).toBeLessThan(200);
  });
});

test("jss is a module of one theme's values", async () => {
  const source = build(project(AWKWARD), '-f', 'jss');
  const { default: tokens } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  expect(tokens.color).toEqual({ text: { $root: '#111111', muted: '#555555' } });
  expect(tokens).toMatchObject({
    link: '#111111',
    primary: 'hsl(222 47% 11%)',
    body: { fontSize: '16px', lineHeight: '1.5' },
  });
  expect(Object.entries(tokens.__proto__)).toEqual([
    ['__proto__', '4px'],
    ['constructor', '5px'],
  ]);
});

test('json maps paths to tokens, and --prefix leaves the variables of CSS sources alone', () => {
  const tokens = JSON.parse(
    build(project(AWKWARD), '-f', 'json', '--axis', 'MODE=Dark', '--prefix', 'ds'),
  );
  expect(tokens.link).toMatchObject({
    path: 'link',
    value: '#eeeeee',
    variable: '--ds-link',
    aliasChain: ['color.text.$root'],
  });
  expect(tokens.primary.variable).toBe('--primary');
});

test('jss can give the stylesheet as global rules, which JSS writes back', async () => {
  const root = project({ 'tokenscope.config.json': FOLLOWING });
  const source = build(root, '-f', 'jss', '--globals');
  const { globalRules } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const sheet = create({ plugins: [globalPlugin.default?.() ?? globalPlugin()] }).createStyleSheet({
    '@global': globalRules,
  });
  const outline = (css) => {
    const lines = [];
    parse(css).walkDecls((node) => {
      const heads = [];
      for (let at = node.parent; at.type !== 'root'; at = at.parent)
        heads.unshift(at.selector ?? at.params);
      lines.push(
        `${heads.join(' > ')} ${node.toString()}`
          .replace(/, (not all|:not\(\*\))/g, '')
          .replace(/\s+/g, ' '),
      );
    });
    return lines;
  };
  const expected = outline(build(root, '--media'));
  expect(expected.join()).toContain('(prefers-color-scheme: dark) > ');
  expect(outline(sheet.toString())).toEqual(expected);
});
