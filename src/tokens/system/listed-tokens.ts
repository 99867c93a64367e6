import type { Theme, Token, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { survey } from '../resolve/survey.ts';
import { partsOf } from '../values/parts.ts';

export interface ListedToken {
  /** As it is in the chosen theme, or else in one that has it. */
  token: Token;
  /** Whether the chosen theme has it. */
  present: boolean;
  /** It only repeats another token's variable. */
  synonym: boolean;
  /** The parts of typography. One whose name a real token has taken has no variable. */
  parts: { name: string; value: string; variable?: string }[];
}

/** The tokens of all themes, in the order in which they are written. */
export function listTokens(system: TokenSystem, axes?: Theme): ListedToken[] {
  const resolver = resolverOf(system);
  const theme = resolver.space.ofTheme(axes);
  return [...survey(resolver)].flatMap(([path, variants]) => {
    const chosen = resolver.outcome(path, theme);
    const others = variants.flatMap(({ cases }) => cases.map(({ outcome }) => outcome));
    const found = [chosen, ...others].find((outcome) => outcome?.token);
    if (!found?.token) return [];
    const parts = partsOf(found.token).flatMap(({ name, value, variable }) =>
      variable
        ? [{ name, value, variable: found.parts?.has(variable) ? variable : undefined }]
        : [],
    );
    return {
      token: found.token,
      present: found === chosen,
      synonym: resolver.variables.isSynonym(path),
      parts,
    };
  });
}
