import { useEffect, useMemo } from 'react';
import { describeToken, type TokenInfo, warnOfUnknown } from '../runtime/internal.ts';
import type { TokenPath } from '../tokens/model.ts';
import { ActiveAxesContext, SetupContext, useProvided, useTokenscopeData } from './contexts.ts';

/**
 * A token in the active theme. The result is the same object until the token changes.
 *
 * @example
 * const { value, cssVar } = useToken('color.accent');
 */
export function useToken(path: TokenPath): TokenInfo {
  const system = useTokenscopeData();
  // Themes share a token that is the same in both, so other switches cause no render here.
  const token = useProvided(ActiveAxesContext, 'theme', (theme) =>
    system?.resolve(theme).get(path),
  );
  useEffect(() => {
    if (!token) warnOfUnknown(system, path);
  }, [system, path, token]);
  const cssVarPrefix = useProvided(SetupContext, 'setup', (setup) => setup?.cssVarPrefix);
  const { value, cssVar, type, description } = describeToken({ system, cssVarPrefix }, path, token);
  return useMemo(() => ({ value, cssVar, type, description }), [value, cssVar, type, description]);
}
