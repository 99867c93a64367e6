import { extname } from 'node:path';
import { ownFilesIn, relativePath } from '../../sources/index.ts';

/** Folders that hold other people's code, build output or test data, and no tokens of the project's. */
const ASIDE = /(^|\/)(vendor|build|out|target|tests?|fixtures|__[^/]*__)\//;

/** The files with these extensions that the project's authors wrote, from its root. */
export async function ownFiles(root: string, extensions: string[]): Promise<string[]> {
  const files = (await ownFilesIn(root)).list().map((path) => relativePath(root, path));
  return files.filter(
    (file) =>
      extensions.includes(extname(file).slice(1).toLowerCase()) &&
      !ASIDE.test(file) &&
      !/(^|\/)\./.test(file),
  );
}
