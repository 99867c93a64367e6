// The engine's types. Nothing here runs.
export type * from './model/core.ts';
export type * from './model/explanation.ts';
export type * from './model/registry.ts';
export type * from './model/rules.ts';
export type * from './model/table.ts';
export type * from './model/usage.ts';
