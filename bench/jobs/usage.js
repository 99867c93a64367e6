import { EventEmitter, once } from 'node:events';
import { appendFileSync, readdirSync } from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';

const fs = createRequire(import.meta.url)('node:fs');

/** Has the preset serve a project's usage, as it does in `storybook dev`, and then saves one file. */
export async function run(root) {
  const { experimental_devServer } = await import('../../dist/preset.js');
  const entries = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.stories.tsx'))
    .flatMap((file) =>
      ['Plain', 'Large'].map((name) => ({
        type: 'story',
        id: file + name,
        name,
        exportName: name,
        importPath: join(root, 'src', file),
      })),
    );
  const channel = new EventEmitter();
  const presets = { apply: async () => ({ getIndex: async () => ({ entries }) }) };
  const handlers = [];
  experimental_devServer(
    { use: (handler) => handlers.push(handler) },
    { configDir: join(root, '.storybook'), presets, channel },
  );
  const fetchReport = () =>
    new Promise((end) => {
      const response = { setHeader: () => ({ end }) };
      const pass = (index) =>
        handlers[index]({ url: '/tokenscope-usage.json' }, response, () => pass(index + 1));
      pass(0);
    });
  const timed = async (work) => {
    const start = performance.now();
    return [await work(), performance.now() - start];
  };

  const [text, indexMs] = await timed(fetchReport);
  // The watcher starts once the first report is sent.
  await pause(3000);
  const read = new Set();
  const { readFileSync } = fs;
  fs.readFileSync = (path, ...rest) => (read.add(path), readFileSync(path, ...rest));
  syncBuiltinESMExports();
  const [, saveMs] = await timed(async () => {
    appendFileSync(join(root, 'src/C1/C1.css'), 'a { color: var(--color-1) }\n');
    await once(channel, 'tokenscope/usage-outdated');
    await fetchReport();
  });
  setTimeout(() => process.exit());
  return {
    indexMs,
    saveMs,
    filesReadOnSave: read.size,
    uses: JSON.parse(text).places.length,
    reportKiB: text.length / 1024,
  };
}
