// Reads the files that a config names, and turns them into a system.
export { ConfigError } from './config/error.ts';
export { checkConfig } from './config/schema.ts';
export type { AxisOptions, TokenscopeConfig } from './config/types.ts';
export { isOtherToolsFile } from './discover/detect.ts';
export { expandSource } from './discover/expand-source.ts';
export { draftOf } from './draft.ts';
export { adviceForMissing } from './files/find-path.ts';
export { isGenerated } from './files/generated-file.ts';
export { type FileCache, FileLoader, type GlobFolder } from './files/loader.ts';
export { EXTENSIONS, parserOf } from './files/parsers/index.ts';
export { parseJson } from './files/parsers/json.ts';
export { parseModule } from './files/parsers/module.ts';
export type { OnImport } from './files/parsers/parser.ts';
export { readText, relativePath } from './files/read-text.ts';
export { runModule } from './files/run-module.ts';
export { UnreadableFile } from './files/source.ts';
export { FORMATS } from './formats/index.ts';
export { load, loadTokens } from './load.ts';
