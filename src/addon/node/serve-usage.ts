// Gives pages the usage report: from the dev server, or as a file of a static build.
import type { ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import { STORY_INDEX_INVALIDATED } from 'storybook/internal/core-events';
import { logger } from 'storybook/internal/node-logger';
import type { Options, StoryIndex } from 'storybook/internal/types';
import { type Project, writeIfChanged } from '../../project/index.ts';
import type { UsageReport } from '../../tokens/model.ts';
import type { KnownStory } from '../../usage/index.ts';
import { USAGE_FILE, USAGE_OUTDATED_EVENT } from '../protocol/ids.ts';
import type { DevServer } from './dev-server.ts';
import { projectFor } from './served-project.ts';

async function storiesOf({ presets }: Options): Promise<KnownStory[]> {
  const generator = await presets.apply<{ getIndex(): Promise<StoryIndex> } | undefined>(
    'storyIndexGenerator',
  );
  // While a story file is broken there is no index, and Storybook says so itself.
  const index = await generator?.getIndex().catch(() => undefined);
  return Object.values(index?.entries ?? {}).flatMap((entry) => {
    const { id, title, name, importPath } = entry;
    if (entry.type !== 'story' || entry.subtype === 'test') return [];
    return { id, title, name, path: resolve(importPath), exportName: entry.exportName };
  });
}

async function reportFor(
  project: Project,
  options: Options,
  isPublic: boolean,
): Promise<UsageReport | null> {
  const { usage = {} } = (await project.current()).config;
  if (usage === false || (isPublic && usage.inStaticBuild === false)) return null;
  const stories = await storiesOf(options);
  const { report } = await project.code.current(stories.map(({ path }) => path));
  return {
    ...report({ stories, configDir: resolve(options.configDir), isPublic }),
    sourceUrl: usage.sourceUrl,
  };
}

export async function writeUsage(options: Options): Promise<void> {
  if (options.configType !== 'PRODUCTION' || !options.outputDir) return;
  const report = await reportFor(projectFor(options).project, options, true);
  writeIfChanged(resolve(options.outputDir, USAGE_FILE), JSON.stringify(report));
}

/** Answers requests for the report. The first one starts the index, and its watcher. */
export function serveUsage(app: DevServer, options: Options): void {
  const { project } = projectFor(options);
  let text: Promise<string> | undefined;
  let watching: Promise<unknown> | undefined;
  const onError = (error: unknown) =>
    logger.warn(`Tokenscope could not find where tokens are used: ${String(error)}`);
  const outdate = () => {
    if (text) options.channel?.emit(USAGE_OUTDATED_EVENT);
    text = undefined;
  };
  project.follow(outdate);
  options.channel?.on(STORY_INDEX_INVALIDATED, outdate);

  async function read(): Promise<string> {
    const report = await reportFor(project, options, false);
    if (report) watching ??= project.code.watch(outdate, { onError }).catch(onError);
    return JSON.stringify(report);
  }

  async function answer(response: ServerResponse): Promise<void> {
    try {
      const body = await (text ??= read());
      response.setHeader('Content-Type', 'application/json').end(body);
    } catch (error) {
      onError(error);
      response.writeHead(500).end();
    }
  }
  app.use((request, response, next) =>
    request.url === `/${USAGE_FILE}` ? void answer(response) : next(),
  );
}
