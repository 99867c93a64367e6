import { isAdvisory } from '../../src/tokens/advisory.ts';
import type { TokenSystem } from '../../src/tokens/model.ts';
import { didYouMean } from '../../src/text/suggest.ts';
import type { Catalog } from './catalog.ts';

/** Why the active theme has no token at `path`, and what to write or fix. */
export function explainMissingPath(system: TokenSystem, catalog: Catalog, path: string): string {
  const fault = system.diagnostics.find(
    (one) => one.path === path && one.severity === 'error' && !isAdvisory(one.code),
  );
  if (fault) return fault.message;
  const inside =
    catalog.find(`${path}.$root`) ??
    catalog.tokens.find((token) => token.path.startsWith(`${path}.`));
  if (inside) return `"${path}" is a group. Name a token in it, such as "${inside.path}".`;
  const byVariable = catalog.tokens.find((token) => token.variable === path);
  if (byVariable) return `"${path}" is a variable. Its token's path is "${byVariable.path}".`;
  if (system.data.documents.some(({ tokens }) => tokens.some((token) => token.path === path))) {
    return `"${path}" is not defined in this theme. Switch to one that has it.`;
  }
  const paths = catalog.tokens.map((token) => token.path);
  return `There is no token "${path}".${didYouMean(path, paths) || ' <TokenTable /> lists every path.'}`;
}
