import { relative, resolve, sep } from 'node:path';
import { isGenerated } from '../files/generated-file.ts';
import type { FileLoader } from '../files/loader.ts';
import { EXTENSIONS, parserOf } from '../files/parsers/index.ts';

export interface Expanded {
  paths: string[];
  /** Set where a folder or a glob found them, so that some may be no token files at all. */
  folder?: string;
}

const IGNORED = ['**/node_modules/**'];

export async function expandGlob(
  folder: string,
  pattern: string,
  source: string,
  loader: FileLoader,
) {
  const [{ glob }, { default: picomatch }] = await Promise.all([
    import('tinyglobby'),
    import('picomatch'),
  ]);
  const isMatch = picomatch(pattern, { nocase: true, ignore: IGNORED });
  const matches = (path: string) =>
    parserOf(path) !== undefined && isMatch(relative(folder, path).split(sep).join('/'));
  loader.folders.push({ path: folder, matches });
  const found = await glob(pattern, { cwd: folder, ignore: IGNORED, caseSensitiveMatch: false });
  const paths = found
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((path) => resolve(folder, path))
    .filter((path) => parserOf(path) && !isGenerated(path));
  if (paths.length === 0) {
    const looked = `Looked for ${pattern} in ${loader.relative(folder)}/, ending in ${EXTENSIONS.join(', ')}.`;
    const message = `"${source}" matches no token file. ${looked} Correct the path, or add a file.`;
    loader.report({
      severity: 'error',
      code: 'no-match',
      message,
      file: loader.relative(folder),
    });
  }
  return { paths, folder: loader.relative(folder) };
}
