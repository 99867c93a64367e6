// Reads the files that a config names, and turns them into a system.
export { ConfigError } from './config/error.ts';
export { checkConfig } from './config/schema.ts';
export {
  type AxisOptions,
  LINT_CODES,
  type LintCode,
  type TokenscopeConfig,
} from './config/types.ts';
export { isOtherToolsFile } from './discover/detect.ts';
export { expandSource } from './discover/expand-source.ts';
export { draftOf } from './draft.ts';
export { decode } from './files/decode.ts';
export { adviceForMissing, findPath } from './files/find-path.ts';
export { isGenerated } from './files/generated-file.ts';
export { fileMatcher } from './files/globs.ts';
export { type FileCache, FileLoader, type GlobFolder } from './files/loader.ts';
export { type OwnFiles, ownFilesIn } from './files/own-files.ts';
export { dependenciesIn, isInstalled, manifestIn, upFrom } from './files/packages.ts';
export { EXTENSIONS, parserOf } from './files/parsers/index.ts';
export { parseJson } from './files/parsers/json.ts';
export { parseModule } from './files/parsers/module.ts';
export type { OnImport } from './files/parsers/parser.ts';
export { readText, relativePath } from './files/read-text.ts';
export { runModule } from './files/run-module.ts';
export { UnreadableFile } from './files/source.ts';
export { type Splice, spliced } from './files/splice.ts';
export { findImport } from './formats/compiled/find-import.ts';
export {
  indentedStatementsOf,
  type Statement,
  statementsInFile,
  statementsOf,
} from './formats/compiled/scan.ts';
export { loadsIn } from './formats/compiled/sheet.ts';
export { FORMATS } from './formats/index.ts';
export { asWritten } from './formats/tree/locate.ts';
export { load, type Loaded, loadTokens } from './load.ts';
