import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CLI, tokenscope } from '../support/cli.ts';
import { PAGES, SNIPPETS } from '../support/docs.ts';
import { project, write } from '../support/project.ts';

/** The starter, with the other files and tokens that the examples name. */
function starter() {
  const root = project({ 'package.json': {}, 'tsconfig.json': {} });
  tokenscope(root, ['init', '--template', 'basic']);
  const file = 'tokens/scales.tokens.json';
  const scales = JSON.parse(readFileSync(join(root, file), 'utf8'));
  write(root, {
    'src/app/globals.css': ':root { --ink: #123 }',
    [file]: {
      ...scales,
      space: { ...scales.space, pull: { $type: 'dimension', $value: '-2px' } },
      palette: { white: { $type: 'color', $value: '#fff' } },
      type: { body: { $type: 'typography', $value: { fontFamily: 'serif', fontSize: '15px' } } },
    },
  });
  cpSync(join(root, 'tokens'), join(root, 'old/tokens'), { recursive: true });
  return root;
}

/** Runs a line in Bash, with the built command for `npx tokenscope`. */
function succeeds(cwd, line, env = {}) {
  const script = `tokenscope() { "${process.execPath}" "${CLI}" "$@"; }; npx() { "$@"; }\n${line}`;
  const { status, stderr } = spawnSync('bash', ['-ec', script], {
    cwd,
    input: '',
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
  expect(status, `${line}\n${stderr}`).toBe(0);
}

const linesOf = (page) =>
  SNIPPETS.filter((one) => one.page === page && one.language === 'sh').flatMap(({ code }) =>
    code.trim().split('\n'),
  );
const isOurs = (line) => /(^|npx )tokenscope /.test(line);

test.each(PAGES.filter((page) => linesOf(page).some(isOurs)))(
  'the commands in %s succeed',
  (page) => {
    const root = starter();
    for (const line of linesOf(page).filter(isOurs)) {
      // A watcher would never end, and the client that starts the server is not installed.
      const command = line.replace(' --watch', '').replace(/^claude .* -- /, '');
      succeeds(root, command);
    }
  },
);

test('the other commands name scripts and benchmarks that exist', () => {
  const { scripts, name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const isSound = (command) => {
    const [, script = '', rest = ''] = /^npm (?:run )?(\S+)(.*)/.exec(command) ?? [];
    if (script === 'install') return rest.endsWith(` ${name}`);
    const benchmarks = rest.replace(/--runs \d+/, '').match(/[a-z]+/g) ?? [];
    return (
      (script === 'ci' || script in scripts) &&
      benchmarks.every((one) => existsSync(`bench/benchmarks/${one}.js`))
    );
  };
  const commands = PAGES.flatMap(linesOf)
    .filter((line) => !isOurs(line))
    .flatMap((line) => line.replace(/\s*#.*/, '').split(' && '));
  expect(commands).toContain('npm test');
  expect(commands.filter((command) => !isSound(command))).toEqual([]);
});

test('the workflow passes a pull request, and reports what it changes', () => {
  const root = starter();
  const git = 'git -c user.name=test -c user.email=test@example.com';
  succeeds(
    root,
    `git init -q; git add .; ${git} commit -qm base; git update-ref refs/remotes/origin/main HEAD`,
  );
  tokenscope(root, ['set', 'accent.600', '#123456']);
  const { steps } = parse(SNIPPETS.find(({ language }) => language === 'yaml').code).jobs.tokens;
  const env = { GITHUB_BASE_REF: 'main', GITHUB_STEP_SUMMARY: 'summary.md' };
  for (const step of steps.filter((one) => one.run && one.run !== 'npm ci'))
    succeeds(root, step.run, env);
  expect(readFileSync(join(root, 'summary.md'), 'utf8')).toContain('color.accent');
});
