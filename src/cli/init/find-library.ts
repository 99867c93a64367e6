// Tokens that come from an installed library, which a team's stylesheet or its preview loads.

import { join, posix } from 'node:path';
import { type FileCache, isInstalled, languageOf, load } from '../../sources/index.ts';
import { pathsOf } from '../../tokens/query.ts';
import { DataFiles } from './data-files.ts';
import { ownFiles } from './own-files.ts';
import { type Candidate, textOf } from './recognise.ts';
import { storybookFile } from './set-up-storybook.ts';

/** The project in which `init` looks for tokens. */
export interface Searched {
  root: string;
  storybookFolder: string;
  /** Shared by all loads, so that a stylesheet is compiled once. */
  cache: FileCache;
}

/** Each one is compiled, which may take seconds. */
const MOST_TRIED = 4;
/** A reset or a widget's stylesheet has fewer tokens than this. */
const LEAST_OF_LIBRARY = 20;

const IMPORTED_SHEET = /^\s*import\s+["']([^"'.][^"']*\.(?:css|s[ac]ss|less))["']/gm;

/** The team's stylesheets that nothing else need import, each with the lines that load other files. */
async function entriesIn(root: string) {
  const files = await ownFiles(root, ['css', 'scss', 'sass', 'less']);
  return files
    .filter((file) => !/(^|\/)_[^/]*$|\.module\./.test(file))
    .map((file) => ({
      file,
      imports: textOf(join(root, file)).match(/@(import|use|forward)\b.*/g) ?? [],
    }))
    .filter(({ imports }) => imports.length > 0);
}

/** The stylesheets of packages that Storybook's preview imports, in their order. */
function sheetsOfPreview(folder: string): string[] {
  const preview = storybookFile(folder, 'preview');
  const text = preview ? textOf(preview) : '';
  return [...text.matchAll(IMPORTED_SHEET)].flatMap(([, specifier]) => specifier ?? []);
}

/** How many tokens some sources give. None unless they load, and hold a library's tokens and all of `own`. */
async function sizeWithLibrary(tokens: string[], own: string[], root: string, cache: FileCache) {
  const loader = new DataFiles(root, cache);
  const { system } = await load({ tokens }, loader);
  const isWhole =
    own.every((file) => loader.paths.has(join(root, file))) &&
    system.data.documents.some(({ file }) => isInstalled(join(root, file))) &&
    !system.diagnostics.some(({ severity, path }) => severity === 'error' && !path);
  return isWhole ? pathsOf(system).length : 0;
}

/**
 * A team's variables often only adjust a library's, such as Bootstrap's, and a team may have none of
 * its own. What loads the library then has the whole system, with its themes.
 */
export async function withLibrary(
  found: Candidate | undefined,
  { root, storybookFolder, cache }: Searched,
): Promise<Candidate | undefined> {
  if (found && found.kind !== 'stylesheet' && found.kind !== 'Sass or Less') return found;
  const own = found?.files ?? [];
  const names = own.map((file) => posix.parse(file).name.replace(/^_/, ''));
  const loadsBoth = (imports: string[]) =>
    imports.length > 1 && imports.some((line) => names.some((name) => line.includes(name)));
  const entries = (await entriesIn(root))
    .filter(({ file, imports }) => !own.includes(file) && (!found || loadsBoth(imports)))
    .slice(0, MOST_TRIED)
    .map(({ file }) => [file]);
  const ofPreview = sheetsOfPreview(storybookFolder);
  if (ofPreview.length > 0 && found?.kind !== 'Sass or Less') entries.push([...ofPreview, ...own]);

  let best = found;
  for (const sources of entries) {
    const size = await sizeWithLibrary(sources, own, root, cache);
    if (size <= Math.max(best?.size ?? 0, found ? found.size * 2 : LEAST_OF_LIBRARY)) continue;
    const kind = found?.kind ?? (sources.some(languageOf) ? 'Sass or Less' : 'stylesheet');
    const tokens = sources.length === 1 ? sources[0] : sources;
    best = { kind, size, files: [...sources, ...own], config: { tokens } };
  }
  return best;
}
