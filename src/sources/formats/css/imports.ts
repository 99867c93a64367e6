import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import valueParser from 'postcss-value-parser';
import { adviceForMissing, findPath, isRemote, remoteMessage } from '../../files/find-path.ts';
import type { FileLoader } from '../../files/loader.ts';
import type { SourceFile } from '../../files/source.ts';
import type { Block } from './block.ts';

export interface Import {
  specifier: string;
  /** Empty for a layer with no name. */
  layer?: string;
  supports?: string;
  media: string;
}

/** Frameworks and fonts, which an app's stylesheet imports for other things than its tokens. */
const NOT_TOKENS =
  /^(tailwindcss|tw-animate-css|shadcn\/tailwind\.css)$|^@fontsource|\/\/.*(font|typekit)/;

/** CSS Cascade 5, "Importing Style Sheets": a URL, then a layer, a feature test and media. */
export function parseImport(params: string): Import {
  const [url, ...rest] = valueParser(params).nodes.filter(({ type }) => type !== 'comment');
  const specifier = (url?.type === 'function' ? url.nodes[0] : url)?.value ?? '';
  const found: Import = { specifier, media: '' };
  for (const node of rest) {
    const name = node.value.toLowerCase();
    const inner = node.type === 'function' ? valueParser.stringify(node.nodes) : '';
    if (name === 'layer') found.layer = inner;
    else if (name === 'supports') found.supports = /^(\(|not\b)/.test(inner) ? inner : `(${inner})`;
    // Other functions, such as source() and theme(), are addressed to Tailwind.
    else if (node.type !== 'function' || !name) found.media += valueParser.stringify(node);
  }
  return found;
}

function findStylesheet(specifier: string, folder: string): string | undefined {
  const name = specifier.replace(/^~|[?#].*$/g, '');
  return [name, `${name}.css`, `${name}/index.css`, name.replaceAll('%20', ' ')]
    .map((candidate) => findPath(candidate, folder))
    .find((path) => path && /\.css$/i.test(path) && statSync(path).isFile());
}

/** The stylesheet that an `@import` at `place` names, if it is one to read. */
export async function openImport(
  specifier: string,
  place: Block['place'],
  loader: FileLoader,
): Promise<SourceFile | undefined> {
  const folder = dirname(resolve(loader.cwd, place.file));
  if (NOT_TOKENS.test(specifier)) return undefined;
  const path = isRemote(specifier) ? undefined : findStylesheet(specifier, folder);
  if (path) return loader.read(path);
  if (isRemote(specifier)) {
    const message = remoteMessage(specifier);
    loader.report({ severity: 'warning', code: 'skipped-import', message, ...place });
    return undefined;
  }
  const missing = resolve(folder, specifier);
  // Any other name may be an alias that only the team's bundler knows.
  const isLocal = /^\.|^[^/]*\.css$/i.test(specifier);
  const advice = isLocal
    ? adviceForMissing(missing)
    : 'If it holds tokens, list its file in "tokens".';
  loader.report({
    severity: isLocal ? 'error' : 'warning',
    code: isLocal ? 'missing-file' : 'skipped-import',
    message: `The import "${specifier}" is no stylesheet in the project or in a package. ${advice}`,
    ...place,
  });
  return loader.noteMissing(missing);
}
