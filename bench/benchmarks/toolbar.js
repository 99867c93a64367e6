import { setTimeout as pause } from 'node:timers/promises';
import { serveBuild } from '../browser/projects.js';
import { FIRST_ROW, summarize, visit } from '../browser/visit.js';

export const title = "click between light and dark in the toolbar, with Primer's full table open";

export async function run({ runs }) {
  const [first, later] = [[], []];
  await visit(await serveBuild('primer'), async (open) => {
    while (first.length < runs) {
      const { page, storybook, time } = await open('tokens');
      await storybook.button.click();
      for (const [index, name] of ['dark', 'light', 'dark', 'light', 'dark'].entries()) {
        await storybook.menu.getByRole('button', { name, exact: true }).hover();
        await page.mouse.down();
        await pause(400);
        (index === 0 ? first : later).push(await time(() => page.mouse.up(), FIRST_ROW));
      }
      await page.close();
    }
  });
  const all = summarize([...first, ...later]);
  return {
    rows: { 'every click': all, "a page's first": summarize(first) },
    targets: [{ label: 'milliseconds from click to paint', value: all.paintedMs, limit: 60 }],
  };
}
