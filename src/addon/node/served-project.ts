import { logger } from 'storybook/internal/node-logger';
import type { Options } from 'storybook/internal/types';
import { type ServedProject, serveProject } from '../../bundlers/index.ts';
import { Project } from '../../project/index.ts';
import { checkOptions, ownOptions, projectRoot } from './preset-options.ts';

// On the global object, so that two copies of the package share them.
const PROJECTS = Symbol.for('tokenscope.projects');
const shared: typeof globalThis & { [PROJECTS]?: Map<string, ServedProject> } = globalThis;

/** One project serves the manager, the preview and the channel. */
export function projectFor(options: Options): ServedProject {
  const projects = (shared[PROJECTS] ??= new Map<string, ServedProject>());
  let served = projects.get(options.configDir);
  if (!served) {
    const project = new Project(checkOptions(ownOptions(options)), projectRoot(options.configDir));
    served = serveProject(project, logger);
    projects.set(options.configDir, served);
  }
  return served;
}
