import { serveBuild } from '../browser/projects.js';
import { FIRST_ROW, visit } from '../browser/visit.js';

export const title = 'DOM elements of the full table, as it is scrolled';

async function count(open) {
  const { frame, time } = await open('tokens');
  const scroller = frame.locator('.tks-scroller');
  const elements = () => frame.locator('.tks-block:has(.tks-table) *').count();
  const counts = { top: await elements() };
  for (const [place, share] of Object.entries({ middle: 0.5, end: 1 })) {
    const scroll = () =>
      scroller.evaluate((one, to) => one.scrollTo(0, one.scrollHeight * to), share);
    await time(scroll, FIRST_ROW);
    counts[place] = await elements();
  }
  if (counts.top === 0) throw new Error('The page has no table to count.');
  return counts;
}

export async function run() {
  const rows = {
    Primer: await visit(await serveBuild('primer'), count),
    '20,000 tokens': await visit(await serveBuild('large'), count),
  };
  const value = Math.max(...Object.values(rows).flatMap(Object.values));
  return { rows, targets: [{ label: 'most elements', value, limit: 1500 }] };
}
