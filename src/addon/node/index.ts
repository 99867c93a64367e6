// The addon's part in Storybook's Node process.
export { warnIfUnregistered } from './csf-next.ts';
export { checkOptions, projectRoot } from './preset-options.ts';
