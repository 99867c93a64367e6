import type { Diagnostic, TokenSystem } from '../model.ts';
import { pathAdvice } from '../query/nearest-path.ts';
import { hasPath } from '../query/token.ts';

/** A warning if an option names a path that no theme has. */
export function unknownInOption(system: TokenSystem, option: string, path: string): Diagnostic[] {
  if (hasPath(system, path)) return [];
  const advice = pathAdvice(system, path) || ' Correct the path.';
  const message = `The option "${option}" names ${path}, which is no token.${advice}`;
  return [{ severity: 'warning', code: 'unknown-token', message }];
}
