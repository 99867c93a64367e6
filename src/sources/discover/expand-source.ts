import { existsSync, statSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import {
  adviceForMissing,
  findPath,
  inNodeModules,
  isRemote,
  remoteMessage,
} from '../files/find-path.ts';
import { isGenerated } from '../files/generated-file.ts';
import type { FileLoader } from '../files/loader.ts';
import { EXTENSIONS, parserOf } from '../files/parsers/index.ts';
import { packageEntry, tokenFolderIn } from './package-entry.ts';

export interface Expanded {
  paths: string[];
  /** Set where a folder or a glob found them, so that some may be no token files at all. */
  folder?: string;
}

const IGNORED = ['**/node_modules/**'];

async function expandGlob(folder: string, pattern: string, source: string, loader: FileLoader) {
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

/** The file or folder that a bare package name stands for, where that is not its main module. */
function inBarePackage(source: string, loader: FileLoader): string | undefined {
  const isBare =
    /^(@[\w.-]+\/)?\w[\w.-]*$/.test(source) && !existsSync(resolve(loader.cwd, source));
  const root = isBare ? inNodeModules(source, loader.cwd) : undefined;
  if (!root) return undefined;
  const entry = packageEntry(root);
  const folder = entry || findPath(source, loader.cwd) !== root ? undefined : tokenFolderIn(root);
  const inner = entry?.path ?? folder?.path;
  if (inner === undefined) return undefined;

  const chosen = posix.join(source, inner);
  const evidence =
    entry?.evidence ?? 'Its package.json names no token file, and the rest of it is built.';
  loader.ledger.guesses.push({
    about: 'source',
    choice: `${source} is read as ${chosen}`,
    evidence,
  });
  if (folder) {
    const others = folder.built
      .slice(0, 5)
      .map((path) => `"${source}/${path}"`)
      .join(', ');
    const message = `The package "${source}" names no token file, so only its folder ${inner} is read. To settle it, name the files instead: "${chosen}", or what is built from them, in ${others}.`;
    loader.report({
      severity: 'warning',
      code: 'guessed-source',
      message,
      file: loader.relative(root),
    });
  }
  return resolve(root, inner);
}

/** The files that a path, folder, glob or package specifier stands for, in natural order. */
export async function expandSource(source: string, loader: FileLoader): Promise<Expanded> {
  if (isRemote(source)) {
    loader.report({ severity: 'error', code: 'remote-reference', message: remoteMessage(source) });
    return { paths: [] };
  }
  // A name such as "tokens (old)" is a glob only if nothing has that name.
  const path = inBarePackage(source, loader) ?? findPath(source, loader.cwd);
  if (path)
    return statSync(path).isDirectory()
      ? expandGlob(path, '**/*', source, loader)
      : { paths: [path] };

  const { default: picomatch } = await import('picomatch');
  const { isGlob, base, glob } = picomatch.scan(source);
  if (isGlob)
    return expandGlob(
      findPath(base, loader.cwd) ?? resolve(loader.cwd, base),
      glob,
      source,
      loader,
    );

  const missing = resolve(loader.cwd, source);
  if (parserOf(missing) === undefined) return expandGlob(missing, '**/*', source, loader);
  if (loader.noteMissing(missing)) return { paths: [missing] };
  const message = `The file does not exist. ${adviceForMissing(missing)}`;
  loader.report({
    severity: 'error',
    code: 'missing-file',
    message,
    file: loader.relative(missing),
  });
  return { paths: [] };
}
