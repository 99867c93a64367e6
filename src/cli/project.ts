import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Option } from 'commander';
import { ConfigError } from '../sources/config/error.ts';
import { type ConfigOptions, findConfig } from '../project/config-file.ts';
import type { TokenscopeConfig } from '../sources/config/types.ts';
import { loadData } from '../sources/load.ts';
import { ProjectFiles, relativePath } from '../sources/files/project-files.ts';
import type { TokenSystem } from '../tokens/model.ts';
import { createSystem } from '../tokens/system/create.ts';
import { UsageError } from './terminal.ts';

export const SOURCE_HELP =
  'a token file, folder, glob, resolver, package or config file (default: the config)';

export const configOption = () =>
  new Option(
    '-c, --config <file>',
    'the config file; with a source, its other options still apply',
  );

export interface Project {
  system: TokenSystem;
  config: TokenscopeConfig;
  /** The files that were read, with the folder that diagnostics' paths start at. */
  files: ProjectFiles;
  /** The absolute path of the config file, if there is one. */
  configFile?: string;
}

const isConfigFile = (source: string) => /(^|\.)config\.\w+$/i.test(basename(source));

async function configFor(source: string | undefined, configPath: string | undefined, root: string) {
  if (source === undefined) return findConfig({ configPath }, root);
  if (isConfigFile(source)) return findConfig({ configPath: source }, root);
  const options: ConfigOptions = configPath === undefined ? { config: {} } : { configPath };
  const found = await findConfig(options, root);
  // A source is typed from the working directory, and the config's paths start at its own folder.
  const isPath =
    found.cwd !== root && (existsSync(source) || source.startsWith('.') || source.includes('*'));
  const tokens = isPath ? relativePath(found.cwd, resolve(root, source)) : source;
  return { ...found, config: { ...found.config, resolver: undefined, tokens } };
}

/** Loads what a command names. `changes` are options from its flags, which beat the config's. */
export async function loadProject(
  source: string | undefined,
  configPath?: string,
  changes: TokenscopeConfig = {},
): Promise<Project> {
  const root = process.cwd();
  const found = await configFor(source, configPath, root);
  const config = { ...found.config, ...changes };
  const files = new ProjectFiles(found.cwd);
  try {
    const data = await loadData(config, files);
    const lost =
      source !== undefined &&
      data.documents.length === 0 &&
      data.diagnostics.find(
        ({ code, line }) => !line && /^(missing-file|no-match|remote-reference)$/.test(code),
      );
    if (lost) throw new UsageError(`Cannot read "${source}". ${lost.message}`);
    return { system: createSystem(data), config, files, configFile: found.file };
  } catch (error) {
    throw error instanceof ConfigError
      ? error.inFile(found.file && relativePath(root, found.file))
      : error;
  }
}
