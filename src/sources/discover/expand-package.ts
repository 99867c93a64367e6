import { existsSync, realpathSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { groupBy } from '../../data/collections.ts';
import { findPath, inNodeModules } from '../files/find-path.ts';
import type { FileLoader } from '../files/loader.ts';
import { parserOf } from '../files/parsers/index.ts';
import { relativePath } from '../files/read-text.ts';
import { isOtherToolsFile } from './detect.ts';
import { type Expanded, expandGlob } from './expand-glob.ts';
import { holdsComponents, packageEntry, tokenFolderIn } from './package-entry.ts';

/** A package holds its tokens in several forms, as a rule. Reading them all makes each collide with its copies. */
function warnOfCopies(
  source: string,
  root: string,
  paths: readonly string[],
  loader: FileLoader,
): void {
  const files = paths.filter((path) => !isOtherToolsFile(path));
  const kinds = groupBy(files, parserOf);
  if (kinds.size < 2) return;
  const rank = (path: string) =>
    Number(!/(index|tokens|variables|theme)\.\w+$/i.test(path)) * 1000 + path.length;
  const examples = [...kinds.values()].flatMap((own) =>
    own.toSorted((a, b) => rank(a) - rank(b)).slice(0, 1),
  );
  const names = examples.map((path) => `"${source}/${relativePath(root, path)}"`).join(' or ');
  const message = `The package "${source}" names no token file, so all ${files.length} of its files are read, which may be copies of one another. Name one file or folder instead, such as ${names}.`;
  loader.report({
    severity: 'warning',
    code: 'guessed-source',
    message,
    file: loader.relative(root),
  });
}

/** Its main module needs a browser, and exports no tokens. Its themes are stylesheets, as a rule. */
async function reportComponents(source: string, root: string, loader: FileLoader): Promise<void> {
  const { glob } = await import('tinyglobby');
  const sheets = await glob('**/*.css', { cwd: root, ignore: ['**/node_modules/**'] });
  const isBuilt = (path: string) => Number(path.startsWith('dist/'));
  const likely = sheets
    .filter((path) => /theme|token|variable/i.test(path))
    .sort((a, b) => isBuilt(b) - isBuilt(a) || a.length - b.length || (a < b ? -1 : 1))
    .slice(0, 4);
  const examples = likely.map((path) => `"${source}/${path}"`).join(', ');
  loader.report({
    severity: 'error',
    code: 'no-match',
    message: `The package "${source}" holds web components, and names no token file. Name its stylesheets or token files instead${examples && `, such as ${examples}`}.`,
    file: loader.relative(root),
  });
}

/** The files that a bare package name stands for. Nothing, if `source` is no such name. */
export async function expandPackage(
  source: string,
  loader: FileLoader,
): Promise<Expanded | undefined> {
  const isBare =
    /^(@[\w.-]+\/)?\w[\w.-]*$/.test(source) && !existsSync(resolve(loader.cwd, source));
  const root = isBare ? inNodeModules(source, loader.cwd) : undefined;
  if (!root) return undefined;
  const choose = (inner: string, evidence: string) => {
    loader.ledger.guesses.push({
      about: 'source',
      choice: `${source} is read as ${posix.join(source, inner)}`,
      evidence,
    });
    return resolve(root, inner);
  };

  const entry = packageEntry(root);
  if (entry) return { paths: [choose(entry.path, entry.evidence)] };
  if (holdsComponents(root)) {
    await reportComponents(source, root, loader);
    return { paths: [] };
  }
  const main = findPath(source, loader.cwd);
  if (main && main !== root) {
    choose(
      relativePath(realpathSync(root), main),
      'That is its main module, and its package.json names no token file.',
    );
    return { paths: [main] };
  }

  const folder = tokenFolderIn(root);
  if (!folder) {
    const expanded = await expandGlob(root, '**/*', source, loader);
    warnOfCopies(source, root, expanded.paths, loader);
    return expanded;
  }
  const others = folder.built
    .slice(0, 5)
    .map((path) => `"${source}/${path}"`)
    .join(', ');
  const message = `The package "${source}" names no token file, so only its folder ${folder.path} is read. To settle it, name the files instead: "${source}/${folder.path}", or what is built from them, in ${others}.`;
  loader.report({
    severity: 'warning',
    code: 'guessed-source',
    message,
    file: loader.relative(root),
  });
  return expandGlob(
    choose(folder.path, 'Its package.json names no token file, and the rest of it is built.'),
    '**/*',
    source,
    loader,
  );
}
