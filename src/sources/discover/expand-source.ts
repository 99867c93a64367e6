import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { adviceForMissing, findPath, isRemote, remoteMessage } from '../files/find-path.ts';
import type { FileLoader } from '../files/loader.ts';
import { parserOf } from '../files/parsers/index.ts';
import { type Expanded, expandGlob } from './expand-glob.ts';
import { expandPackage } from './expand-package.ts';

/** The files that a path, folder, glob or package specifier stands for, in natural order. */
export async function expandSource(source: string, loader: FileLoader): Promise<Expanded> {
  if (isRemote(source)) {
    loader.report({ severity: 'error', code: 'remote-reference', message: remoteMessage(source) });
    return { paths: [] };
  }
  const inPackage = await expandPackage(source, loader);
  if (inPackage) return inPackage;

  // A name such as "tokens (old)" is a glob only if nothing has that name.
  const path = findPath(source, loader.cwd);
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
