// The text of the virtual modules, which is the same under every bundler.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parsedJson } from '../emit/index.ts';
import type { Snapshot } from './modules.ts';

export const DOCS = '@storybook/addon-docs';

/** A file of the build, all of which lie in one folder. */
export const builtFile = (name: string): string => join(fileURLToPath(import.meta.url), '..', name);

export function canResolve(name: string, root: string): boolean {
  try {
    createRequire(join(root, 'package.json')).resolve(`${name}/package.json`);
    return true;
  } catch {
    return false;
  }
}

/** The preview calls `update` when Storybook's channel brings it a save. */
export function tokensCode(snapshot: Snapshot): string {
  return `export let snapshot = ${parsedJson(JSON.stringify(snapshot))};
const listeners = new Set();
export function onUpdate(listener) {
  listeners.add(listener);
}
export function update(next) {
  snapshot = next;
  for (const listener of listeners) listener(snapshot);
}
`;
}

/** Which of the optional peers the preview may import. */
export interface Peers {
  react: boolean;
  docs: boolean;
}

/** `docs` says whether addon-docs is registered. */
export function findPeers(root: string, docs: boolean): Peers {
  return { react: canResolve('react', root), docs: docs && canResolve(DOCS, root) };
}

/** Lets the preview use React and addon-docs where the project has them, and load where it has not. */
export function peersCode({ react, docs }: Peers): string {
  const built = (name: string) => JSON.stringify(builtFile(name));
  return [
    react
      ? `export { withStoryScope } from ${built('story-scope.js')};`
      : 'export const withStoryScope = undefined;',
    `export const importDocs = ${docs ? `() => import(${built('themed-docs.js')})` : 'undefined'};`,
  ].join('\n');
}
