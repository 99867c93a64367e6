// An app that is built from a recipe in the docs, and a visitor who sees each of its frames.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, type Page } from '@playwright/test';
import { freePort } from '../../support/scratch-storybook.ts';
import { createProject } from './installed-project.ts';
import { writeRecipe } from './recipes.ts';

const INKS = { '#000080': 'light', navy: 'light', '#ffff00': 'dark', '#ff0': 'dark' };
const DARK = '{"v":1,"axes":{"mode":"dark"}}';

Object.assign(process.env, {
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
});

/** Installs the tarball, and has the CLI write the theme module and the CSS into `folder`. */
export async function createApp(fixture: string, packages: Record<string, string>, folder = 'src') {
  const project = createProject('tokens', 'server', fixture);
  const run = (...command: string[]) => project.npm('exec', '--no', '--', ...command);
  await project.install(packages);
  await run('tokenscope', 'build', '--out', `${folder}/theme.ts`, '--lookups-only');
  await run('tokenscope', 'build', '--out', `${folder}/tokens.css`);

  /** Runs a script of the app that serves it on `PORT`. */
  async function serve(...script: string[]) {
    const port = await freePort();
    const env = { ...process.env, PORT: `${port}`, HOST: '127.0.0.1' };
    const server = spawn(process.execPath, script, {
      cwd: project.root,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const exited = once(server, 'exit');
    const url = `http://127.0.0.1:${port}/`;
    const close = () => (server.kill('SIGKILL'), exited);
    const status = () =>
      fetch(url).then(
        ({ status: code }) => code,
        () => 0,
      );
    await expect
      .poll(status)
      .toBe(200)
      .catch((error: unknown) => close().then(() => Promise.reject(error)));
    return { url, close };
  }

  const follow = (...headings: string[]) =>
    headings.forEach((heading) => writeRecipe(project.root, 'frameworks.md', heading));
  return { ...project, run, serve, follow };
}

/** Gives `page` a slow network and a stored dark choice. */
export async function darkVisitor(page: Page, url: string, storage = 'local') {
  const complaints: string[] = [];
  page.on('pageerror', ({ message }) => complaints.push(message));
  page.on('console', (message) => {
    const isIcon = message.location().url.endsWith('favicon.ico');
    if (['warning', 'error'].includes(message.type()) && !isIcon) complaints.push(message.text());
  });
  if (storage === 'cookie')
    await page.context().addCookies([{ name: 'theme', value: encodeURIComponent(DARK), url }]);
  else await page.addInitScript((text) => void (localStorage.theme ??= text), DARK);

  await page.addInitScript(() => {
    const seen = (window.seenFrames = new Set());
    requestAnimationFrame(function record() {
      const ink = getComputedStyle(document.documentElement).getPropertyValue('--ink');
      const heading = [...document.querySelectorAll('h1')].find((one) => one.checkVisibility());
      if (document.body) seen.add(`${heading?.textContent ?? ''} ${ink}`);
      requestAnimationFrame(record);
    });
  });
  const network = await page.context().newCDPSession(page);
  await network.send('Network.enable');
  await network.send('Network.setCacheDisabled', { cacheDisabled: true });
  await network.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 200_000,
    uploadThroughput: 100_000,
  });

  /** Each pair of heading and theme that a frame has shown since the page loaded. */
  async function frames(): Promise<string[][]> {
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const seen = await page.evaluate(() => [...window.seenFrames]);
    return seen
      .map((frame) => frame.split(' '))
      .map(([heading, ink]) => [heading, INKS[ink] ?? ink]);
  }
  const themes = async () => [...new Set((await frames()).map(([, theme]) => theme))];
  const toggle = page.getByRole('button', { name: 'Dark theme' });

  return {
    complaints,
    frames,
    themes,
    toggle,
    /** Every frame is dark, and the app comes alive in that theme. */
    async expectDarkLoad() {
      await page.goto(url, { waitUntil: 'networkidle' });
      await expect(toggle).toHaveAttribute('aria-pressed', 'true');
      expect(await themes()).toEqual(['dark']);
    },
    /** Every frame of the poster is light, and the stored choice stays. */
    async expectForcedLoad(path = 'poster') {
      await page.goto(url + path, { waitUntil: 'networkidle' });
      await expect(page.getByRole('heading')).toHaveText('Poster');
      expect(await themes()).toEqual(['light']);
    },
    /** From the forced poster to the home page and back, with no page load. */
    async expectForcedNavigation() {
      for (const name of ['Home', 'Poster', 'Home']) {
        await page.getByRole('link', { name }).click();
        await expect(page.getByRole('heading')).toHaveText(name);
      }
      expect((await frames()).filter(([heading]) => heading)).toEqual([
        ['Poster', 'light'],
        ['Home', 'dark'],
      ]);
    },
    /** The switch works, and its choice outlasts a reload. */
    async expectSwitch() {
      await toggle.click();
      await expect.poll(themes).toContain('light');
      await page.goto(url, { waitUntil: 'networkidle' });
      expect(await themes()).toEqual(['light']);
    },
  };
}
