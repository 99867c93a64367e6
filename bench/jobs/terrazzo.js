import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig, parse } from '@terrazzo/parser';

/** Loads a resolver and resolves every theme. Terrazzo neither lints nor writes CSS here. */
export async function run(path) {
  const filename = pathToFileURL(path);
  const { resolver } = await parse([{ filename, src: readFileSync(path, 'utf8') }], {
    config: defineConfig({}, { cwd: new URL('.', filename) }),
    skipLint: true,
  });
  const themes = resolver.listPermutations();
  let values = 0;
  for (const theme of themes) values += Object.keys(resolver.apply(theme)).length;
  return { themes: themes.length, values };
}
