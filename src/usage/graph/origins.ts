// Follows an import through the files that only pass it on.
import { cached } from '../../data/collections.ts';
import type { IndexedFile } from '../files/indexed-file.ts';
import type { Import } from '../scan/code.ts';

/** Where an import ends. */
export interface Origin extends Import {
  /** Nothing if no file has that specifier. */
  path?: string;
  /** Nothing for a package's script, or a file that is no code. */
  file?: IndexedFile;
  /** The part of `file` that declares it. Without one, it is all of the file. */
  local?: string;
  /** The files that it has passed through. */
  barrels: IndexedFile[];
}

export class Origins {
  constructor(private readonly files: ReadonlyMap<string, IndexedFile>) {}

  fileAt(importer: IndexedFile, specifier: string): IndexedFile | undefined {
    return this.files.get(importer.targets.get(specifier) ?? '');
  }

  /** What a file's `export *` pass on: the specifier for each name, and those whose names are not known. */
  private readonly starsOf = cached((file: IndexedFile) => {
    const names = new Map<string, string>();
    const unknown: string[] = [];
    for (const specifier of file.code.stars) {
      const behind = new Set([this.fileAt(file, specifier)]);
      for (const one of behind) {
        if (!one || one.generated) unknown.push(specifier);
        for (const name of one?.code.exports.keys() ?? [])
          if (!names.has(name)) names.set(name, specifier);
        for (const next of one?.code.stars ?? []) behind.add(one && this.fileAt(one, next));
      }
    }
    return { names, unknown };
  });

  /** Mostly one origin. There are several where `export *` leads to packages, any of which may have the name. */
  of(importer: IndexedFile, wanted: Import, barrels: IndexedFile[] = []): Origin[] {
    const { specifier, name } = wanted;
    const file = this.fileAt(importer, specifier);
    const here = { ...wanted, path: importer.targets.get(specifier), file, barrels };
    if (!file || name === '*') return [here];
    if (barrels.includes(file)) return [];
    const { exports, imports, stars } = file.code;
    const exported = exports.get(name);
    const next = typeof exported === 'string' ? imports.get(exported) : exported;
    if (next) return this.of(file, next, [...barrels, file]);
    if (typeof exported === 'string') return [{ ...here, local: exported }];
    if (stars.length === 0) return [here];
    const { names, unknown } = this.starsOf(file);
    const known = names.get(name);
    return (known ? [known] : unknown).flatMap((star) =>
      this.of(file, { specifier: star, name }, [...barrels, file]),
    );
  }

  /** The same for a member of what is imported. A namespace uses up a key, and the rest are given back. */
  ofMember(
    importer: IndexedFile,
    wanted: Import,
    keys: readonly string[],
  ): (Origin & { keys: readonly string[] })[] {
    const [first, ...rest] = keys;
    return this.of(importer, wanted).flatMap((origin) => {
      const { specifier, name, barrels } = origin;
      if (name !== '*' || first === undefined || first.includes('#{')) return { ...origin, keys };
      return this.ofMember(barrels.at(-1) ?? importer, { specifier, name: first }, rest).map(
        (inner) => ({
          ...inner,
          barrels: [...barrels, ...inner.barrels],
        }),
      );
    });
  }
}
