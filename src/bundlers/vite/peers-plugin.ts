import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { DOCS, findPeers, canResolve, type Peers, peersCode } from '../module-code.ts';
import { PEERS_MODULE_ID, PREVIEW_MODULE_ID } from '../modules.ts';

const RESOLVED_ID = `\0${PEERS_MODULE_ID}`;

/** Serves the preview its optional peers. `docs` says whether addon-docs is registered. */
export function peersPlugin({ docs = false } = {}): Plugin {
  let peers: Peers = { react: false, docs: false };
  return {
    name: 'tokenscope:peers',
    config({ root = '.' }) {
      peers = findPeers(resolve(root), docs);
      // addon-docs brings a React of its own to a project that has none, through an alias.
      const react = ['react', 'react-dom'].filter(
        (name) => peers.docs || canResolve(name, resolve(root)),
      );
      const forDocs = [DOCS, `${DOCS}/blocks`, 'storybook/theming'];
      return {
        optimizeDeps: {
          // Vite would pre-bundle the blocks but not the preview, and each would have its own theme.
          exclude: ['tokenscope'],
          // It does not look inside an excluded package for what that imports.
          include: [...react, ...(peers.docs ? forDocs : [])],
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
    load: (id) => (id === RESOLVED_ID ? peersCode(peers) : undefined),
  };
}
