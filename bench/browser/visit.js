import { chromium } from '@playwright/test';
import { median } from '../measure.js';
import { installProbe } from './probe.js';
import { testSupport } from './projects.js';

const { chromiumOptions } = await testSupport('chromium');
const { StorybookPage } = await testSupport('storybook-page');

export const FIRST_ROW = '.tks-row';
const CONTENT = { tokens: FIRST_ROW, blank: '.sbdocs-content h1' };

/** Opens a docs page in Storybook's manager, in a new window with an empty cache. */
async function open(browser, url, name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(`(${installProbe.toString()})();
    if (window !== top) probe.expect(${JSON.stringify(CONTENT[name])});`);
  // Nothing polls the page while it loads, because that would slow it.
  const [frame] = await Promise.all([
    page.waitForEvent('framenavigated', (one) => one.url().includes('iframe.html')),
    page.goto(`${url}?path=/docs/${name}--docs`),
  ]);

  async function since(start) {
    const { changed, painted } = await frame.evaluate(() => probe.result);
    const from = await start();
    return { changedMs: changed - from, paintedMs: painted - from };
  }

  /** Times `act`, from the time that it returns or else from its input event, to the paint. */
  async function time(act, selector, text) {
    await frame.evaluate((what) => probe.expect(...what), [selector, text]);
    const start = await act();
    return since(() => start ?? page.evaluate(() => probe.input));
  }

  /** Times an attribute that is set on the preview's `<html>`. */
  async function timeAttribute(name, value) {
    const start = await frame.evaluate((what) => probe.setAttribute(...what), [name, value]);
    return since(() => start);
  }

  /** Times a key in the plain input that has the focus. */
  async function timeInput(key) {
    await frame.evaluate(() => probe.expectInput());
    await page.keyboard.press(key);
    return since(() => page.evaluate(() => probe.input));
  }

  const load = await since(() => page.evaluate(() => performance.timeOrigin));
  return {
    page,
    frame,
    load,
    time,
    timeAttribute,
    timeInput,
    storybook: new StorybookPage(page, url),
  };
}

/** Gives `work` a way to open the pages of a server, and then stops the browser and the server. */
export async function visit(server, work) {
  let browser;
  try {
    browser = await chromium.launch(await chromiumOptions());
    return await work((name) => open(browser, server.url, name));
  } finally {
    await browser?.close();
    await server.stop();
  }
}

/** One row of a report: median times to the change in the DOM and to its paint. */
export function summarize(samples) {
  const painted = samples.map(({ paintedMs }) => paintedMs);
  return {
    samples: samples.length,
    changedMs: Math.round(median(samples.map(({ changedMs }) => changedMs))),
    paintedMs: Math.round(median(painted)),
    slowestMs: Math.round(Math.max(...painted)),
  };
}

/** The target that `row` takes at most `limit` times as long to paint as its floor. */
export function timesFloor(label, row, floor, limit) {
  return { label: `${label}, in floors`, value: row.paintedMs / floor.paintedMs, limit };
}
