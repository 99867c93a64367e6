import { groupBy } from '../../data/collections.ts';
import { freeName } from '../../text/free-name.ts';
import type { TokenData } from '../../tokens/model.ts';
import { pathsOf } from '../../tokens/query.ts';
import { systemSoFar } from './system-so-far.ts';

/**
 * `$gray-100` and the entry `100` of `$gray` come to the same custom property. Nobody chose that
 * name, and no code reads it, so the later one gets another: `--gray-100-2`.
 */
export function separateVariables(data: TokenData): void {
  const named = data.documents.flatMap(({ tokens }) => tokens.filter(({ symbol }) => symbol));
  if (named.length === 0) return;
  const byPath = groupBy(named, ({ path }) => path);
  const system = systemSoFar(data);
  const groups = groupBy(pathsOf(system), (path) => system.variableOf(path));
  const taken = new Set(groups.keys());
  for (const [variable, paths] of groups) {
    const keeper = paths.find((path) => !byPath.has(path)) ?? paths[0];
    for (const path of paths.filter((other) => other !== keeper && byPath.has(other))) {
      const free = freeName(variable, (name) => taken.has(name));
      taken.add(free);
      for (const definition of byPath.get(path) ?? []) definition.variable = free;
    }
  }
}
