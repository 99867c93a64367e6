import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import {
  type GlobFolder,
  isGenerated,
  isInstalled,
  relativePath,
  type TokenscopeConfig,
} from '../sources/index.ts';
import { type IndexedFile, scanFile, stampOf } from './files/indexed-file.ts';
import { ImportResolver } from './files/resolve.ts';
import { packagesHolding, realPath, type Scope, scopeOf } from './files/scope.ts';
import { isCode, isStylesheet } from './scan/scan.ts';

/** How long it works before it lets a server answer its requests. */
const SLICE_MS = 10;

/** What to index. */
export interface Request {
  config: Pick<TokenscopeConfig, 'usage' | 'sass' | 'less'>;
  /** The absolute paths of the token files. */
  sources: readonly string[];
  /** Absolute paths of other files to read, though the config may not list them. */
  extra: readonly string[];
}

/** A project's code: what the config lists, and what that imports. It reads a file again only when that has changed. */
export class CodeIndex {
  /** By real path. */
  files: ReadonlyMap<string, IndexedFile> = new Map();
  /** The files that the last refresh read. */
  read: string[] = [];
  readonly root: string;
  private layout: { key: string; scope: Scope; resolver: ImportResolver } | undefined;
  private readonly generated = new Map<string, boolean>();

  constructor(root: string) {
    this.root = realPath(root) ?? root;
  }

  /** Brings the index up to date. Told which files were `saved`, it looks at no others. */
  async refresh({ config, sources, extra }: Request, saved?: readonly string[]): Promise<void> {
    const { root, files: before } = this;
    const packages = packagesHolding(root, sources);
    const key = JSON.stringify([config.usage, config.sass, config.less, packages]);
    const isMoved =
      key !== this.layout?.key ||
      !saved ||
      saved.some((path) => !before.has(path) || !existsSync(path));
    if (isMoved || !this.layout) {
      const folders = ['.', ...(config.sass?.loadPaths ?? []), ...(config.less?.paths ?? [])];
      const resolver = new ImportResolver(folders.map((folder) => resolve(root, folder)));
      this.layout = { key, scope: await scopeOf(root, packages, config.usage), resolver };
      this.generated.clear();
    }
    const { scope, resolver } = this.layout;
    const changed = saved && new Set(saved);
    const files = new Map<string, IndexedFile>();
    const read: string[] = [];
    const wanted = new Set([
      ...scope.listed,
      ...[...sources, ...extra].flatMap((path) => (isCode(path) && realPath(path)) || []),
    ]);
    let pause = performance.now() + SLICE_MS;

    for (const path of wanted) {
      let file = before.get(path);
      const isStale = !file || (changed ? changed.has(path) : file.stamp !== stampOf(path));
      if (!file || isStale || isMoved) {
        const name = relativePath(root, path);
        const scanned = file && !isStale ? file : await scanFile(path, name);
        const targets = new Map(
          [...scanned.code.specifiers].map((one) => [one, resolver.resolve(path, one)]),
        );
        const standing = scanned.generated ? 'aside' : scope.standingOf(path);
        file = { ...scanned, path, file: name, standing, targets };
        if (isStale) read.push(name);
      }
      files.set(path, file);
      for (const target of file.targets.values())
        if (target && !wanted.has(target) && this.isFollowed(target)) wanted.add(target);
      if (performance.now() > pause) {
        await setImmediate();
        pause = performance.now() + SLICE_MS;
      }
    }
    this.files = files;
    this.read = read;
  }

  /** Of a package, only stylesheets and the modules that we wrote are read. */
  private isFollowed(path: string): boolean {
    if (!isCode(path)) return false;
    if (!isInstalled(path) || isStylesheet(path)) return true;
    if (!this.generated.has(path)) this.generated.set(path, isGenerated(path));
    return this.generated.get(path) ?? false;
  }

  /** The files and the folders whose change can change the index. */
  inputs(): { paths: Set<string>; folders: GlobFolder[] } {
    const { root, layout, files } = this;
    const settings = ['.gitignore', 'tsconfig.json'].map((name) => join(root, name));
    const paths = new Set([...settings, ...[...files.keys()].filter((path) => !isInstalled(path))]);
    return { paths, folders: layout?.scope.folders ?? [] };
  }
}
