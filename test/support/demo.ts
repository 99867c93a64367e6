import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { serveSite } from './serve-site.ts';
import { StorybookPage } from './storybook-page.ts';
import { REPOSITORY, runStorybook } from './storybook-process.ts';

const BUILD_TIMEOUT = 240_000;

/** Whichever worker comes first builds the demo. Playwright empties `outputDir` for each run. */
async function buildOnce(outputDir: string): Promise<string> {
  const folder = join(outputDir, 'demo');
  const site = join(folder, 'site');
  const failure = join(folder, 'failure.txt');
  mkdirSync(outputDir, { recursive: true });
  // `mkdir` names the folder only to the process that made it.
  if (mkdirSync(folder, { recursive: true })) {
    const draft = join(folder, 'draft');
    const build = runStorybook(['build', '--quiet', '--output-dir', draft], REPOSITORY);
    // Rolldown warns of this when the package's chunks import one another in a cycle.
    const isClean = (await build.exited) === 0 && !build.output().includes('INEFFECTIVE_CHUNK');
    if (isClean) renameSync(draft, site);
    else writeFileSync(failure, build.output());
  }
  await expect
    .poll(() => existsSync(site) || existsSync(failure), { timeout: BUILD_TIMEOUT })
    .toBe(true);
  if (existsSync(failure)) throw new Error(readFileSync(failure, 'utf8'));
  return site;
}

/** Tests against the demo's static build, which needs `npm run build` to have run. */
export const test = base.extend<
  { storybook: StorybookPage },
  { demo: { url: string; folder: string } }
>({
  demo: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads the dependencies from it
    async ({}, provide, { project }) => {
      const folder = await buildOnce(project.outputDir);
      const server = await serveSite(folder);
      await provide({ url: server.url, folder });
      await server.close();
    },
    { scope: 'worker', timeout: BUILD_TIMEOUT },
  ],
  storybook: ({ page, demo }, provide) => provide(new StorybookPage(page, demo.url)),
});

export { expect };
