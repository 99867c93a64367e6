import { type Case, casesOf } from '../../../tokens/resolve/cases.ts';
import { LIMITS } from '../../../tokens/values/limits.ts';
import type { TokenData } from '../../../tokens/model.ts';
import { resolverOf } from '../../../tokens/resolve/resolver.ts';
import { reachOf, withEdits } from './apply.ts';
import type { Edit } from '../../protocol/edits.ts';

/** Every result, in any theme, of every token that some edits can change. */
export function resultsOf(data: TokenData, edits: readonly Edit[]): (Case & { path: string })[] {
  const resolver = resolverOf(withEdits(data, edits));
  return [...reachOf(data, edits)].flatMap((path) =>
    (resolver.tokens.get(path)?.variants ?? []).flatMap(({ when }) =>
      casesOf(resolver, path, when, LIMITS.cases).cases.map((found) => ({ ...found, path })),
    ),
  );
}
