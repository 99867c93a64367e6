import { setTimeout as pause } from 'node:timers/promises';
import { serveBuild } from '../browser/projects.js';
import { summarize, visit } from '../browser/visit.js';

export const title = 'type into the search box of a table of 20,000 tokens, and delete again';

/** Each key changes the results: from nearly all of the tokens down to a few, and back. */
const TYPED = '123.ro'.split('');
const KEYS = [...TYPED, ...TYPED.map(() => 'Backspace')];

export async function run({ runs }) {
  const [early, samples] = [[], []];
  await visit(await serveBuild('large'), async (open) => {
    const { page, frame, time } = await open('tokens');
    const press = (key) => time(() => page.keyboard.press(key), '.tks-count');
    await frame.getByRole('searchbox').focus();
    early.push(await press(TYPED[0]));
    await press('Backspace');
    for (let round = 0; round < runs; round++) {
      for (const key of KEYS) {
        await pause(120);
        samples.push(await press(key));
      }
    }
  });
  const row = summarize(samples);
  return {
    rows: { keystroke: row, 'right after the page loads': summarize(early) },
    targets: [{ label: 'milliseconds from key to paint', value: row.paintedMs, limit: 33 }],
  };
}
