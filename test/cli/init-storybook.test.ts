import { expect, it } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { filesIn, init } from '../support/init.ts';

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

it('leaves a Webpack Storybook alone', () => {
  const main = withMain('[]', ", framework: { name: '@storybook/react-webpack5' }");
  const { files, said } = initTwice({ [MAIN]: main });
  expect(files[MAIN]).toBe(main);
  expect(said).toContain('Vite builder');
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
