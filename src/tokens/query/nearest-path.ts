import { cached } from '../../data/collections.ts';
import { nearest } from '../../text/suggest.ts';
import { losesTokens } from '../checks/diagnostic.ts';
import type { TokenSystem } from '../model.ts';
import { type Resolver, resolverOf } from '../resolve/resolver.ts';
import { ancestorsOf } from '../values/paths.ts';
import { hasPath } from './token.ts';

/** Group → the first token inside it. */
const firstInGroup = /* @__PURE__ */ cached(
  ({ tokens }: Resolver) =>
    new Map(
      [...tokens.keys()]
        .reverse()
        .flatMap((path) => ancestorsOf(path).map((group) => [group, path])),
    ),
);

interface AdviceOptions {
  /** How the reader would write a path. By default, in quotes. */
  spell?: (path: string) => string;
  /** Set to `false` to skip the search for a misspelling, which reads every path. */
  typos?: boolean;
}

/**
 * What was most likely meant by a path that no theme has: ` Did you mean "color.text"?`. It may be
 * a group, a variable or a misspelling. Empty when nothing is near.
 */
export function pathAdvice(
  system: TokenSystem,
  wrong: string,
  { spell = (path) => `"${path}"`, typos = true }: AdviceOptions = {},
): string {
  const resolver = resolverOf(system);
  const { tokens, variables } = resolver;
  const suggest = (path: string, cause = '') => `${cause} Did you mean ${spell(path)}?`;

  const root = `${wrong}.$root`;
  const inside = tokens.has(root) ? root : firstInGroup(resolver).get(wrong);
  if (inside !== undefined) return suggest(inside, ' That is a group, not a token.');
  const owner = variables.ownerOf(wrong);
  if (owner !== undefined) return suggest(owner, ' That is a variable, not a path.');
  const near = typos ? nearest(wrong, tokens.keys()) : undefined;
  return near === undefined ? '' : suggest(near);
}

/** Why a theme has no token at `path`, and what to write or fix. */
export function explainMissing(system: TokenSystem, path: string): string {
  const errors = system.diagnostics.filter(losesTokens);
  const error = errors.find((found) => found.path === path);
  if (error) return error.message;
  const like = errors.find(({ paths }) => paths?.includes(path));
  if (like) return `"${path}" has an error like this one: ${like.message}`;
  if (hasPath(system, path))
    return `"${path}" is not defined in this theme. Switch to one that has it.`;
  return `There is no token "${path}".${pathAdvice(system, path) || ' Correct the path.'}`;
}
