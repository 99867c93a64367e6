import { cssVar } from '../../text/css-text.ts';
import { bareChannels } from '../values/bare-channels.ts';
import { partsOf } from '../query/token.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { survey } from '../resolve/survey.ts';
import { themeRegion } from './create.ts';
import { contentOf } from './declarations.ts';

export interface Listed {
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
export function listTokens({ data }: TokenSystem, axes?: Theme): Listed[] {
  const resolver = resolverOf(data);
  const theme = themeRegion(data, axes);
  return [...survey(resolver)].flatMap(([path, findings]) => {
    const chosen = resolver.outcome(path, theme);
    const others = findings.flatMap(({ cases }) => cases.map(({ outcome }) => outcome));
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

/** CSS that reads a token's variable. Bare channels get their function, to be a colour like any other. */
export function referenceTo(token: Token, withFallback: boolean): string {
  const reference = cssVar(token.variable, withFallback ? contentOf(token) : undefined);
  const wrapper = bareChannels(token)?.name;
  return wrapper ? `${wrapper}(${reference})` : reference;
}
