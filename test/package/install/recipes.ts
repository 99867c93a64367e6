import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REPOSITORY } from '../../support/storybook-process.ts';

/** Writes each example under a heading of a docs page to the file that its first comment names. */
export function writeRecipe(root: string, page: string, heading: string): void {
  const text = readFileSync(join(REPOSITORY, 'docs', page), 'utf8');
  const section = text.split(/^#+ /m).find((one) => one.startsWith(`${heading}\n`)) ?? '';
  const files = [...section.matchAll(/^```\w+\n((?:---\n)?(?:\/\/|<!--) (\S+)[^]*?)^```/gm)];
  if (files.length === 0) throw new Error(`docs/${page} has no recipe under "${heading}".`);
  for (const [, code, file] of files) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), code);
  }
}
