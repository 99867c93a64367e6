import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import postcss from 'postcss';

/** Reads and parses each script and stylesheet in a folder. */
export function run(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) =>
    /\.(tsx?|css)$/.test(file),
  );
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8');
    if (file.endsWith('.css')) postcss.parse(text);
    else parse(text, { sourceType: 'module', plugins: ['typescript', 'jsx'] });
  }
  return { files: files.length };
}
