import { basename, dirname, join, resolve } from 'node:path';
import { dig } from '../../../data/json.ts';
import { inNodeModules, isRemote, kindOf } from '../../files/find-path.ts';
import { manifestIn } from '../../files/packages.ts';

export type Language = 'sass' | 'less';

/** The files that an import of `path` may mean, in the compiler's order. */
export function candidatesFor(language: Language, path: string): string[] {
  if (language === 'less') return /\.(less|css)$/i.test(path) ? [path] : [`${path}.less`, path];
  const withPartial = (file: string) => [file, join(dirname(file), `_${basename(file)}`)];
  if (/\.(s[ac]ss|css)$/i.test(path)) return withPartial(path);
  return [path, join(path, 'index')].flatMap((stem) =>
    ['.scss', '.sass', '.css'].flatMap((ending) => withPartial(stem + ending)),
  );
}

/** The stylesheet that a package's manifest names as its main one. */
function mainOf(language: Language, folder: string): string[] {
  const manifest = manifestIn(folder);
  return [['exports', '.', language], [language], ['style']]
    .map((keys) => dig(manifest, keys))
    .flatMap((field) => (typeof field === 'string' ? join(folder, field) : []));
}

/** The file that an import names: beside the file that has it, from one of the project's `folders`, or in a package. */
export function findImport(
  language: Language,
  specifier: string,
  importer: string,
  folders: readonly string[],
): string | undefined {
  if (isRemote(specifier) || specifier.startsWith('sass:')) return undefined;
  const folder = dirname(importer);
  const bare = specifier.replace(/^(~|pkg:)/, '');
  const [name = ''] = /^(@[^/]+\/)?[^/.][^/]*/.exec(bare) ?? [];
  const bases = [folder, ...folders];
  const local = bare === specifier ? bases.map((base) => resolve(base, specifier)) : [];
  const find = (paths: string[]) =>
    paths.flatMap((path) => candidatesFor(language, path)).find((path) => kindOf(path) === 'file');
  const nearby = find(local);
  if (nearby) return nearby;
  const root = name && bases.map((base) => inNodeModules(name, base)).find(Boolean);
  if (!root) return undefined;
  return find(
    bare === name ? [...mainOf(language, root), root] : [join(root, bare.slice(name.length))],
  );
}
