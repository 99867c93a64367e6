import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { PEERS_MODULE_ID } from './module-ids.ts';

const RESOLVED_ID = `\0${PEERS_MODULE_ID}`;
const DOCS = '@storybook/addon-docs';

function isInstalled(name: string, root: string): boolean {
  try {
    createRequire(join(root, 'package.json')).resolve(`${name}/package.json`);
    return true;
  } catch {
    return false;
  }
}

/**
 * Lets the preview use React and addon-docs where the project has them, and load where it has not.
 * `docs` says whether addon-docs is registered.
 */
export function peersPlugin({ root, docs }: { root: string; docs: boolean }): Plugin {
  const hasReact = isInstalled('react', root);
  const hasDocs = docs && isInstalled(DOCS, root);
  // All of the build's files lie in one folder.
  const built = (name: string) => JSON.stringify(join(fileURLToPath(import.meta.url), '..', name));
  const code = [
    hasReact
      ? `export { withStoryScope } from ${built('story-scope.js')};`
      : 'export const withStoryScope = undefined;',
    `export const importDocs = ${hasDocs ? `() => import(${built('themed-docs.js')})` : 'undefined'};`,
  ].join('\n');

  return {
    name: 'tokenscope:peers',
    config: () => ({
      optimizeDeps: {
        // Vite would pre-bundle the blocks but not the preview, and each would have its own theme.
        exclude: ['tokenscope'],
        // It does not look inside an excluded package for what that imports.
        include: [
          ...(hasReact ? ['react', 'tokenscope > @tanstack/react-virtual'] : []),
          ...(hasDocs ? [DOCS, `${DOCS}/blocks`, 'storybook/theming'] : []),
        ],
      },
    }),
    resolveId: (id) => (id === PEERS_MODULE_ID ? RESOLVED_ID : undefined),
    load: (id) => (id === RESOLVED_ID ? code : undefined),
  };
}
