import type { Token, TokenSystem } from '../model.ts';
import { casesIn } from '../resolve/cases.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { bareChannels } from '../values/bare-channels.ts';
import { sameValue } from '../values/same-value.ts';
import { tokenAcrossThemes } from './across-themes.ts';
import { pathNamed } from './token.ts';

/** Whether code can read `other` in place of `path`, and look the same in every theme. */
export function agreeEverywhere(system: TokenSystem, path: string, other: string): boolean {
  const resolver = resolverOf(system);
  const { space, tokens } = resolver;
  const absent = tokens.get(other)?.absent ?? [space.all];
  return (tokens.get(path)?.variants ?? []).every((variant) => {
    const own = casesIn(resolver, path, variant.when);
    return (
      own.complete &&
      own.cases.every(({ when, outcome: { token } }) => {
        const { cases, complete } = casesIn(resolver, other, when);
        const agrees = (theirs: Token | undefined) =>
          token &&
          theirs &&
          sameValue(token, theirs) &&
          bareChannels(token)?.name === bareChannels(theirs)?.name;
        return (
          complete &&
          !absent.some((gap) => space.intersect(gap, when)) &&
          cases.every(({ outcome }) => agrees(outcome.token))
        );
      })
    );
  });
}

/** A name in braces, quotes or backticks, a variable, or words joined by dots or dashes. */
const NAME = /\{([^{}]+)\}|[`"']([^`"'\s]+)[`"']|((?:--|[$@])?[\w$]+(?:[.-]+[\w$]+)*)/g;

function pathsNamedIn(system: TokenSystem, reason: string): string[] {
  return [...reason.matchAll(NAME)].flatMap(({ 1: braced, 2: quoted, 3: bare, index }) => {
    // "white" may be a token, and is a word all the same, unless it is what the reason says to use.
    if (bare && /^\w+$/.test(bare) && !/\b(use|by|with)\s+$/i.test(reason.slice(0, index)))
      return [];
    return pathNamed(system, braced ?? quoted ?? bare ?? '') ?? [];
  });
}

/**
 * What takes the place of a deprecated token: the one token that its reason names, or else, if it
 * names none, the one that it is an alias of in every theme. A deprecated successor passes on to its own.
 */
export function successorOf(system: TokenSystem, path: string): string | undefined {
  const seen = new Set<string>();
  for (let current = path; !seen.has(current);) {
    seen.add(current);
    const tokens = tokenAcrossThemes(system, current).map(({ token }) => token);
    const reason = tokens.find(({ deprecated }) => deprecated)?.deprecated;
    if (!reason) return current === path ? undefined : current;
    const named =
      reason === true ? [] : pathsNamedIn(system, reason).filter((one) => !seen.has(one));
    const [next, rival] = new Set(
      named.length ? named : tokens.map(({ aliasChain }) => aliasChain[0]),
    );
    if (next === undefined || rival !== undefined) return undefined;
    if (!named.length && tokens.some(({ aliasChain }) => aliasChain.length === 0)) return undefined;
    current = next;
  }
  return undefined;
}
