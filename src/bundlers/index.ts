// Serves a project's modules to a bundler.
export { type ServedProject, serveProject } from './snapshots.ts';
export { peersPlugin } from './vite/peers-plugin.ts';
export { themePlugin } from './vite/theme-plugin.ts';
export { tokensPlugin } from './vite/tokens-plugin.ts';
export { isOurPlugin, webpackPlugin } from './webpack/plugin.ts';
