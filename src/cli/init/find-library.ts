// Tokens that come from an installed library, which a team's stylesheet or its preview loads.
import { join, posix } from 'node:path';
import { type FileCache, findPath, isInstalled, load, relativePath } from '../../sources/index.ts';
import { languageOf } from '../../text/style-files.ts';
import { diagnosticText, isFileError } from '../../tokens/checks.ts';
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
/** A reset or a widget's stylesheet has fewer tokens than this. A small library is known by its themes. */
const LEAST_OF_LIBRARY = { plain: 20, themed: 10 };

const IMPORTED_SHEET = /^\s*import\s+["']([^"']+\.(?:css|s[ac]ss|less))["']/gm;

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
function sheetsOfPreview({ root, storybookFolder }: Searched): string[] {
  const preview = storybookFile(storybookFolder, 'preview');
  const text = preview ? textOf(preview) : '';
  return [...text.matchAll(IMPORTED_SHEET)].flatMap(([, specifier = '']) => {
    if (!specifier.startsWith('.')) return specifier;
    const path = join(storybookFolder, specifier);
    return isInstalled(path) ? relativePath(root, path) : [];
  });
}

/** What some sources give. Their size is 0 unless they load, and hold a library's tokens and all of `own`. */
async function tryOut(tokens: string[], own: string[], { root, cache }: Searched) {
  const loader = new DataFiles(root, cache);
  const { system } = await load({ tokens }, loader);
  const error = system.diagnostics.find(isFileError);
  const readsAll = own.every((file) => loader.paths.has(join(root, file)));
  const hasLibrary = system.data.documents.some(({ file }) => isInstalled(join(root, file)));
  const idle = system.diagnostics.flatMap(({ code, file }) =>
    code === 'skipped-file' && file ? join(root, file) : [],
  );
  return {
    size: readsAll && hasLibrary && !error ? pathsOf(system).length : 0,
    least: LEAST_OF_LIBRARY[system.axes.length > 0 ? 'themed' : 'plain'],
    error: readsAll ? error : undefined,
    needed: tokens.filter((source) => !idle.includes(findPath(source, root) ?? '')),
  };
}

/**
 * A team's variables often only adjust a library's, such as Bootstrap's, and a team may have none of
 * its own. What loads the library then has the whole system, with its themes.
 */
export async function withLibrary(
  found: Candidate | undefined,
  searched: Searched,
): Promise<Candidate | undefined> {
  const { root } = searched;
  if (found && found.kind !== 'stylesheet' && found.kind !== 'Sass or Less') return found;
  const own = found?.files ?? [];
  const names = own.map((file) => posix.parse(file).name.replace(/^_/, ''));
  const loadsBoth = (imports: string[]) =>
    imports.length > 1 && imports.some((line) => names.some((name) => line.includes(name)));
  const entries = (await entriesIn(root))
    .filter(({ file, imports }) => !own.includes(file) && (!found || loadsBoth(imports)))
    .slice(0, MOST_TRIED)
    .map(({ file }) => [file]);
  const ofPreview = sheetsOfPreview(searched);
  if (ofPreview.length > 0 && found?.kind !== 'Sass or Less') entries.push([...ofPreview, ...own]);

  let best = found;
  for (const sources of entries) {
    const { size, least, error, needed } = await tryOut(sources, own, searched);
    if (error && found && best === found)
      best = {
        ...found,
        note: `Name ${sources.join(' and ')} in "tokens" once it loads, as it may have a library's tokens and themes too. It fails at ${diagnosticText(error)}`,
      };
    if (size <= Math.max(best?.size ?? 0, found ? found.size * 2 : least)) continue;
    const kind = found?.kind ?? (sources.some(languageOf) ? 'Sass or Less' : 'stylesheet');
    const tokens = needed.length === 1 ? needed[0] : needed;
    best = { kind, size, files: [...sources, ...own], config: { tokens } };
  }
  return best;
}
