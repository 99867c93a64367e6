import { setTimeout as pause } from 'node:timers/promises';
import { serveBuild } from '../browser/projects.js';
import { FIRST_ROW, summarize, timesFloor, visit } from '../browser/visit.js';

export const title = "click between light and dark in the toolbar, with Primer's full table open";

export async function run({ runs }) {
  const [first, later, floors, repaints] = [[], [], [], []];
  await visit(await serveBuild('primer'), async (open) => {
    while (first.length < runs) {
      const { page, storybook, time, timeAttribute } = await open('tokens');
      await storybook.button.click();
      for (const [index, name] of ['dark', 'light', 'dark', 'light', 'dark'].entries()) {
        await storybook.menu.getByRole('button', { name, exact: true }).hover();
        await page.mouse.down();
        await pause(400);
        (index === 0 ? first : later).push(await time(() => page.mouse.up(), FIRST_ROW));
      }
      // The first one makes the toolbar warn of other code that sets the theme, and does not count.
      await timeAttribute('data-theme', 'light');
      for (const name of ['dark', 'light', 'dark', 'light', 'dark']) {
        await pause(400);
        floors.push(await timeAttribute('data-theme', name));
      }
      for (const name of ['dark', 'light', 'dark', 'light', 'dark']) {
        await pause(400);
        repaints.push(await timeAttribute('data-repaint', name));
      }
      await page.close();
    }
  });
  const [row, firstRow, floor] = [later, first, floors].map(summarize);
  return {
    rows: {
      click: row,
      "a page's first": firstRow,
      'floor: the attribute': floor,
      'the page turned dark by CSS alone': summarize(repaints),
    },
    targets: [
      timesFloor('click to paint', row, floor, 4),
      timesFloor('the first click', firstRow, floor, 4),
    ],
  };
}
