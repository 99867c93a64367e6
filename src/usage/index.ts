// From a project's code to the tokens that it uses.
export { CodeIndex } from './code-index.ts';
export { realPath } from './files/scope.ts';
export { Linter, type PlacedFinding } from './lint/linter.ts';
export { Matcher, sourcesOf } from './match/matcher.ts';
export { type KnownStory, reportOf, type ReportOptions } from './report.ts';
export { isCode } from './scan/scan.ts';
