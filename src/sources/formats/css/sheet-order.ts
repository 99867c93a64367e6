import { resolve } from 'node:path';
import { groupBy } from '../../../data/collections.ts';
import type { FileLoader } from '../../files/loader.ts';
import { isUnthemed, type Rule, variablesOf } from './rules.ts';

/**
 * Stylesheet → its place in the page. One that holds only overrides waits for those that first define
 * its variables, and for the rest of its folder or glob: blue-dark.css is meant to come after blue.css.
 */
export function sheetOrder(
  rules: readonly Rule[],
  { cwd, folders }: FileLoader,
): Map<string, number> {
  const sheets = [...groupBy(rules, ({ sheet }) => sheet)].map(([file, own], index) => ({
    file,
    index,
    variables: variablesOf(own),
    hasBase: own.some(({ matches, conditions }) => !conditions.scheme && matches.some(isUnthemed)),
    folder: folders.find((folder) => folder.matches(resolve(cwd, file))),
  }));
  const bases = sheets.filter(({ hasBase }) => hasBase);
  return new Map(
    sheets.map(({ file, index, variables, hasBase, folder }) => {
      if (hasBase) return [file, index];
      const awaited = [
        bases.findLast((base) => folder && base.folder === folder),
        ...[...variables].map((name) => bases.find((base) => base.variables.has(name))),
      ];
      return [
        file,
        awaited.reduce((last, base) => Math.max(last, base ? base.index + 0.5 : 0), index),
      ];
    }),
  );
}
