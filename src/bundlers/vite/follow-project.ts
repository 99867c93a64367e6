import type { Plugin, ViteDevServer } from 'vite';
import type { ProjectChange } from '../../project/index.ts';
import type { ServedProject } from '../snapshots.ts';

/** Has every environment load a module again, with any query. Gives the modules that were loaded. */
export function invalidate(server: ViteDevServer, id: string) {
  return Object.values(server.environments).flatMap((environment) => {
    const modules = [...environment.moduleGraph.idToModuleMap]
      .filter(([key]) => key.split('?')[0] === id)
      .map(([, module]) => module);
    for (const module of modules) environment.moduleGraph.invalidateModule(module);
    return modules.map((module) => ({ environment, module }));
  });
}

function reportFailure(server: ViteDevServer, error: unknown): void {
  server.config.logger.error(`Tokenscope could not update the tokens: ${String(error)}`);
}

/** The hooks of a plugin that hears of each save for as long as its dev server runs. */
export function followProject(
  served: () => ServedProject,
  onChange: (server: ViteDevServer, change: ProjectChange) => Promise<void>,
  onStart?: (server: ViteDevServer) => void,
): Pick<Plugin, 'configureServer' | 'buildEnd'> {
  // On a restart, the new server starts before the old one ends.
  const stops = new WeakMap<object, () => Promise<void>>();
  return {
    async configureServer(server) {
      onStart?.(server);
      await served().snapshot();
      const { watch } = server.config.server;
      if (watch === null) return;
      const stop = await served().project.watch((change) => onChange(server, change), {
        ...(watch?.usePolling && { usePolling: true, interval: watch.interval ?? 100 }),
        onError: (error) => reportFailure(server, error),
      });
      stops.set(server.environments.client, stop);
    },
    async buildEnd() {
      await stops.get(this.environment)?.();
    },
  };
}
