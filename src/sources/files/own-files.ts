// The files that a project's authors wrote.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Ignore } from 'ignore';
import { upFrom } from './packages.ts';
import { relativePath } from './read-text.ts';

/** Other people's code and build output, which not every project has git ignore. Hidden folders too, but for Storybook's. */
const FOREIGN =
  /^(node_modules|bower_components|dist|coverage|storybook-static|\.(?!storybook).*)$/;

export interface OwnFiles {
  /** The absolute path of each, in order. */
  list(): string[];
  /** Whether a file or folder inside the project is left out, be it there or not. */
  skips(path: string, isFolder: boolean): boolean;
}

/** The files under `root` that git does not ignore. It needs no git, and follows no links. */
export async function ownFilesIn(root: string): Promise<OwnFiles> {
  const { default: ignore } = await import('ignore');
  type Rules = { folder: string; rules: Ignore }[];
  const known = new Map<string, Rules>();

  /** The innermost file that has a say decides. */
  function ignores(all: Rules, path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of all) {
      const { ignored, unignored } = rules.test(relativePath(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  const inRepository = (folder: string) =>
    upFrom(folder).some((one) => existsSync(join(one, '.git')));

  function rulesIn(folder: string): Rules {
    let all = known.get(folder);
    if (all) return all;
    const isAbove = folder.length <= root.length;
    const isTop = isAbove && (existsSync(join(folder, '.git')) || !inRepository(folder));
    const outer = isTop ? [] : rulesIn(dirname(folder));
    const file = join(folder, '.gitignore');
    all = [
      ...(existsSync(file)
        ? [{ folder, rules: ignore({ allowRelativePaths: true }).add(readFileSync(file, 'utf8')) }]
        : []),
      // A project that lies in an ignored folder is no part of that repository.
      ...(isAbove && ignores(outer, folder, true) ? [] : outer),
    ];
    known.set(folder, all);
    return all;
  }

  const skipsEntry = (path: string, isFolder: boolean) =>
    (isFolder && FOREIGN.test(basename(path))) || ignores(rulesIn(dirname(path)), path, isFolder);

  function walk(folder: string): string[] {
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      // It has gone, or is not ours to read.
      return [];
    }
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink() || skipsEntry(path, entry.isDirectory())) return [];
      return entry.isDirectory() ? walk(path) : path;
    });
  }

  const skips = (path: string, isFolder: boolean): boolean =>
    path.length > root.length && (skips(dirname(path), true) || skipsEntry(path, isFolder));
  return { list: () => walk(root).sort(), skips };
}
