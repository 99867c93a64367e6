import { describe, expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { project } from '../support/project.ts';

const t = ($value, rest = {}) => ({ $value, ...rest });

describe('validate', () => {
  test('shows each fault in its source, on stdout, and exits 1', () => {
    const cwd = project({
      'tokens/a.json': '{\n  "grey": { "$value": "#888" },\n  "ink": { "$value": "{gery}" }\n}',
    });
    const { status, stdout, stderr } = tokenscope(cwd, ['validate']);
    expect(stdout.trimEnd().split('\n')).toEqual([
      'tokens/a.json:3:22 error ink refers to {gery}, which does not exist. Did you mean {grey}? [missing-reference]',
      '  2 |   "grey": { "$value": "#888" },',
      '  3 |   "ink": { "$value": "{gery}" }',
      '    |                      ^',
    ]);
    expect([status, stderr]).toEqual([
      1,
      'Checked 2 tokens in every theme: 1 error, 0 warnings.\n',
    ]);
    expect(tokenscope(cwd, ['validate'], { FORCE_COLOR: '1' }).stdout).toContain('\x1b[31m');
    expect(tokenscope(cwd, ['validate'], { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).toBe(stdout);
  });

  test('fails on a warning only with --strict', () => {
    const cwd = project({ 'a.json': { a: t(1, { note: 1 }) } });
    expect(tokenscope(cwd, ['validate', 'a.json']).status).toBe(0);
    const strict = tokenscope(cwd, ['validate', 'a.json', '--strict', '--json']);
    expect([strict.status, JSON.parse(strict.stdout)]).toMatchObject([
      1,
      { valid: false, warnings: 1, diagnostics: [{ code: 'unknown-key' }] },
    ]);
  });

  test("runs the config's contrast pairs and rules in every theme", () => {
    const cwd = project({
      'base.json': {
        bg: t('#fff'),
        ink: t('#000'),
        Old_One: t('4px', { $deprecated: 'Use rem.' }),
        gap: t('1rem'),
      },
      'dark.json': { ink: t('#eee'), gap: t('{Old_One}'), glow: t('#ff0') },
      'tokenscope.config.mjs': `export default {
        tokens: 'base.json',
        axes: { mode: { contexts: { light: [], dark: 'dark.json' } } },
        contrast: [{ foreground: 'ink', background: 'bg' }],
        rules: {
          patterns: [
            { on: 'name', forbid: /_/g, message: 'No underscores.', severity: 'error' },
            { on: 'value', filter: 'gap', require: 'rem$', message: 'Use rem.' },
          ],
          deprecatedReferences: 'warning',
          missingContexts: 'warning',
        },
      };`,
    });
    const { diagnostics } = JSON.parse(tokenscope(cwd, ['validate', '--json']).stdout);
    expect(
      diagnostics.map(({ severity, file, message }) => `${severity} ${file} ${message}`),
    ).toEqual([
      'error base.json Old_One breaks a naming rule. No underscores.',
      expect.stringMatching(/^error dark.json ink on bg .* in mode=dark/),
      'warning dark.json gap is "4px" in mode=dark. Use rem.',
      'warning dark.json gap refers to the deprecated {Old_One} in mode=dark. Use rem.',
      'warning dark.json glow is missing in mode=light. Define it there too, or in a set that is always on.',
    ]);
  });
});

describe('diff', () => {
  const system = (light, dark, more = {}) => ({
    tokens: light,
    axes: { mode: { contexts: { light: [], dark, ...more } } },
  });
  const files = {
    'a.config.json': system(
      { bg: '#fff', card: '{bg}', old: '1px', space: { md: '8px' }, same: 'white' },
      { bg: '#000' },
    ),
    'b.config.json': system(
      { bg: '#fff', card: '{bg}', 'a|`b': '2px', gap: { md: '8px' }, same: '#ffffff' },
      { bg: '#111' },
      { dim: {} },
    ),
  };
  const run = (...flags) =>
    tokenscope(project(files), ['diff', 'a.config.json', 'b.config.json', ...flags]);

  test('lists each change under its contexts, and exits 1', () => {
    const { status, stdout, stderr } = run();
    expect(stdout.trimEnd().split('\n')).toEqual([
      'Axis mode adds dim',
      '',
      'Every theme',
      '  + a|`b  2px',
      '  > space.md → gap.md  8px  (likely renamed)',
      '  - old  1px',
      '',
      'mode=dark',
      '  ~ bg  #000 → #111',
      '  ~ card  #000 → #111  (via {bg})',
    ]);
    expect([status, stderr]).toEqual([
      1,
      '1 added, 1 removed, 2 changed, 1 likely renamed, axes changed.\n',
    ]);
  });

  test('gives JSON, and Markdown in which names stay text', () => {
    expect(JSON.parse(run('--json').stdout).tokens).toContainEqual({
      kind: 'changed',
      path: 'card',
      field: 'value',
      before: '#000',
      after: '#111',
      via: 'bg',
      contexts: { mode: ['dark'] },
    });
    expect(run('--markdown').stdout).toContain('| `` a\\|`b `` | added |  | `2px` |');
  });

  test('sees a change that the shorthand hides', () => {
    const text = (letterSpacing) => ({
      body: t({ fontFamily: 'Inter', fontSize: '1rem', letterSpacing }),
    });
    const { stdout } = tokenscope(project({ 'a.json': text('1px'), 'b.json': text('2px') }), [
      'diff',
      'a.json',
      'b.json',
    ]);
    expect(stdout).toContain('letterSpacing: 1px → 1rem Inter; letterSpacing: 2px');
  });

  test('exits 0 for Primer against itself', () => {
    const primer = 'dtcg-examples/github-primer.resolver.json';
    expect(tokenscope('.', ['diff', primer, primer])).toEqual({
      status: 0,
      stdout: '',
      stderr: 'No differences.\n',
    });
  });
});

test.each([
  [['validate', '--strcit'], 'Did you mean --strict?'],
  [['vaildate'], 'Did you mean validate?'],
  [['validate'], 'Found no tokens'],
  [['validate', 'gone.json'], 'Cannot read "gone.json"'],
  [
    ['validate', 'bad.config.json'],
    'bad.config.json The option "rules.patterns.0.forbid" is no regular expression',
  ],
  [['diff', 'broken.json', 'broken.json'], 'broken.json:1:1'],
  [['diff'], "missing required argument 'before'"],
  [['init', 'a.css', 'b.css'], 'list them in the option "tokens"'],
  [['set', 'gap', '1px', '2px'], 'a value with spaces, in quotes'],
])('%j is wrong use: exit 2, and no stack trace', (args, text) => {
  const rules = { patterns: [{ on: 'name', forbid: '(', message: 'x' }] };
  const { status, stdout, stderr } = tokenscope(
    project({ 'broken.json': '{', 'bad.config.json': { tokens: {}, rules } }),
    args,
  );
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(text);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(['init', 'build', 'validate', 'diff'])('%s --help has examples', (command) => {
  expect(tokenscope('.', [command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(`^Usage: tokenscope ${command} [^]*Examples:`),
  });
});

test('diff says when a token has too many results to compare them all', () => {
  const contextsOf = (n) =>
    Object.fromEntries([0, 1, 2, 3].map((c) => [`c${c}`, { [`t${n}`]: `{t${n + 1}}` }]));
  const axes = Object.fromEntries(
    [0, 1, 2, 3, 4, 5].map((n) => [`a${n}`, { contexts: contextsOf(n) }]),
  );
  const cwd = project({ 'a.config.json': { tokens: { t6: '1px' }, axes } });
  // t0 goes through six axes of four contexts, and t1 through five: 4,096 and 1,024 ways.
  expect(tokenscope(cwd, ['diff', 'a.config.json', 'a.config.json']).stderr).toContain(
    'only some themes: t0.',
  );
});
