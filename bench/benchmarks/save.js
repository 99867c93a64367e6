import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { floorCss, serveDev } from '../browser/projects.js';
import { FIRST_ROW, summarize, timesFloor, visit } from '../browser/visit.js';

export const title = "save Primer's base colours in dev, with the full table open";

const save = (file, text) => () => {
  const start = Date.now();
  writeFileSync(file, text);
  return start;
};

export async function run({ runs }) {
  const server = await serveDev('primer');
  const [saves, floors] = [[], []];
  await visit(server, async (open) => {
    const file = join(server.root, 'github-primer/base/color/light/light.tokens.json');
    const tokens = JSON.parse(readFileSync(file, 'utf8'));
    const { time } = await open('tokens');
    for (let red = 16; saves.length < runs * 3; red++) {
      const hex = `#${(red % 256).toString(16).padStart(2, '0')}0000`;
      const components = [(red % 256) / 255, 0, 0];
      tokens.base.color.black.$value = { colorSpace: 'srgb', components, hex };
      await pause(1000);
      saves.push(await time(save(file, JSON.stringify(tokens, null, 2)), FIRST_ROW, hex));
      await pause(1000);
      const saveCss = save(join(server.root, 'floor.css'), floorCss(hex));
      floors.push(await time(saveCss, 'style[data-vite-dev-id$="floor.css"]', hex));
    }
  });
  const [row, floor] = [saves, floors].map(summarize);
  return {
    rows: { 'token file': row, 'floor: a CSS file': floor },
    targets: [timesFloor('save to paint', row, floor, 2)],
  };
}
