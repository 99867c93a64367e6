import { cssVar } from '../../text/css-text.ts';
import type { Token, TokenSystem } from '../../tokens/model.ts';
import { didYouMean } from '../../text/suggest.ts';
import { defaultVariable } from '../../tokens/values/variable-name.ts';

/** A token as components use it. Where the theme has no such token, only `cssVar` is set. */
export interface TokenInfo {
  /** CSS text, with aliases resolved. */
  value: string | undefined;
  /** `var(--name)`, ready for a style. */
  cssVar: string;
  type: string | undefined;
  description: string | undefined;
}

/** The variable of a path, whether or not the active theme has the token. */
export function variableOf(system: TokenSystem | undefined, path: string): string {
  const assigned = system?.data.assigned.find((entry) => entry.path === path);
  return assigned?.variable ?? defaultVariable(path, system?.data.settings.cssVarPrefix);
}

export function describeToken(
  system: TokenSystem | undefined,
  path: string,
  token: Token | undefined,
): TokenInfo {
  const variable = token?.variable ?? variableOf(system, path);
  return {
    value: token?.value,
    cssVar: cssVar(variable),
    type: token?.type,
    description: token?.description,
  };
}

function whyUnknown(system: TokenSystem | undefined, path: string): string {
  if (!system)
    return `"${path}" cannot be looked up, as no tokens are loaded. Add the addon, or give the provider your theme module.`;
  const fault = system.diagnostics.find(
    (found) => found.path === path && found.severity === 'error',
  );
  if (fault) return fault.message;
  const paths = new Set([
    ...system.resolve().keys(),
    ...system.data.documents.flatMap(({ tokens }) => tokens.map((token) => token.path)),
  ]);
  if (paths.has(path)) return `"${path}" is not defined in this theme.`;
  const root = `${path}.$root`;
  return `There is no token "${path}".${didYouMean(paths.has(root) ? root : path, paths)}`;
}

const warned = new Set<string>();

/** Says once per path why it has no token. */
export function warnOfUnknown(system: TokenSystem | undefined, path: string): void {
  if (warned.has(path)) return;
  warned.add(path);
  console.warn(`Tokenscope: ${whyUnknown(system, path)}`);
}
