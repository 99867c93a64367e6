import { setTimeout as pause } from 'node:timers/promises';
import { serveBuild } from '../browser/projects.js';
import { summarize, timesFloor, visit } from '../browser/visit.js';

export const title = 'type into the search box of a table of 100,000 tokens, and delete again';

/** Each key changes the results: from nearly all of the tokens down to a few, and back. */
const TYPED = '123.ro'.split('');
const KEYS = [...TYPED, ...TYPED.map(() => 'Backspace')];

export async function run({ runs }) {
  const [first, later, floors] = [[], [], []];
  await visit(await serveBuild('huge'), async (open) => {
    while (first.length < runs) {
      const { page, frame, time, timeInput } = await open('tokens');
      await frame.getByRole('searchbox').focus();
      for (const [index, key] of KEYS.entries()) {
        (index === 0 ? first : later).push(
          await time(() => page.keyboard.press(key), '.tks-count'),
        );
        await pause(120);
      }
      // Once the page has nothing left to do.
      await pause(5000);
      await frame.locator('#floor').focus();
      for (const key of KEYS) {
        await pause(120);
        floors.push(await timeInput(key));
      }
      await page.close();
    }
  });
  const [row, firstRow, floor] = [later, first, floors].map(summarize);
  return {
    rows: { key: row, 'right after the page loads': firstRow, 'floor: an empty input': floor },
    targets: [
      timesFloor('key to paint', row, floor, 2),
      timesFloor('the first key', firstRow, floor, 2),
    ],
  };
}
