import type { Plugin } from 'vite';
import { tokensCode } from '../module-code.ts';
import { VIRTUAL_MODULE_ID } from '../modules.ts';
import type { ServedProject } from '../snapshots.ts';
import { followProject, invalidate } from './follow-project.ts';

const RESOLVED_ID = `\0${VIRTUAL_MODULE_ID}`;

/** Serves the tokens as a virtual module. */
export function tokensPlugin(served: () => ServedProject): Plugin {
  return {
    name: 'tokenscope:tokens',
    resolveId: (id) => (id === VIRTUAL_MODULE_ID ? RESOLVED_ID : undefined),
    async load(id) {
      if (id !== RESOLVED_ID) return undefined;
      return { code: tokensCode(await served().snapshot()), map: { mappings: '' } };
    },
    // Only invalidated, for pages that open later: a module update would reload those that are open.
    ...followProject(served, async (server) => {
      invalidate(server, RESOLVED_ID);
      await served().snapshot();
    }),
  };
}
