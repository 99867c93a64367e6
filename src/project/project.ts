import { resolve } from 'node:path';
import { isAdvisory } from '../tokens/advisory.ts';
import type { Definition, Diagnostic, TokenData, TokenSystem } from '../tokens/model.ts';
import { createSystem } from '../tokens/system/create.ts';
import { ConfigError } from '../sources/config/error.ts';
import { configCandidates, type ConfigOptions, findConfig } from './config-file.ts';
import { loadData } from '../sources/load.ts';
import { type FileMemory, ProjectFiles, relativePath } from '../sources/files/project-files.ts';

interface Reloaded {
  system: TokenSystem;
  /** Errors that a save brought in. What they would have cost is kept as it was before. */
  stale: Diagnostic[];
  /** The absolute path of the folder for generated types. */
  outDir: string;
}

export interface Reloader {
  /** The first call throws on a wrong config. Later ones keep the last good tokens instead. */
  load(): Promise<Reloaded>;
  /** Absolute paths of the files and folders to watch. */
  watched(): string[];
  /** Whether a change to this file, be it new or deleted, calls for a load. */
  affects(path: string): boolean;
}

const tokenKey = (file: string | undefined, path: string | undefined) => `${file}\n${path}`;
const errorKey = ({ code, file, path }: Diagnostic) => `${code}\n${tokenKey(file, path)}`;

/** `data` with the earlier definition of each token that has one of these errors. */
function withLastGood(data: TokenData, before: TokenData, errors: Diagnostic[]): TokenData {
  const broken = new Set(errors.map(({ file, path }) => tokenKey(file, path)));
  const documents = data.documents.map((document) => {
    const isBroken = ({ path }: Definition) => broken.has(tokenKey(document.file, path));
    // Inline sources share their file's name, so the n-th of that name follows the n-th.
    const namesakes = ({ documents: all }: TokenData) =>
      all.filter(({ file }) => file === document.file);
    const earlier =
      namesakes(before)[namesakes(data).indexOf(document)]?.tokens.filter(isBroken) ?? [];
    if (earlier.length === 0) return document;
    const byPath = new Map([...document.tokens, ...earlier].map((token) => [token.path, token]));
    return { ...document, tokens: [...byPath.values()] };
  });
  return { ...data, documents };
}

/** Loads a project again and again, as its files are edited. */
export function createReloader(options: ConfigOptions, root: string): Reloader {
  const memory: FileMemory = new Map();
  const configFiles = configCandidates(options, root);
  /** The last load that worked, and any failed attempt since: either one's files may mend it. */
  let projects: ProjectFiles[] = [];
  let served: TokenData | undefined;
  /** Errors in single tokens that were there from the start; no save is to blame for those. */
  let accepted: Set<string> | undefined;
  let outDir = root;
  let sources: string | undefined;

  async function read(): Promise<TokenData> {
    const { config, cwd, file } = await findConfig(options, root);
    const project = new ProjectFiles(cwd, memory);
    try {
      const data = await loadData(config, project);
      projects = [project];
      outDir = resolve(cwd, config.outDir ?? '.tokenscope');
      // Other sources are another system, whose errors are not this save's doing either.
      const named = JSON.stringify([
        config.resolver,
        [config.tokens].flat().filter((source) => typeof source === 'string'),
      ]);
      if (named !== sources) accepted = undefined;
      sources = named;
      return data;
    } catch (error) {
      projects = [...projects.slice(0, 1), project];
      throw error instanceof ConfigError ? error.inFile(file && relativePath(root, file)) : error;
    }
  }

  return {
    async load() {
      let data: TokenData;
      try {
        data = await read();
      } catch (error) {
        if (!served || !(error instanceof ConfigError)) throw error;
        const diagnostics = [error.diagnostic, ...served.diagnostics];
        return {
          system: createSystem({ ...served, diagnostics }),
          stale: [error.diagnostic],
          outDir,
        };
      }
      // Low contrast or a rule breaks nothing, and whoever is tuning a value needs to see it.
      const errors = data.diagnostics.filter(
        ({ severity, code }) => severity === 'error' && !isAdvisory(code),
      );
      const old = errors.filter(
        (error) => accepted?.has(errorKey(error)) ?? error.path !== undefined,
      );
      accepted = new Set(old.map(errorKey));
      const stale = errors.filter((error) => !accepted?.has(errorKey(error)));
      served = served && stale.length ? withLastGood(data, served, stale) : data;
      return { system: createSystem(served), stale, outDir };
    },
    watched: () => [
      ...configFiles,
      ...projects.flatMap(({ files, folders }) => [...files, ...folders.map(({ path }) => path)]),
    ],
    affects: (path) =>
      configFiles.includes(path) ||
      projects.some(
        ({ files, folders }) => files.has(path) || folders.some((folder) => folder.matches(path)),
      ),
  };
}
