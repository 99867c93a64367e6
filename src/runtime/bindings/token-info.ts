import { cssVar } from '../../text/css-text.ts';
import type { Token, TokenSystem } from '../../tokens/model.ts';
import { defaultVariable } from '../../tokens/values.ts';

/** A token as components use it. Where the theme has no such token, only `cssVar` is set. */
export interface TokenInfo {
  /** CSS text, with aliases resolved. */
  value: string | undefined;
  /** `var(--name)`, ready for a style. */
  cssVar: string;
  type: string | undefined;
  description: string | undefined;
}

/** Without a system, the variable is the one that the path would have under `cssVarPrefix`. */
export function describeToken(
  { system, cssVarPrefix }: { system?: TokenSystem; cssVarPrefix?: string },
  path: string,
  token: Token | undefined,
): TokenInfo {
  const variable =
    token?.variable ?? system?.variableOf(path) ?? defaultVariable(path, cssVarPrefix);
  return {
    value: token?.value,
    cssVar: cssVar(variable),
    type: token?.type,
    description: token?.description,
  };
}

const warned = new Set<string>();

/** Warns once for each `subject`. `explain` is asked only then, as it may search every token. */
export function warnOnce(subject: string, explain = () => subject): void {
  if (warned.has(subject)) return;
  warned.add(subject);
  console.warn(`Tokenscope: ${explain()}`);
}

/** Says once per path why it has no token. */
export function warnOfUnknown(system: TokenSystem | undefined, path: string): void {
  warnOnce(
    path,
    () =>
      system?.explainMissing(path) ??
      `"${path}" cannot be looked up, as no tokens are loaded. Add the addon, or give the provider your theme module.`,
  );
}
