import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  adviceForMissing,
  checkConfig,
  ConfigError,
  type OnImport,
  parseJson,
  readText,
  relativePath,
  runModule,
  type TokenscopeConfig,
  UnreadableFile,
} from '../sources/index.ts';

export interface ConfigOptions {
  /** The config itself. Its paths start at the project root. */
  config?: TokenscopeConfig;
  /** A config file. Its paths start at its own folder. */
  configPath?: string;
}

export interface FoundConfig {
  config: TokenscopeConfig;
  /** Where the config's paths start. */
  cwd: string;
  /** The absolute path of the config file, if there is one. */
  file?: string;
}

/** The files that are, or would be, the config, in order of preference. */
export function configCandidates({ config, configPath }: ConfigOptions, root: string): string[] {
  if (config !== undefined) return [];
  if (configPath !== undefined) return [resolve(root, configPath)];
  return ['ts', 'js', 'mjs', 'json'].map((extension) =>
    join(root, `tokenscope.config.${extension}`),
  );
}

async function readConfigFile(
  path: string,
  root: string,
  onImport: OnImport,
): Promise<TokenscopeConfig> {
  const file = relativePath(root, path);
  try {
    const { text } = readText(path);
    const config = /\.json[c5]?$/i.test(path)
      ? parseJson(text).value
      : (await runModule(text, path, onImport)).main;
    checkConfig(config);
    return config;
  } catch (error) {
    if (error instanceof UnreadableFile)
      throw new ConfigError(error.message, {
        file: relativePath(root, error.path ?? path),
        ...error.position,
      });
    throw error instanceof ConfigError ? error.inFile(file) : error;
  }
}

function conventionalConfig(root: string): TokenscopeConfig {
  const resolvers = readdirSync(root).filter((name) => /(^|\.)resolver\.json$/i.test(name));
  if (resolvers.length === 1) return { resolver: resolvers[0] };
  if (resolvers.length > 1) {
    throw new ConfigError(
      `The project has several resolvers: ${resolvers.join(', ')}. Name one in the option "resolver".`,
    );
  }
  if (existsSync(join(root, 'tokens'))) return { tokens: 'tokens' };
  throw new ConfigError(
    'Found no tokens: the project has no tokenscope.config.{ts,js,mjs,json}, *.resolver.json or tokens/ folder. ' +
      `Add a tokenscope.config.ts with: export default { tokens: 'path/to/your/tokens' }`,
  );
}

/** The config that applies: the given one, a config file, or else what the project's files suggest. */
export async function findConfig(
  options: ConfigOptions,
  root: string,
  onImport: OnImport = () => {},
): Promise<FoundConfig> {
  const { config, configPath } = options;
  if (config !== undefined) return { config, cwd: root };
  const file = configCandidates(options, root).find((path) => existsSync(path));
  if (file) return { config: await readConfigFile(file, root, onImport), cwd: dirname(file), file };
  if (configPath === undefined) return { config: conventionalConfig(root), cwd: root };
  throw new ConfigError(
    `The config file "${configPath}" does not exist. ${adviceForMissing(resolve(root, configPath))}`,
  );
}
