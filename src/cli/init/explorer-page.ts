import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import picomatch from 'picomatch';
import { relativePath } from '../../sources/index.ts';
import { isTaken } from './changes.ts';
import { ownFiles } from './own-files.ts';
import type { Script } from './script.ts';

export const PAGE_TITLE = 'Design tokens/Explorer';

export const PAGE = `import { Meta } from '@storybook/addon-docs/blocks';
import { TokenExplorer } from 'tokenscope/blocks';

<Meta title="${PAGE_TITLE}" />

# Design tokens

Values follow the theme in the toolbar. Select a token to see how to use it.

<TokenExplorer />
`;

/** Storybook's pattern for an entry of `stories` that names only a folder. */
const DEFAULT_FILES = '**/*.@(mdx|stories.@(js|jsx|mjs|ts|tsx))';

/** The entries of `stories` that are written out, as globs from Storybook's folder. */
export function storyGlobs(main: Script): string[] {
  return (main.list('stories')?.elements ?? []).flatMap((element) => {
    const node = element && main.follow(element);
    if (node?.type === 'ObjectExpression') {
      const directory = main.stringOf(main.property(node, 'directory'));
      const given = main.property(node, 'files');
      const files = given ? main.stringOf(given) : DEFAULT_FILES;
      return directory && files ? posix.join(directory, files) : [];
    }
    const entry = main.stringOf(node);
    if (entry === undefined) return [];
    const isFolder = !picomatch.scan(entry).isGlob && !posix.extname(entry);
    return isFolder ? posix.join(entry, DEFAULT_FILES) : entry;
  });
}

/** Where the explorer page is or should go, and whether `globs` pick it up there. */
export async function placePage(root: string, configDir: string, globs: string[]) {
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const matches = picomatch(wanted, { ignore });
  const isListed = (path: string) => matches(relativePath(configDir, path));
  const isExplorer = (path: string) =>
    existsSync(path) && readFileSync(path, 'utf8').includes('<TokenExplorer');

  const bases = wanted.map((glob) => resolve(configDir, picomatch.scan(glob).base));
  const fallback = resolve(
    configDir,
    existsSync(join(configDir, '../src')) ? '../src' : '..',
    'stories',
  );
  const folders = [
    ...bases.map((base) => join(base, 'stories')).filter((folder) => existsSync(folder)),
    ...bases.flatMap((base) => [base, join(base, 'stories'), join(base, 'docs')]),
    fallback,
  ].filter(
    (folder) => folder === fallback || !/^\.\.|node_modules/.test(relativePath(root, folder)),
  );
  const placesIn = (folder: string) =>
    ['Tokens.mdx', 'TokenExplorer.mdx', 'Tokens.docs.mdx'].map((name) => join(folder, name));
  const places = folders.flatMap(placesIn);

  const pages = (await ownFiles(root, ['mdx'])).map((file) => join(root, file));
  const existing = [...pages, ...places].filter(isListed).find(isExplorer);
  const path =
    existing ??
    places.find((place) => isListed(place) && !isTaken(place)) ??
    placesIn(fallback).find((place) => !isTaken(place) || isExplorer(place));
  return path === undefined ? undefined : { path, isNew: !isTaken(path), isListed: isListed(path) };
}
