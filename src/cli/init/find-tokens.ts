import { join, posix } from 'node:path';
import { groupBy } from '../../data/collections.ts';
import { expandSource, EXTENSIONS, isOtherToolsFile, relativePath } from '../../sources/index.ts';
import { isStyleFile } from '../../text/style-files.ts';
import { DataFiles, isModule } from './data-files.ts';
import { type Searched, withLibrary } from './find-library.ts';
import { ownFiles } from './own-files.ts';
import { workspacePackages } from './packages.ts';
import {
  type Candidate,
  KINDS,
  recognise,
  type Recognised,
  STUDIO_SETTINGS,
  TAILWIND_CONFIG,
} from './recognise.ts';

const TOKEN_FOLDER = /tokens?$|^(figma|variables|properties)$/i;

const isWithin = (folder: string, file: string) => file.startsWith(`${folder}/`);
const isData = (file: string) => !isModule(file) && !isStyleFile(file) && !isOtherToolsFile(file);
const holdsData = ({ kind }: Recognised) => kind === 'token files' || kind === 'plain data';

/** The outermost folder above a file whose name says that it is for tokens. */
function namedFolder(file: string): string | undefined {
  const names = file.split('/').slice(0, -1);
  const index = names.findIndex((name) => TOKEN_FOLDER.test(name));
  return index < 0 ? undefined : names.slice(0, index + 1).join('/');
}

function commonFolder(files: string[]): string {
  let folder = posix.dirname(files[0] ?? '');
  while (folder !== '.' && !files.every((file) => isWithin(folder, file)))
    folder = posix.dirname(folder);
  return folder;
}

/**
 * The shortest source that means just these files. A folder or glob beats a list: it takes in files
 * that are added later, and lets `light` and `dark` files become an axis.
 */
async function sourceFor(files: string[], root: string): Promise<string | string[]> {
  const [first = ''] = files;
  const folder = commonFolder(files);
  if (files.length === 1 && !namedFolder(first)) return first;
  const ending = posix.extname(first);
  const names = files.map((file) => posix.relative(folder, file));
  const globs = ['', `**/*${ending}`, `*${ending}`, `**/*.tokens${ending}`, `*.tokens${ending}`];
  if (files.length > 1) globs.push(`{${names.join(',')}}`);
  for (const source of globs.map((glob) => posix.join(folder, glob))) {
    if (folder === '.' && (source === '.' || source.startsWith('**'))) continue;
    const loader = new DataFiles(root);
    const { paths } = await expandSource(source, loader);
    const isSame = paths.every((path) => files.includes(loader.relative(path)));
    if (isSame && paths.length === files.length) return source;
  }
  return files.length === 1 ? first : files;
}

/** Files that belong together share a key. */
function groupKey(found: Recognised, all: Recognised[]): string {
  const { file, kind } = found;
  const named = namedFolder(file);
  if (kind === 'resolver') return file;
  if (kind === 'Sass or Less') return `${kind} ${named ?? posix.dirname(file)}`;
  if (kind === 'theme object') return `${kind} ${file}`;
  if (!holdsData(found)) return `${kind} ${named ?? file}`;
  const synced = all
    .filter((other) => STUDIO_SETTINGS.test(other.file))
    .map((other) => posix.dirname(other.file))
    .find((folder) => isWithin(folder, file));
  const home = synced ?? named;
  if (home !== undefined) return home;
  const folders = all
    .filter((other) => other.kind === kind)
    .map((other) => posix.dirname(other.file));
  const above = folders.filter((folder) => isWithin(folder, file));
  return `${kind} ${above.sort((a, b) => a.length - b.length)[0] ?? '.'}`;
}

/** Each set of tokens among a folder's own files. */
async function findIn(root: string): Promise<Candidate[]> {
  const loader = new DataFiles(root);
  const files = await ownFiles(
    root,
    EXTENSIONS.map((extension) => extension.slice(1)),
  );
  const all: Recognised[] = [];
  for (const file of files) {
    const found = await recognise(file, loader);
    if (found) all.push(found);
  }
  const groups = groupBy(all, (found) => groupKey(found, all));

  const ranked = [];
  for (const [key, group] of groups) {
    const kind = KINDS.find((name) => group.some((found) => found.kind === name)) ?? 'module';
    const own = group.map(({ file }) => file);
    // In a folder for tokens, a file of nothing but aliases or numbers is one of them too.
    const quiet = files.filter(
      (file) =>
        isWithin(key, file) &&
        isWithin(commonFolder(own), file) &&
        isData(file) &&
        !all.some((found) => found.file === file),
    );
    const members = [...own, ...quiet];
    const config =
      kind === 'resolver' ? { resolver: key } : { tokens: await sourceFor(members, root) };
    const size = group.reduce((sum, found) => sum + found.size, 0);
    ranked.push({ kind, files: members, config, size });
  }
  return ranked;
}

/** Those in the workspace's packages that a project depends on. Their sources are paths, which lead to another checkout's own copy too. */
async function findInWorkspace(root: string): Promise<Candidate[]> {
  const found: Candidate[] = [];
  for (const { name, folder } of workspacePackages(root)) {
    const named = (path: string) => posix.join(relativePath(root, folder), path);
    const own = await findIn(folder);
    // Its tokens may all be built, and then its package.json says where they are.
    if (own.length === 0 && TOKEN_FOLDER.test(posix.basename(name)))
      found.push({ kind: 'plain data', size: 0, files: [], config: { tokens: name } });
    for (const { kind, files, config, size } of own) {
      const { resolver, tokens = [] } = config;
      found.push({
        kind,
        size,
        files: files.map((file) => relativePath(root, join(folder, file))),
        config: resolver
          ? { resolver: named(resolver) }
          : { tokens: typeof tokens === 'string' ? named(tokens) : tokens.map(named) },
      });
    }
  }
  return found;
}

/** Each set of tokens in a project or its workspace, the likeliest first. None of their code is run. */
export async function findTokens(searched: Searched): Promise<Candidate[]> {
  const { root } = searched;
  const own = await findIn(root);
  const taken = new Set(own.flatMap(({ files }) => files));
  const linked = (await findInWorkspace(root)).filter(
    ({ files }) => !files.some((file) => taken.has(file)),
  );
  const ranked = [...own, ...linked].sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || b.size - a.size,
  );
  const [first, ...rest] = ranked;
  const best = await withLibrary(first, searched);
  return best ? withTailwindConfig(best, rest) : [];
}

/** A Tailwind 3 config gives utilities to a stylesheet's variables, and adds tokens of its own, so the two go together. */
function withTailwindConfig(best: Candidate, rest: Candidate[]): Candidate[] {
  const config = rest.find(({ files: [file = ''] }) => TAILWIND_CONFIG.test(file));
  if (!config || best.kind !== 'stylesheet') return [best, ...rest];
  const tokens = [best.config.tokens ?? [], config.files].flat();
  return [
    { ...best, files: [...best.files, ...config.files], config: { tokens } },
    ...rest.filter((other) => other !== config),
  ];
}
