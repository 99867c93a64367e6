import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { generateSystem } from '../generate.js';

const jiti = createJiti(import.meta.url);
export const testSupport = (name) => jiti.import(`../../test/support/${name}.ts`);

const { scratchProject, startScratchStorybook } = await testSupport('scratch-storybook');
const { serveSite } = await testSupport('serve-site');
const { runStorybook } = await testSupport('storybook-process');

const FIXTURE = 'storybook-classic';
const PRIMER = fileURLToPath(import.meta.resolve('dtcg-examples/github-primer.resolver.json'));

function generated(root, tokens) {
  const resolver = generateSystem({ tokens, axes: 2, contexts: 2 });
  cpSync(dirname(resolver), join(root, 'generated'), { recursive: true });
  return { resolver: 'generated/resolver.json' };
}

/** The heading's underline comes from a plain stylesheet, and the input does nothing: both are floors. */
const TOKENS_PAGE = `import { TokenTable } from 'tokenscope/blocks';
import './floor.css';

# Tokens

<input id="floor" aria-label="Floor" />

<TokenTable searchable />
`;

export const floorCss = (color) => `.sbdocs-content h1 { text-decoration: underline ${color}; }
[data-repaint='dark'] .sbdocs-wrapper, [data-repaint='dark'] .tks-block { background: #222; color: #eee !important; }
`;

/** Each puts its tokens into a folder, and returns the config that names them. */
const SYSTEMS = {
  // A copy, because Vite does not watch node_modules.
  primer(root) {
    cpSync(PRIMER, join(root, 'resolver.json'));
    cpSync(join(dirname(PRIMER), 'github-primer'), join(root, 'github-primer'), {
      recursive: true,
    });
    const presets = ['light', 'dark'].map((theme) => ({ name: theme, axes: { theme } }));
    return { resolver: 'resolver.json', presets };
  },
  large: (root) => generated(root, 20_000),
  huge: (root) => generated(root, 100_000),
};

/** Leaves the fixture with two pages: `tokens--docs`, with the full table, and `blank--docs`. */
function furnish(root, system) {
  for (const name of ['Ink.stories.jsx', 'Table.stories.jsx', 'tokenscope.config.json'])
    rmSync(join(root, name));
  const files = {
    'tokenscope.config.ts': `export default ${JSON.stringify(SYSTEMS[system](root))};`,
    'Blank.mdx': '# Blank\n',
    'Tokens.mdx': TOKENS_PAGE,
    'floor.css': floorCss('#000000'),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
}

/** A Storybook project that lasts as long as this process. */
export function createProject(system) {
  const { root } = scratchProject(FIXTURE);
  process.once('exit', () => rmSync(root, { recursive: true }));
  furnish(root, system);
  return root;
}

async function build(system) {
  const root = createProject(system);
  const storybook = runStorybook(['build', '--quiet', '--output-dir', 'site'], root);
  if ((await storybook.exited) !== 0) throw new Error(storybook.output());
  return join(root, 'site');
}

const builds = new Map();

/** Serves a static build, which benchmarks share. */
export async function serveBuild(system) {
  if (!builds.has(system)) builds.set(system, build(system));
  const { url, close } = await serveSite(await builds.get(system));
  return { url, stop: close };
}

export function serveDev(system) {
  return startScratchStorybook(FIXTURE, { prepare: (root) => furnish(root, system) });
}
