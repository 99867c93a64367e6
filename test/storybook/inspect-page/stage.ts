import { type Page, test as base } from '@playwright/test';
import type { Report } from '../../../src/addon/protocol/inspector.ts';
import { loadTokens } from '../../../src/node.ts';
import type { TokenSystem } from '../../../src/tokens/model.ts';
import { bundleStage } from '../../blocks/page/stage.ts';
import type {} from './main.ts';

const group = ($type: string, values: Record<string, unknown>) => ({
  $type,
  ...Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $value }])),
});

export const system = await loadTokens({
  tokens: {
    palette: group('color', { blue: '#0000ff', red: '#ff0000', ink: '#111111' }),
    color: {
      ...group('color', { text: '{palette.blue}', border: '{palette.blue}' }),
      old: { $value: '{palette.red}', $deprecated: 'Use color.text.' },
    },
    s: group('dimension', { a: '1px', b: '2px', c: '3px', d: '4px', e: '5px' }),
    body: {
      $type: 'typography',
      $value: {
        fontFamily: 'serif',
        fontSize: '1rem',
        fontWeight: 400,
        letterSpacing: '0px',
        lineHeight: 1.5,
      },
    },
  },
  axes: {
    mode: {
      contexts: {
        light: [],
        dark: { color: group('color', { text: '{palette.ink}', glow: '{palette.red}' }) },
      },
    },
  },
});

interface Story {
  css?: string;
  html: string;
  /** What stands in the body beside the canvas. */
  beside?: string;
  /** Stylesheets by file name. The page's host serves them, and so does `localhost`. */
  files?: Record<string, string>;
  tokens?: TokenSystem;
}

export const latest = (page: Page) => page.evaluate(() => inspectStage.reports.at(-1));

/** Path → properties. */
export function usesOf(report: Report | undefined): Record<string, string[]> {
  return Object.fromEntries((report?.used ?? []).map(({ path, properties }) => [path, properties]));
}

export const test = base.extend<
  { inspect: (story: Story) => Promise<Report | undefined> },
  { inspectScript: string }
>({
  inspectScript: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => provide(await bundleStage(new URL('main.ts', import.meta.url))),
    { scope: 'worker' },
  ],
  inspect: ({ page, inspectScript }, provide) =>
    provide(async ({ css = '', html, beside = '', files = {}, tokens = system }) => {
      await page.route('**/*', (route) => {
        const sheet = files[new URL(route.request().url()).pathname.slice(1)];
        const body = `<!doctype html><meta charset="utf-8"><style>${css}</style>
          <body><div id="storybook-root">${html}</div>${beside}`;
        return route.fulfill(
          sheet ? { contentType: 'text/css', body: sheet } : { contentType: 'text/html', body },
        );
      });
      await page.goto('http://127.0.0.1/iframe.html');
      await page.addScriptTag({ content: inspectScript });
      await page.evaluate((json) => {
        inspectStage.load(JSON.parse(json));
        inspectStage.watch(true);
      }, JSON.stringify(tokens.data));
      await page.waitForFunction(() => inspectStage.reports.length > 0);
      return latest(page);
    }),
});
