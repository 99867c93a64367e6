// The addon's part in Storybook's Node process.
export { webpackAdapter, withVitePlugins } from './builders.ts';
export { sendSaves } from './send-saves.ts';
export { projectFor } from './served-project.ts';
export type { DevServer } from './dev-server.ts';
export { serveFiles } from './serve-files.ts';
export { serveUsage } from './serve-usage.ts';
