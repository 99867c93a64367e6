import type { TokenData } from '../../tokens/model.ts';
import { pathsOf } from '../../tokens/query.ts';
import { pathMatcher, STABILITIES, TIERS, variableSegments } from '../../tokens/values.ts';
import { systemSoFar } from '../layers/system-so-far.ts';
import { ConfigError } from './error.ts';
import type { TokenscopeConfig } from './types.ts';

/** Where globs overlap, the level that is listed last wins. */
function levelFinder<Level extends string>(
  levels: readonly Level[],
  globs: Partial<Record<Level, string | readonly string[]>> = {},
) {
  const matchers = Object.keys(globs)
    .flatMap((name) => levels.filter((level) => level === name))
    .map((level) => ({ level, matches: pathMatcher(globs[level] ?? []) }));
  return (path: string) => matchers.findLast(({ matches }) => matches(path))?.level;
}

function customVariable(path: string, variableName: (segments: string[]) => unknown): string {
  let name: unknown;
  try {
    name = variableName(variableSegments(path));
  } catch (error) {
    throw new ConfigError(`The option "variableName" threw for ${path}: ${String(error)}`);
  }
  if (typeof name !== 'string' || /^-{0,2}$/.test(name)) {
    throw new ConfigError(
      `The option "variableName" gave no name for ${path}. Return a string, such as "color-text".`,
    );
  }
  return name.startsWith('--') ? name : `--${name}`;
}

/** Works out per path what the config says by function or glob, as neither can go to the browser. */
export function assign(
  data: TokenData,
  { variableName, tiers, stability }: TokenscopeConfig,
): TokenData['assigned'] {
  if (!variableName && !tiers && !stability) return [];
  const tierOf = levelFinder(TIERS, tiers);
  const stabilityOf = levelFinder(STABILITIES, stability);
  return pathsOf(systemSoFar(data))
    .map((path) => ({
      path,
      variable: variableName && customVariable(path, variableName),
      tier: tierOf(path),
      stability: stabilityOf(path),
    }))
    .filter((entry) => entry.variable ?? entry.tier ?? entry.stability);
}
