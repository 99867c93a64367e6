import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { dig, isJsonObject, type Json } from '../../data/json.ts';
import { kindOf } from '../files/find-path.ts';
import { manifestIn } from '../files/packages.ts';

/** What a bare package name stands for. `path` starts at the package. */
export interface PackageEntry {
  path: string;
  evidence: string;
}

const DATA_OR_CSS = /\.(json[c5]?|tokens|ya?ml|css)$/i;

/** The best first. */
const TOKEN_FILES = [
  /resolver\.json[c5]?$/i,
  /tokens?\b.*\.(json[c5]?|ya?ml)$|\.tokens$/i,
  /(tokens?|variables|vars)\b.*\.css$/i,
];

/** Each target in `exports`, after the subpath and the conditions that lead to it. */
function targetsIn(
  exported: Json | undefined,
  way: string[] = [],
): { way: string[]; path: string }[] {
  if (typeof exported === 'string') return [{ way, path: exported }];
  if (typeof exported !== 'object' || exported === null) return [];
  return Object.entries(exported).flatMap(([key, inner]) => targetsIn(inner, [...way, key]));
}

/** The token file or stylesheet that a package's manifest points at, if it points at one. */
export function packageEntry(folder: string): PackageEntry | undefined {
  const manifest = manifestIn(folder);
  const isUsable = (path: Json | undefined): path is string =>
    typeof path === 'string' &&
    DATA_OR_CSS.test(path) &&
    !/(^|\/)package\.json$|schema|custom-elements|manifest/i.test(path) &&
    kindOf(join(folder, path)) === 'file';
  const field = (name: string) => {
    const path = dig(manifest, [name]);
    return isUsable(path)
      ? { path, evidence: `The "${name}" field of its package.json names it.` }
      : undefined;
  };

  const all = targetsIn(dig(manifest, ['exports']));
  const targets = all
    .filter(({ path }) => isUsable(path))
    .sort((a, b) => a.path.length - b.path.length);
  const isMain = ({ way }: (typeof all)[number]) => way.every((key) => !key.startsWith('./'));
  const exported = (test: (target: (typeof all)[number]) => boolean) => {
    const path = targets.find(test)?.path;
    return path === undefined
      ? undefined
      : { path, evidence: 'The "exports" of its package.json list it.' };
  };
  const named = TOKEN_FILES.map((pattern) =>
    exported(
      ({ way, path }) => pattern.test(path) || pattern.test(`${way[0]}${posix.extname(path)}`),
    ),
  );
  const hasModule = all.some(isMain) || (isJsonObject(manifest) && 'main' in manifest);
  return [
    field('tokens'),
    field('designTokens'),
    exported((target) => isMain(target) && !target.way.includes('style')),
    field('main'),
    ...named,
    field('style'),
    exported(isMain),
    exported(() => !hasModule && targets.length === 1),
  ].find(Boolean);
}

/** Whether a package's manifest says that it defines custom elements. */
export function holdsComponents(folder: string): boolean {
  return dig(manifestIn(folder), ['customElements']) !== undefined;
}

const isFolder = (path: string) => kindOf(path) === 'folder';

/** In a package that also holds what is built from its tokens: their folder, and the built ones. */
export function tokenFolderIn(folder: string): { path: string; built: string[] } | undefined {
  const path = ['tokens', 'src/tokens', 'design-tokens'].find((name) =>
    isFolder(join(folder, name)),
  );
  const built = ['dist', 'build', 'lib']
    .filter((name) => isFolder(join(folder, name)))
    .flatMap((name) => {
      const inner = readdirSync(join(folder, name)).filter((entry) =>
        /^(css|json)$|tokens?|\.css$/i.test(entry),
      );
      return inner.length ? inner.map((entry) => `${name}/${entry}`) : name;
    });
  return path !== undefined && built.length ? { path, built } : undefined;
}
