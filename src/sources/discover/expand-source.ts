import { statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { containerOf, EXTENSIONS } from '../files/parsers/index.ts';
import { adviceForMissing, findPath, isRemote, remoteMessage } from '../files/find-path.ts';
import { isGenerated } from '../files/generated-file.ts';
import type { ProjectFiles } from '../files/project-files.ts';

export interface Expanded {
  paths: string[];
  /** Set where a folder or a glob found them, so that some may be no token files at all. */
  folder?: string;
}

const IGNORED = ['**/node_modules/**'];
const byName = new Intl.Collator('en', { numeric: true }).compare;

async function sweep(folder: string, pattern: string, source: string, project: ProjectFiles) {
  const [{ glob }, { default: picomatch }] = await Promise.all([
    import('tinyglobby'),
    import('picomatch'),
  ]);
  const isMatch = picomatch(pattern, { nocase: true, ignore: IGNORED });
  const matches = (path: string) =>
    containerOf(path) !== undefined && isMatch(relative(folder, path).split(sep).join('/'));
  project.folders.push({ path: folder, matches });
  const found = await glob(pattern, { cwd: folder, ignore: IGNORED, caseSensitiveMatch: false });
  const paths = found
    .sort(byName)
    .map((path) => resolve(folder, path))
    .filter((path) => containerOf(path) && !isGenerated(path));
  if (paths.length === 0) {
    const looked = `Looked for ${pattern} in ${project.relative(folder)}/, ending in ${EXTENSIONS.join(', ')}.`;
    const message = `"${source}" matches no token file. ${looked} Correct the path, or add a file.`;
    project.report({
      severity: 'error',
      code: 'no-match',
      message,
      file: project.relative(folder),
    });
  }
  return { paths, folder: project.relative(folder) };
}

/** The files that a path, folder, glob or package specifier stands for, in natural order. */
export async function expandSource(source: string, project: ProjectFiles): Promise<Expanded> {
  if (isRemote(source)) {
    project.report({ severity: 'error', code: 'remote-reference', message: remoteMessage(source) });
    return { paths: [] };
  }
  // A name such as "tokens (old)" is a glob only if nothing has that name.
  const path = findPath(source, project.cwd);
  if (path)
    return statSync(path).isDirectory() ? sweep(path, '**/*', source, project) : { paths: [path] };

  const { default: picomatch } = await import('picomatch');
  const { isGlob, base, glob } = picomatch.scan(source);
  if (isGlob)
    return sweep(findPath(base, project.cwd) ?? resolve(project.cwd, base), glob, source, project);

  const missing = resolve(project.cwd, source);
  if (containerOf(missing) === undefined) return sweep(missing, '**/*', source, project);
  if (project.miss(missing)) return { paths: [missing] };
  const message = `The file does not exist. ${adviceForMissing(missing)}`;
  project.report({
    severity: 'error',
    code: 'missing-file',
    message,
    file: project.relative(missing),
  });
  return { paths: [] };
}
