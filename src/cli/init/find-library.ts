import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isInstalled, load } from '../../sources/index.ts';
import { pathsOf } from '../../tokens/query.ts';
import { DataFiles } from './data-files.ts';
import { ownFiles } from './own-files.ts';
import type { Candidate } from './recognise.ts';

/** Each one is compiled, which may take seconds. */
const MOST_TRIED = 4;

/**
 * A team's variables often only adjust a library's, such as Bootstrap's. The stylesheet that loads
 * both then has the whole system, with its themes.
 */
export async function withEntry(found: Candidate, root: string): Promise<Candidate> {
  if (found.kind !== 'stylesheet' && found.kind !== 'Sass or Less') return found;
  const names = found.files.map((file) => posix.parse(file).name.replace(/^_/, ''));
  const importers = (await ownFiles(root, ['css', 'scss', 'sass', 'less'])).filter((file) => {
    if (found.files.includes(file) || /(^|\/)_[^/]*$|\.module\./.test(file)) return false;
    const imports =
      readFileSync(join(root, file), 'utf8').match(/@(import|use|forward)\b.*/g) ?? [];
    return imports.length > 1 && imports.some((line) => names.some((name) => line.includes(name)));
  });

  let best = found;
  for (const file of importers.slice(0, MOST_TRIED)) {
    const loader = new DataFiles(root);
    const { system } = await load({ tokens: file }, loader);
    const size = pathsOf(system).length;
    const isWhole =
      found.files.every((own) => loader.paths.has(join(root, own))) &&
      system.data.documents.some((document) => isInstalled(join(root, document.file))) &&
      !system.diagnostics.some(({ severity, path }) => severity === 'error' && !path);
    if (isWhole && size > Math.max(best.size, found.size * 2))
      best = { kind: found.kind, size, files: [file, ...found.files], config: { tokens: file } };
  }
  return best;
}
