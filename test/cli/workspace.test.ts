import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { project, write } from '../support/project.ts';

const filesOf = (tokens, ink) => ({
  '.git/HEAD': '',
  'apps/web/package.json': { dependencies: { '@acme/ui': 'workspace:*' } },
  'apps/web/tokenscope.config.json': { tokens },
  'packages/ui/package.json': { name: '@acme/ui' },
  'packages/ui/theme.css': `:root { --ink: ${ink}; --paper: #fff }\n@theme inline { --color-ink: var(--ink) }`,
  'packages/ui/alert.css': 'a { color: var(--inc); background: var(--paper) }',
});

/** An app whose tokens are in another package, with an older checkout in `.base`. */
function workspace(tokens) {
  const root = project(filesOf(tokens, '#111'));
  const app = join(root, 'apps/web');
  write(join(app, '.base'), filesOf(tokens, '#000'));
  mkdirSync(join(app, 'node_modules/@acme'), { recursive: true });
  symlinkSync(join(root, 'packages/ui'), join(app, 'node_modules/@acme/ui'));
  return (...args) => tokenscope(app, args);
}

const OLD = '.base/apps/web/tokenscope.config.json';

test('diff compares two checkouts, and lists a mapped token once', () => {
  const { status, stdout } = workspace('../../packages/ui/theme.css')('diff', OLD);
  expect(status).toBe(1);
  expect(stdout.match(/~ \S+/g)).toEqual(['~ ink']);
});

test("diff refuses a checkout that reads the other one's package", () => {
  const { status, stderr } = workspace('@acme/ui/theme.css')('diff', OLD);
  expect(status).toBe(2);
  expect(stderr).toContain('reads ../../packages/ui/theme.css, which belongs to the other version');
});

test.each(['@acme/ui/theme.css', '../../packages/ui/theme.css'])(
  'all code of the package that holds %s is searched, imported or not',
  (tokens) => {
    const run = workspace(tokens);
    expect(run('lint').stdout).toContain('Nothing defines --inc');
    expect(run('usage', 'paper').stdout).toContain('packages/ui/alert.css:1');
    expect(run('validate').stderr).toContain('Checked 2 tokens');
  },
);
