import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { AWKWARD, FOLLOWING } from '../support/build-tokens.ts';
import { CLI, tokenscope } from '../support/cli.ts';
import { project, write } from '../support/project.ts';

const color = ($value) => ({ $type: 'color', $value });
const read = (...path) => readFileSync(join(...path), 'utf8');
const build = (cwd, ...args) => tokenscope(cwd, ['build', ...args]);

test.each([
  ['--axis mood=dark', 'The axes are: mode'],
  ['--axis mode', 'name=context'],
  ['--axis mode=dark --axis mode=light', 'both dark and light'],
  ['--format json --resolve-aliases', 'It is for: css, scss, tailwind'],
  ['--split', 'Add --out'],
  ['--media', 'system queries'],
  ['--layer a{b', 'cannot name a cascade layer'],
  ['--out channels.css', 'is one of the sources'],
  ['--out .', 'is not a file'],
])('build %s is wrong use', (args, message) => {
  const { status, stdout, stderr } = build(project(AWKWARD), ...args.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('    at ');
});

test('an error keeps the previous output, and low contrast does not stop a build', () => {
  const cwd = project({
    'tokenscope.config.json': {
      tokens: 'tokens',
      contrast: [{ foreground: 'a', background: 'b' }],
    },
    'tokens/a.json': { a: color('#111111'), b: color('#121212') },
  });
  expect(build(cwd, '--out', 'out.css')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringContaining('1 diagnostic'),
  });
  write(cwd, { 'tokens/a.json': { a: color('{nothing}'), b: color('#222222') } });
  expect(build(cwd, '--out', 'out.css')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('tokens/a.json:'),
  });
  expect(read(cwd, 'out.css')).toContain('--b: #121212;');
});

test('output inside the token folder is not read back', () => {
  const cwd = project({ 'tokens/a.json': { a: color('#111111') } });
  const before = build(cwd, '-f', 'json').stdout;
  for (const end of ['css', 'scss', 'ts', 'js', 'json'])
    expect(build(cwd, '--out', `tokens/out.${end}`).status).toBe(0);
  expect(build(cwd, '--out', 'tokens/out.json').stderr).toBe('tokens/out.json is up to date.\n');
  expect(read(cwd, 'tokens/out.json')).toBe(before);
});

test("split files in their index's order are the single sheet, and only stale ones are removed", () => {
  const cwd = project({ 'tokenscope.config.json': FOLLOWING, 'css/mine.css': 'a {}' });
  const body = (text) => text.slice(text.indexOf('\n') + 1);
  build(cwd, '--split', '--out', 'css', '--media', '--property');
  const names = [...read(cwd, 'css/index.css').matchAll(/@import "\.\/(.*)";/g)].map(
    ([, name]) => name,
  );
  expect(names).toEqual(
    expect.arrayContaining(['modifiers.mode.css', 'modifiers.brand.css', 'media.css']),
  );
  expect(names.map((name) => body(read(cwd, 'css', name))).join('\n')).toBe(
    body(build(cwd, '--media', '--property').stdout),
  );
  build(cwd, '--split', '--out', 'css', '--property');
  expect(readdirSync(join(cwd, 'css')).sort()).toEqual(
    [...names.filter((name) => name !== 'media.css'), 'index.css', 'mine.css'].sort(),
  );
  write(cwd, { 'css/index.css': 'b {}' });
  expect(build(cwd, '--split', '--out', 'css').status).toBe(2);
  expect(read(cwd, 'css/index.css')).toBe('b {}');
});

test('@property leaves out relative values, bare channels, long numbers and tokens that a theme lacks', () => {
  const registered = [
    ...build(project(AWKWARD), '--property').stdout.matchAll(/@property (\S+)/g),
  ].map(([, name]) => name);
  expect(registered).toEqual(expect.arrayContaining(['--link', '--color-text', '--2xl']));
  for (const name of [
    '--radius-card',
    '--ring',
    '--primary',
    '--layer-top',
    '--color-glow',
    '--body',
  ])
    expect(registered).not.toContain(name);
});

test('--watch follows files and the config, survives broken saves, and ignores its own output', async () => {
  const cwd = project({ 'tokens/a.json': { a: color('#111111') } });
  const child = spawn(process.execPath, [CLI, 'build', '--watch', '--out', 'tokens/out.css'], {
    cwd,
  });
  onTestFinished(async () => {
    if (child.kill()) await once(child, 'exit');
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const patiently = { timeout: 45_000 };
  const said = () => expect.poll(() => log, patiently);
  const output = () => expect.poll(() => read(cwd, 'tokens/out.css'), patiently);
  await said().toContain('Watching');

  write(cwd, { 'tokens/new/b.json': { b: color('#222222') } });
  await output().toContain('--b: #222222');
  write(cwd, { 'tokens/a.json': '{ "a": ' });
  await said().toContain('Nothing was written');
  await output().toContain('--a: #111111');
  rmSync(join(cwd, 'tokens/a.json'));
  await output().not.toContain('--a:');
  write(cwd, { 'tokenscope.config.json': { tokns: 'tokens' } });
  await said().toContain('tokns');
  write(cwd, { 'tokenscope.config.json': { tokens: 'later/on', cssVarPrefix: 'ds' } });
  await said().toContain('matches no token file');
  write(cwd, { 'later/on/c.json': { c: color('#333333') } });
  await output().toContain('--ds-c: #333333');
  await expect.poll(() => log.match(/Wrote/g), patiently).toHaveLength(4);
}, 180_000);
