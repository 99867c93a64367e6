import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { filesIn, init } from '../support/init.ts';
import { project } from '../support/project.ts';

const MAIN = '.storybook/main.ts';
const PREVIEW = '.storybook/preview.tsx';
const withMain = (stories, rest = '') =>
  `export default { stories: ${stories}, addons: ['@storybook/addon-docs']${rest} };`;
const installed = {
  'package.json': { devDependencies: { tokenscope: '*', '@storybook/addon-docs': '*' } },
  'tokens/a.json': { ink: { $type: 'color', $value: '#123456' } },
  [MAIN]: withMain("['../src/**/*.mdx']"),
};

/** Runs `init`, and expects a second run to change nothing. */
function initTwice(given, ...args) {
  const first = init({ ...installed, ...given }, ...args);
  expect(tokenscope(first.root, ['init', ...args]).stderr).toContain('No file was changed.');
  expect(filesIn(first.root)).toEqual(first.files);
  return first;
}

it.each([
  ["['../src/**/*.mdx']", { 'src/stories/a.js': '' }, 'src/stories/Tokens.mdx'],
  ["['../src/**/*.stories.tsx', '../docs/*.mdx']", {}, 'docs/Tokens.mdx'],
  ["[{ directory: '../ui', titlePrefix: 'UI' }]", {}, 'ui/Tokens.mdx'],
  ["['../src/**/*.mdx']", { 'src/Tokens.mdx': '# Mine' }, 'src/TokenExplorer.mdx'],
])('puts the page where %s finds it', (stories, given, page) => {
  const { files } = initTwice({ [MAIN]: withMain(stories), ...given });
  expect(files[page]).toContain('<TokenExplorer />');
  expect(files[MAIN]).toContain(
    `stories: ${stories}, addons: ['@storybook/addon-docs', 'tokenscope']`,
  );
  expect(files).toMatchObject(given);
});

it('adds to stories when no glob takes MDX', () => {
  const { files } = initTwice({ [MAIN]: withMain("['../lib/*.stories.ts']") });
  expect(files[MAIN]).toContain("['../lib/*.stories.ts', '../stories/Tokens.mdx']");
  expect(files['stories/Tokens.mdx']).toContain('<TokenExplorer />');
});

it('registers in a CSF Next preview, and leaves a classic one', () => {
  const next =
    "import { definePreview } from 'x';\nexport default definePreview({ decorators: [() => <i />] });";
  expect(initTwice({ [PREVIEW]: next }).files[PREVIEW]).toContain(
    'addons: [addonDocs(), tokenscope()]',
  );
  expect(initTwice({ [PREVIEW]: 'export default {};' }).files[PREVIEW]).toBe('export default {};');
});

it('prints the lines where it cannot edit', () => {
  const given = {
    [MAIN]: "import base from './base';\nexport default { ...base };",
    [PREVIEW]: 'export default definePreview(shared());',
  };
  const { files, said } = initTwice(given);
  expect(files).toMatchObject(given);
  expect(said).toMatch(
    /main.ts by hand, because "addons" may come from \.\.\.base:\n.*'tokenscope'\]/,
  );
  expect(said).toContain("'../stories/Tokens.mdx']");
  expect(said).toContain("import tokenscope from 'tokenscope';");
});

it('says what to install, and writes no page that would stop Storybook', () => {
  const { files, said } = initTwice({
    'package.json': {},
    'pnpm-lock.yaml': '',
    'node_modules/storybook/package.json': { version: '10.4.1' },
    [MAIN]: "export default { stories: ['../*.mdx'] };",
  });
  expect(said).toContain('pnpm add -D tokenscope');
  expect(said).toContain('pnpm add -D @storybook/addon-docs@10.4.1');
  expect(files[MAIN]).toContain("addons: ['tokenscope']");
  expect(Object.keys(files).join()).not.toContain('.mdx');
});

it.each(['@storybook/react-webpack5', 'storybook-react-rsbuild', '@storybook/angular'])(
  'sets up %s',
  (name) => {
    const { files } = initTwice({
      [MAIN]: withMain("['../*.mdx']", `, framework: { name: '${name}' }`),
    });
    expect(files[MAIN]).toContain("addons: ['@storybook/addon-docs', 'tokenscope']");
  },
);

it.each([
  [{}, '.tokenscope\n'],
  [{ '.gitignore': 'dist' }, 'dist\n.tokenscope\n'],
  [{ '.gitignore': 'dist\r\n' }, 'dist\r\n.tokenscope\r\n'],
  [{ '.gitignore': '/.tokenscope/\n' }, '/.tokenscope/\n'],
  [{ '.gitignore': '# .tokenscope\n' }, '# .tokenscope\n.tokenscope\n'],
])('keeps the generated types out of git, given %j', (given, text) => {
  expect(initTwice(given).files['.gitignore']).toBe(text);
});

it.each([
  ['src/tokens/a.json', '../../packages/tokens/src/tokens'],
  ['dist/a.json', '@acme/tokens'],
])('finds %s in a package of the workspace, and uses its .gitignore', (file, source) => {
  const root = project({
    '.git/HEAD': '',
    '.gitignore': 'node_modules\n',
    'apps/docs/package.json': { dependencies: { '@acme/tokens': 'workspace:*' } },
    'packages/tokens/package.json': { name: '@acme/tokens', exports: `./${file}` },
    [`packages/tokens/${file}`]: installed['tokens/a.json'],
    'node_modules/@acme/.keep': '',
  });
  symlinkSync(join(root, 'packages/tokens'), join(root, 'node_modules/@acme/tokens'));
  expect(tokenscope(join(root, 'apps/docs'), ['init']).stderr).toContain('1 token');
  const files = filesIn(root);
  expect(files['apps/docs/tokenscope.config.mjs']).toContain(`tokens: '${source}',`);
  expect(files['.gitignore']).toBe('node_modules\n.tokenscope\n');
});

it('writes no config beside one in the main file', () => {
  const main =
    "export default { stories: [], addons: [{ name: 'tokenscope', options: { config: {} } }] };";
  expect(initTwice({ [MAIN]: main }).files).not.toHaveProperty(['tokenscope.config.ts']);
});

it('points a Storybook in another folder at the config', () => {
  const main = 'apps/docs/.storybook/main.js';
  const { files } = initTwice(
    { [main]: withMain("['../*.mdx']") },
    '--storybook-dir',
    'apps/docs/.storybook',
  );
  expect(files[main]).toContain("options: { configPath: '../../tokenscope.config.mjs' }");
  expect(files).toHaveProperty(['apps/docs/Tokens.mdx']);
});
