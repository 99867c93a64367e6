import { serveBuild } from '../browser/projects.js';
import { summarize, visit } from '../browser/visit.js';

export const title = "open a static Storybook at Primer's full table, and at a blank MDX page";

export async function run({ runs }) {
  const loads = { tokens: [], blank: [] };
  await visit(await serveBuild('primer'), async (open) => {
    for (let round = 0; round < runs * 2; round++) {
      for (const [name, samples] of Object.entries(loads)) {
        const { page, load } = await open(name);
        samples.push(load);
        await page.close();
      }
    }
  });
  const [table, blank] = Object.values(loads).map(summarize);
  const value = table.paintedMs / blank.paintedMs;
  return {
    rows: { table, blank },
    targets: [{ label: "times the blank page's time to paint", value, limit: 1.1 }],
  };
}
