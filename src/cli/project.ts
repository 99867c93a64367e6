import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Option } from 'commander';
import { Project, type ProjectOptions, type ProjectState } from '../project/index.ts';
import { relativePath, type TokenscopeConfig } from '../sources/index.ts';
import { diagnosticText, losesTokens } from '../tokens/checks.ts';
import type { Diagnostic } from '../tokens/model.ts';
import { diagnosticsOf } from './output/diagnostics.ts';
import { UsageError } from './terminal.ts';

export const SOURCE_HELP =
  'a token file, folder, glob, resolver, package or config file (default: the config)';

export const configOption = () =>
  new Option(
    '-c, --config <file>',
    'the config file; with a source, its other options still apply',
  );

/** The configs of Tailwind and Panda CSS hold tokens. */
const isConfigFile = (source: string) =>
  /^(?!(tailwind|panda)\.)(.*\.)?config\.\w+$/i.test(basename(source));

/** A source is typed from the working directory, and a config's paths start at its own folder. */
function sourceFrom(cwd: string, source: string, root: string): string {
  const isPath =
    cwd !== root && (existsSync(source) || source.startsWith('.') || source.includes('*'));
  return isPath ? relativePath(cwd, resolve(root, source)) : source;
}

function optionsFor(
  source: string | undefined,
  configPath: string | undefined,
  changes: TokenscopeConfig,
): ProjectOptions {
  if (source === undefined || isConfigFile(source))
    return { configPath: source ?? configPath, overrides: () => changes };
  return {
    ...(configPath === undefined ? { config: {} } : { configPath }),
    overrides: (cwd) => ({
      resolver: undefined,
      tokens: sourceFrom(cwd, source, process.cwd()),
      ...changes,
    }),
  };
}

/** Loads what a command names. `changes` are options from its flags, which beat the config's. */
export async function openProject(
  source: string | undefined,
  configPath?: string,
  changes: TokenscopeConfig = {},
): Promise<{ project: Project; state: ProjectState }> {
  const project = new Project(optionsFor(source, configPath, changes), process.cwd());
  const state = await project.current();
  const { data, diagnostics } = state.system;
  const lost =
    source !== undefined &&
    data.documents.length === 0 &&
    diagnostics.find(
      ({ code, line }) => !line && /^(missing-file|no-match|remote-reference)$/.test(code),
    );
  if (lost) throw new UsageError(`Cannot read "${source}". ${lost.message}`);
  return { project, state };
}

/** Stops at a token file that cannot be read, as all of its tokens would seem not to exist. Gives the errors in single tokens. */
export function requireReadable(state: ProjectState): Diagnostic[] {
  const errors = diagnosticsOf(state).filter(losesTokens);
  const unreadable = errors.find(({ path }) => path === undefined);
  if (unreadable) throw new UsageError(diagnosticText(unreadable));
  return errors;
}
