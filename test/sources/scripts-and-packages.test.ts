// Which files of a folder or a package are read, and which are never run.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { tokenscope } from '../support/cli.ts';
import { codesOf, loadFiles, messagesOf, project, valuesOf } from '../support/project.ts';

describe('a script beside the tokens', () => {
  const MARK = "writeFileSync(new URL('ran', import.meta.url), '')";

  test.each([
    ['exports nothing', { 'generate.js': "throw new Error('ran')" }],
    [
      'writes files',
      {
        'generate.js': `import { writeFileSync } from 'node:fs'; ${MARK}; export default { b: '1px' };`,
      },
    ],
    [
      'starts a process',
      { 'generate.cjs': "require('child_process'); throw new Error('ran'); module.exports = {};" },
    ],
    [
      'fetches',
      { 'generate.ts': "export const pull = () => fetch('figma'); throw new Error('ran');" },
    ],
    [
      'exits',
      {
        'generate.mjs':
          "export default {}; if (process.argv[9]) process.exit(1); throw new Error('ran');",
      },
    ],
    [
      'imports a file that does',
      {
        'generate.js': "import '../lib.js'; export default {};",
        '../lib.js': `import { writeFileSync } from 'fs'; ${MARK}`,
      },
    ],
  ])('is not run if it %s', async (_, files) => {
    const inFolder = Object.entries({ 'a.json': { a: '1px' }, ...files }).map(([name, text]) => [
      `tokens/${name}`,
      text,
    ]);
    const cwd = project(Object.fromEntries(inFolder));
    const system = await loadTokens({ tokens: 'tokens' }, { cwd });
    expect([valuesOf(system), codesOf(system)]).toEqual([{ a: '1px' }, ['skipped-file']]);
    expect(messagesOf(system)).toMatch(
      /was not run.*name it in the option "tokens": "tokens\/generate/,
    );
    expect(['ran', 'tokens/ran'].some((name) => existsSync(join(cwd, name)))).toBe(false);
  });

  test('is run if it only computes, or is named', async () => {
    const files = {
      'a.ts':
        "import './b.json'; import type { Stats } from 'node:fs'; import { sep } from 'node:path'; export default { a: process.env.NONE ?? '1px' };",
      'b.json': { later: { $extensions: { 'com.acme': { syntax: '<length>' } } } },
      'b.js': "import { existsSync } from 'node:fs'; export default { b: '2px' };",
    };
    expect(valuesOf(await loadFiles(files))).toEqual({ a: '1px' });
    const named = await loadFiles(files, { tokens: ['.', 'b.js'] });
    expect([valuesOf(named), named.diagnostics]).toEqual([{ a: '1px', b: '2px' }, []]);
  });
});

describe('a bare package name', () => {
  const load = (manifest, more = {}) => {
    const files = {
      'package.json': manifest,
      'index.js': "module.exports = { from: '1px' };",
      'dist/ui.css': ':root { --from: 2px }',
      'dist/tokens.json': { from: '3px' },
      ...more,
    };
    return loadFiles(
      Object.fromEntries(
        Object.entries(files).map(([name, text]) => [`node_modules/@acme/ui/${name}`, text]),
      ),
      { tokens: '@acme/ui' },
    );
  };

  test.each([
    [{ main: 'index.js' }, '1px'],
    [{ main: 'index.js', style: 'dist/ui.css' }, '2px'],
    [{ exports: { '.': { style: './dist/ui.css', default: './index.js' } } }, '2px'],
    [
      {
        style: 'dist/ui.css',
        exports: { './package.json': './package.json', './tokens': './dist/tokens.json' },
      },
      '3px',
    ],
    [{ exports: { '.': { import: './dist/tokens.json' } } }, '3px'],
    [{ main: 'index.js', tokens: 'dist/tokens.json' }, '3px'],
  ])('with %j stands for one file', async (manifest, from) => {
    const system = await load(manifest);
    expect([valuesOf(system), system.diagnostics]).toEqual([{ from }, []]);
  });

  test('with no entry is read whole, and a warning names single files', async () =>
    expect(messagesOf(await load({ main: 'gone.js', exports: {} }))).toContain(
      'such as "@acme/ui/dist/tokens.json" or "@acme/ui/dist/ui.css"',
    ));
});

test('a package of web components is not run, and its stylesheets are named', async () => {
  const system = await loadFiles(
    {
      'node_modules/parts/package.json': { main: 'index.js', customElements: 'elements.json' },
      'node_modules/parts/index.js': 'customElements.define()',
      'node_modules/parts/dist/themes/light.css': ':root { --a: 0 }',
    },
    { tokens: 'parts' },
  );
  expect(messagesOf(system)).toMatch(/holds web components.*"parts\/dist\/themes\/light.css"/);
  expect(codesOf(system)).toEqual(['no-match']);
});

test('a module that imports a package for browsers is an error, and no crash', () => {
  const root = project({
    'tokens.mjs': "import 'outer'; export default { gap: '4px' };",
    'node_modules/outer/package.json': { type: 'module', main: 'index.js' },
    'node_modules/outer/index.js': "import 'inner';",
    'node_modules/inner/index.js': 'self.inner = 1;',
  });
  const { status, stdout, stderr } = tokenscope(root, ['validate', 'tokens.mjs']);
  expect(stdout + stderr).toContain('The module failed to run: self is not defined');
  expect(status).toBe(1);
});
