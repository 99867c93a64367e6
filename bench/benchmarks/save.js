import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { serveDev } from '../browser/projects.js';
import { FIRST_ROW, summarize, visit } from '../browser/visit.js';

export const title = "save Primer's base colours in dev, with the full table open";

export async function run({ runs }) {
  const server = await serveDev('primer');
  const samples = await visit(server, async (open) => {
    const file = join(server.root, 'github-primer/base/color/light/light.tokens.json');
    const tokens = JSON.parse(readFileSync(file, 'utf8'));
    const { time } = await open('tokens');
    const saves = [];
    for (let red = 16; saves.length < runs * 3; red++) {
      await pause(1000);
      const hex = `#${(red % 256).toString(16).padStart(2, '0')}0000`;
      const components = [(red % 256) / 255, 0, 0];
      tokens.base.color.black.$value = { colorSpace: 'srgb', components, hex };
      const text = JSON.stringify(tokens, null, 2);
      const save = () => {
        const start = Date.now();
        writeFileSync(file, text);
        return start;
      };
      saves.push(await time(save, FIRST_ROW, hex));
    }
    return saves;
  });
  const row = summarize(samples);
  return {
    rows: { save: row },
    targets: [{ label: 'milliseconds from save to paint', value: row.paintedMs, limit: 300 }],
  };
}
