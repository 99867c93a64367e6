import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { PEERS_MODULE_ID, PREVIEW_MODULE_ID } from '../modules.ts';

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

// All of the build's files lie in one folder.
const built = (name: string) => JSON.stringify(join(fileURLToPath(import.meta.url), '..', name));

/**
 * Lets the preview use React and addon-docs where the project has them, and load where it has not.
 * `docs` says whether addon-docs is registered.
 */
export function peersPlugin({ docs = false } = {}): Plugin {
  let hasReact = false;
  let hasDocs = false;
  return {
    name: 'tokenscope:peers',
    config({ root = '.' }) {
      hasReact = isInstalled('react', resolve(root));
      hasDocs = docs && isInstalled(DOCS, resolve(root));
      // addon-docs brings a React of its own to a project that has none, through an alias.
      const react = ['react', 'react-dom'].filter(
        (name) => hasDocs || isInstalled(name, resolve(root)),
      );
      const forDocs = [DOCS, `${DOCS}/blocks`, 'storybook/theming'];
      return {
        optimizeDeps: {
          // Vite would pre-bundle the blocks but not the preview, and each would have its own theme.
          exclude: ['tokenscope'],
          // It does not look inside an excluded package for what that imports.
          include: [...react, ...(hasDocs ? forDocs : [])],
        },
      };
    },
    resolveId: {
      // Before Vite, which would find the package's stand-in for the preview.
      order: 'pre',
      handler(id, importer) {
        if (id === PREVIEW_MODULE_ID) return this.resolve('tokenscope/preview', importer);
        return id === PEERS_MODULE_ID ? RESOLVED_ID : undefined;
      },
    },
    load(id) {
      if (id !== RESOLVED_ID) return undefined;
      return [
        hasReact
          ? `export { withStoryScope } from ${built('story-scope.js')};`
          : 'export const withStoryScope = undefined;',
        `export const importDocs = ${hasDocs ? `() => import(${built('themed-docs.js')})` : 'undefined'};`,
      ].join('\n');
    },
  };
}
