// Options such as `formats` name files by paths, folders and globs. This reads those, and writes them.
import { posix } from 'node:path';
import { groupBy } from '../../data/collections.ts';
import { isInside } from './source.ts';

/** A file in a package is also known by its specifier, wherever the package is installed. */
const specifierOf = (file: string) => file.replace(/^(.*\/)?node_modules\//, '');

/** Tests a project-relative file against paths, folders and globs. */
export async function fileMatcher(
  patterns: string | readonly string[],
): Promise<(file: string) => boolean> {
  const list = [patterns].flat().map((pattern) => pattern.replace(/^\.\//, ''));
  if (list.length === 0) return () => false;
  const { default: picomatch } = await import('picomatch');
  const globs = list.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]);
  const matches = picomatch(globs, { dot: true, nocase: true });
  return (file) => [file, specifierOf(file)].some((name) => list.includes(name) || matches(name));
}

const escaped = (path: string) => path.replace(/[()[\]{}*?!+|]/g, '\\$&');

/**
 * Few patterns that match `files` and none of `others`. A file that was found in a `folder` gets the
 * widest glob inside that folder, so that files which are added later are covered too.
 */
export function globsFor(
  files: readonly { file: string; folder?: string }[],
  others: readonly string[],
): string[] {
  const byEnding = groupBy(others, (file) => posix.extname(file).toLowerCase());
  const patterns = files.map(({ file, folder }) => {
    const ending = posix.extname(file);
    const rivals = byEnding.get(ending.toLowerCase()) ?? [];
    const above: string[] = [];
    for (
      let at = posix.dirname(file);
      folder !== undefined && (at === folder || isInside(at, folder));
      at = posix.dirname(at)
    ) {
      above.unshift(at);
      if (at === folder) break;
    }
    const widest = above.find((at) => !rivals.some((rival) => isInside(rival, at)));
    const own = above.at(-1);
    const glob = (at: string, rest: string) =>
      (at === '.' ? '' : `${escaped(specifierOf(at))}/`) + rest + ending;
    if (widest !== undefined) return glob(widest, '**/*');
    const isAlone = own !== undefined && !rivals.some((rival) => posix.dirname(rival) === own);
    return isAlone ? glob(own, '*') : escaped(specifierOf(file));
  });
  return [...new Set(patterns)];
}
