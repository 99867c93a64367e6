// What the tools have in common.
import * as v from 'valibot';
import type { Project, ProjectState } from '../project/index.ts';
import { counted } from '../text/count.ts';
import type { Theme, Token, TokenSystem } from '../tokens/model.ts';
import {
  contextsToSee,
  mappingsOf,
  pathAdvice,
  pathNamed,
  pathsOf,
  tokensForPurpose,
} from '../tokens/query.ts';
import { checkTheme } from '../tokens/themes.ts';
import { bareChannels, codeUse, shortPath } from '../tokens/values.ts';
import { LIMITS, WrongCall } from './answers.ts';

interface Context extends ProjectState {
  project: Project;
}

export interface Tool<Entries extends v.ObjectEntries = v.ObjectEntries> {
  name: string;
  description: string;
  input: Entries;
  run(
    input: v.InferOutput<v.ObjectSchema<Entries, undefined>>,
    context: Context,
  ): object | Promise<object>;
}

export const defineTool = <Entries extends v.ObjectEntries>(tool: Tool<Entries>): Tool<Entries> =>
  tool;

export const text = (description: string, most: number = LIMITS.query) =>
  v.pipe(
    v.string(),
    v.minLength(1),
    v.maxLength(most, `It may have at most ${most} characters.`),
    v.description(description),
  );

export const AXES = v.optional(
  v.pipe(
    v.record(v.string(), text('A context', 100)),
    v.description('The theme, such as {"mode":"dark"}. An axis that is left out has its default.'),
  ),
);

export const PAGING = {
  limit: v.optional(
    v.pipe(
      v.number(),
      v.integer(),
      v.minValue(1),
      v.maxValue(LIMITS.items),
      v.description('Results on a page.'),
    ),
  ),
  cursor: v.optional(text('The nextCursor of the page before.', 20)),
};

export function themeOf({ axes }: TokenSystem, choice: Theme = {}): Theme {
  try {
    return checkTheme(axes, choice);
  } catch (error) {
    throw new WrongCall(Object(error).message);
  }
}

/** The token that a name means. Tailwind's name for one leads to that token. */
export function findPath(system: TokenSystem, name: string): string | undefined {
  const path = pathNamed(system, name);
  return path && (mappingsOf(system).get(path) ?? path);
}

export function unknownToken(system: TokenSystem, name: string): WrongCall {
  const near = tokensForPurpose(system, {}, name)
    .tokens.slice(0, 5)
    .map(({ path }) => shortPath(path));
  const others = near.length ? ` Tokens like it: ${near.join(', ')}.` : ' Try search_tokens.';
  return new WrongCall(`There is no token "${name}".${pathAdvice(system, name)}${others}`);
}

/** What an agent needs to choose a token, and to write it. */
export const summaryOf = (token: Token) => ({
  path: token.path,
  use: codeUse(token),
  caution:
    token.symbol && bareChannels(token) ? 'It holds only the channels of the colour.' : undefined,
  value: token.value,
  type: token.type,
  tier: token.tier,
  description: token.description,
  deprecated: token.deprecated,
});

/** Says where the tokens are that a theme lacks, so that an agent does not take them for missing. */
export function elsewhere(system: TokenSystem, theme: Theme): string | undefined {
  const absent = pathsOf(system).filter((path) => !system.tokenIn(path, theme));
  const contexts = absent
    .slice(0, 20)
    .map((path) => contextsToSee(system, path, theme))
    .find(Boolean);
  return (
    contexts &&
    `This theme lacks ${counted(absent.length, 'token')}. Some are in the axes ${JSON.stringify(contexts)}.`
  );
}
