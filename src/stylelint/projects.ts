import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type CodeState, configCandidates, Project } from '../project/index.ts';
import { upFrom } from '../sources/index.ts';
import { diagnosticText, losesTokens } from '../tokens/checks.ts';

/** An editor keeps its process for days, and no watcher can be left in one that is to exit. So the files are looked at again this often. */
const FRESH_MS = 1000;

const projects = new Map<
  string,
  { project: Project; code?: Promise<CodeState>; freshUntil: number }
>();

/** The nearest config file above a folder. */
const configAbove = (folder: string) =>
  upFrom(folder)
    .flatMap((one) => configCandidates({}, one))
    .find((path) => existsSync(path));

/** The code of the project that a file belongs to. */
export function codeAround(file: string, named: string | undefined): Promise<CodeState> {
  const configPath = named === undefined ? configAbove(dirname(file)) : resolve(named);
  const root = configPath ? dirname(configPath) : process.cwd();
  const known = projects.get(configPath ?? root) ?? {
    project: new Project({ configPath }, root),
    freshUntil: 0,
  };
  projects.set(configPath ?? root, known);
  if (known.code && Date.now() < known.freshUntil) return known.code;

  async function read(): Promise<CodeState> {
    const started = Date.now();
    try {
      const { system, stale } = await known.project.reload();
      const lost = stale.length
        ? undefined
        : system.diagnostics.find((found) => losesTokens(found) && !found.path);
      if (lost) throw new Error(diagnosticText(lost));
      return await known.project.code.current();
    } finally {
      // A long run over many files spends at most a fifth of its time on this.
      known.freshUntil = Date.now() + Math.max(FRESH_MS, 4 * (Date.now() - started));
    }
  }
  known.freshUntil = Infinity;
  return (known.code = read());
}
