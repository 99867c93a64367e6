import type { Diagnostic, Rules, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { holdsCss } from '../values/references.ts';
import { brokenTokens } from './broken-tokens.ts';
import { colorsOutOfRange } from './color-ranges.ts';
import { contrastDiagnostics } from './contrast-diagnostics.ts';
import type { Foldable } from './fold.ts';
import { ignoredParts } from './ignored-parts.ts';
import { ruleDiagnostics } from './rules.ts';
import { undefinedVariables } from './undefined-variables.ts';
import { unknownInOption } from './unknown-path.ts';

function surfaceDiagnostics(system: TokenSystem): Diagnostic[] {
  return Object.entries(system.data.settings.surface ?? {}).flatMap(([part, path]) =>
    path === undefined ? [] : unknownInOption(system, `surface.${part}`, path),
  );
}

/** All that is wrong with a system's tokens in any theme, and what the config's rules say of them. */
export function diagnose(system: TokenSystem, rules?: Rules): Foldable[] {
  const resolver = resolverOf(system);
  const hasStylesheets = system.data.documents.some(holdsCss);
  return [
    ...resolver.groupDiagnostics,
    ...(hasStylesheets ? undefinedVariables(resolver) : []),
    ...brokenTokens(system),
    ...ignoredParts(resolver),
    ...colorsOutOfRange(resolver),
    ...surfaceDiagnostics(system),
    ...contrastDiagnostics(system),
    ...ruleDiagnostics(system, rules),
  ];
}
