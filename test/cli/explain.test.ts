import { expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { project, write } from '../support/project.ts';

const color = ($value) => ({ $type: 'color', $value });
const FILES = {
  'tokens/base.json': { ink: color('#111111'), paper: { ...color('#ffffff'), hover: '#eeeeee' } },
  'tokens/dark.json': { ink: color('#dddddd') },
  'tokens/dark-dimmed.json': { paper: color('#222222') },
  'tokens/light.json': { ink: color('#000000') },
  'tokens/generate.js': 'console.log(1)',
};

test('explain says what was read and guessed, and which config pins it', () => {
  const { status, stdout } = tokenscope(project(FILES), ['explain']);
  expect(status).toBe(0);
  for (const line of [
    /tokens\/base\.json +DTCG; 1 wins, 1 overridden, 1 left out/,
    /tokens\/generate\.js +The module exports nothing/,
    /DTCG: 4 files\n +Tokens have a "\$value"/,
    /mode: light \(default\), dark, dark-dimmed\n +Files in tokens .* dark-dimmed falls back on dark\./,
    /4 values win in some theme, 1 is overridden and 1 is left out\./,
    /formats: \{ dtcg: \['tokens\/\*\*\/\*\.json'\] \}/,
    /fallback: \{ 'dark-dimmed': 'dark' \}/,
  ])
    expect(stdout).toMatch(line);
});

test('--token lists each definition with the themes in which it wins', () => {
  const cwd = project(FILES);
  expect(
    JSON.parse(tokenscope(cwd, ['explain', '--token', 'ink', '--json']).stdout).definitions,
  ).toEqual([
    { file: 'tokens/base.json', line: 4, column: 15, value: '#111111', wins: [] },
    {
      file: 'tokens/dark.json',
      line: 4,
      column: 15,
      value: '#dddddd',
      wins: [{ mode: ['dark', 'dark-dimmed'] }],
    },
    {
      file: 'tokens/light.json',
      line: 4,
      column: 15,
      value: '#000000',
      wins: [{ mode: ['light'] }],
    },
  ]);
  expect(tokenscope(cwd, ['explain', '--token', 'ink']).stdout).toMatch(
    /#111111\n +is overridden in every theme[^]*wins in mode=dark\|dark-dimmed/,
  );
  expect(tokenscope(cwd, ['explain', '--token', 'inc'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "ink"?'),
  });
});

test("init writes the pinned config, so that later files don't change the reading", () => {
  const gap = { value: 1, type: 'dimension' };
  const cwd = project({
    'package.json': {},
    'tokens/a.json': { size: { gap }, ink: { value: '#111', darkValue: '#ddd' } },
  });
  const before = tokenscope(cwd, ['build']).stdout;
  tokenscope(cwd, ['init']);
  expect(tokenscope(cwd, ['build']).stdout).toBe(before);

  const spacing = { value: '4', type: 'spacing' };
  write(cwd, { 'tokens/b.json': { a: spacing, b: spacing, c: spacing, d: spacing, e: spacing } });
  expect(tokenscope(cwd, ['build', 'tokens']).stdout).toContain('--size-gap: 1px');
  expect(tokenscope(cwd, ['build']).stdout).toContain('--size-gap: 1rem');
});

test('init makes an axis of twin groups', () => {
  const cwd = project({
    'package.json': {},
    'tokens/theme.json': {
      seed: '#336699',
      schemes: { light: { ink: '#111' }, dark: { ink: '#ddd' } },
    },
  });
  expect(tokenscope(cwd, ['init']).stderr).toContain('2 tokens; mode: light, dark');
  expect(
    JSON.parse(tokenscope(cwd, ['build', '-f', 'json', '--axis', 'mode=dark']).stdout)[
      'schemes.ink'
    ].value,
  ).toBe('#ddd');
  expect(tokenscope(cwd, ['validate', '--strict']).status).toBe(0);
});

test('validate --all lists folded diagnostics one by one', () => {
  const cwd = project({
    'a.json': { a: { value: '#111', hover: '#222' }, b: { value: '#111', hover: '#333' } },
  });
  const count = (...flags) =>
    JSON.parse(tokenscope(cwd, ['validate', 'a.json', '--json', ...flags]).stdout).warnings;
  expect([count(), count('--all')]).toEqual([1, 2]);
});
