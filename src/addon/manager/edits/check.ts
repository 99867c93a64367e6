import { bareChannels } from '../../../tokens/values/bare-channels.ts';
import type { Theme, TokenData } from '../../../tokens/model.ts';
import type { Outcome } from '../../../tokens/resolve/outcome.ts';
import { resolverOf } from '../../../tokens/resolve/resolver.ts';
import { nearest } from '../../../text/suggest.ts';
import { themeRegion } from '../../../tokens/system/create.ts';
import { covers } from '../../../tokens/themes/space.ts';
import { withEdits } from './apply.ts';
import { type Edit, keyOf, mergeEdits } from '../../protocol/edits.ts';
import { resultsOf } from './results.ts';

function faultIn(
  data: TokenData,
  path: string,
  after: Outcome,
  before: Outcome | undefined,
  where: string,
): string | undefined {
  if (after.token) {
    const [was, is] = [
      before?.token && bareChannels(before.token)?.name,
      bareChannels(after.token)?.name,
    ];
    if (!before?.token || was === is) return undefined;
    return `${path} must ${was ? `hold bare ${was} channels` : 'be a whole colour'}, as the stylesheet reads it so. Enter a colour, or alias a token of that kind.`;
  }
  const { code, message, target = '' } = after.problem;
  if (!code.includes('reference')) return `${path} ${message}`;
  const { tokens } = resolverOf(data);
  const match =
    code === 'missing-reference' && !tokens.has(target) && nearest(target, tokens.keys());
  return `${path} ${message}${where}.${match ? ` Did you mean {${match}}?` : ''}`;
}

/** Why `edit` cannot be added to `edits`: it would break a token, in `theme` or in another. */
export function problemWith(
  data: TokenData,
  edits: readonly Edit[],
  edit: Edit,
  theme: Theme,
): string | undefined {
  const others = edits.filter((other) => keyOf(other) !== keyOf(edit));
  const before = resolverOf(withEdits(data, others));
  const here = themeRegion(data, theme);
  const faults = resultsOf(data, mergeEdits(edits, [edit])).flatMap(({ path, when, outcome }) => {
    const former = before.outcome(path, before.space.pick(when));
    // What was broken already is not this edit's doing.
    if (path !== edit.path && !former?.token) return [];
    const where = covers(when, here) ? '' : before.space.describe([when]);
    const text = faultIn(data, path, outcome, former, where);
    return text
      ? [
          {
            text,
            rank: outcome.problem?.code === 'broken-reference' ? 2 : Number(path !== edit.path),
          },
        ]
      : [];
  });
  return faults.sort((a, b) => a.rank - b.rank)[0]?.text;
}

/** CSS functions that fetch, escapes that could spell one, and text that an app might use as an address. */
const ADDRESS = /\b(url|src|image|image-set|cross-fade)\s*\(|\\|\/\/|^["']?(\/|[a-z][\w+.-]*:)/i;

/**
 * A token that `edits` would make load something new. Values are checked once they are resolved,
 * because an edit may be filled into another token's `url()`, or complete one.
 */
export function findAddress(data: TokenData, edits: readonly Edit[]): string | undefined {
  const original = resolverOf(data);
  const texts = (outcome: Outcome | undefined) =>
    outcome?.token ? [outcome.token.value, ...(outcome.parts?.values() ?? [])] : [];
  return resultsOf(data, edits).find(({ path, when, outcome }) => {
    const known = texts(original.outcome(path, original.space.pick(when)));
    return texts(outcome).some((text) => ADDRESS.test(text) && !known.includes(text));
  })?.path;
}

/** Whether a value as written holds an address. An edit to a token that is gone has no result to check. */
export function spellsAddress({ value }: Edit): boolean {
  const visit = (part: unknown): boolean =>
    typeof part === 'string'
      ? ADDRESS.test(part)
      : typeof part === 'object' && Object.values(part ?? {}).some(visit);
  return visit(value);
}
