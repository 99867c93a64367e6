// One live project, which Storybook, the Vite plugin and the command line share.
export { configCandidates, type ConfigOptions } from './config-file.ts';
export { affects } from './inputs.ts';
export type { CodeState } from './live-code.ts';
export { Project, type ProjectChange, type ProjectOptions } from './project.ts';
export { Refusal } from './save/refusal.ts';
export type { ProjectState } from './state.ts';
export { toolsIn } from './tools.ts';
export { writeIfChanged } from './write-file.ts';
