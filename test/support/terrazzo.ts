import { readFile } from 'node:fs/promises';
import { defineConfig, parse } from '@terrazzo/parser';

/** Vendor extensions hold no values, but most of Primer's bytes and so of Terrazzo's time. */
async function readWithoutExtensions(file: URL): Promise<string> {
  const json: unknown = JSON.parse(await readFile(file, 'utf8'));
  return JSON.stringify(json, (key, value: unknown) => (key === '$extensions' ? undefined : value));
}

/** Every theme of a resolver with its tokens, according to `@terrazzo/parser`. */
export async function terrazzoThemes(filename: URL) {
  const { resolver } = await parse([{ filename, src: await readFile(filename, 'utf8') }], {
    config: defineConfig({}, { cwd: new URL('.', filename) }),
    req: readWithoutExtensions,
    skipLint: true,
  });
  const themes = resolver.listPermutations?.() ?? [];
  return themes.map((theme) => ({ theme, tokens: resolver.apply(theme) }));
}
