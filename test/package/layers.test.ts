import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

const CASES = {
  'src/cli/door.ts': ["export { a } from '../tokens/query.ts';"],
  'src/runtime/type.ts': ["export type { A } from '../sources/index.ts';"],
  'src/cli/inside.ts': [
    "export { a } from '../tokens/resolve/resolver.ts';",
    'behind the doors of src/tokens',
  ],
  'src/cli/lazy.ts': [
    "void import('../tokens/resolve/resolver.ts');",
    'behind the doors of src/tokens',
  ],
  'src/cli/inline.ts': [
    "export type A = import('../tokens/resolve/merge.ts').A;",
    'behind the doors of src/tokens',
  ],
  'src/tokens/up.ts': ["export type { A } from '../emit/index.ts';", 'imports point down'],
  'src/vue/beside.ts': ["export { a } from '../react/index.ts';", 'imports point down'],
  'src/emit/entry.ts': ["export { a } from '../node.ts';", 'imports point down'],
  'src/runtime/files.ts': ["export { a } from '../sources/index.ts';", 'can import only types'],
  'blocks/node.ts': ["export { readFile } from 'node:fs';", 'runs in the browser'],
  'src/cli/addon.ts': ["export { a } from 'storybook/theming';", 'without Storybook'],
  'src/text/a.ts': ["import type { B } from './b.ts';\nexport type A = B[];", 'cycle'],
  'src/text/b.ts': ["import type { A } from './a.ts';\nexport type B = A[];", 'cycle'],
};

test('the linter keeps the layers, their doors, and types free of cycles', () => {
  const cwd = project({
    ...Object.fromEntries(Object.entries(CASES).map(([file, [code]]) => [file, code])),
    '.oxlintrc.json': readFileSync('.oxlintrc.json'),
  });
  symlinkSync(resolve('lint'), join(cwd, 'lint'));
  const oxlint = resolve('node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json', 'src', 'blocks'], {
    cwd,
    encoding: 'utf8',
  });
  const found = JSON.parse(stdout).diagnostics.map(({ filename, message }) => [filename, message]);
  const expected = Object.entries(CASES).flatMap(([file, [, message]]) =>
    message ? [[file, expect.stringContaining(message)]] : [],
  );
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(expected));
});
