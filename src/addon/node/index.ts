// The addon's part in Storybook's Node process.
export { webpackAdapter, withVitePlugins } from './builders.ts';
export type { DevServer } from './dev-server.ts';
export { sendSaves } from './send-saves.ts';
export { serveFiles } from './serve-files.ts';
export { serveUsage } from './serve-usage.ts';
export { projectFor } from './served-project.ts';
