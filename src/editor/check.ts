import { whyPatchFails } from '../tokens/checks.ts';
import type { Theme, Token, TokenSystem } from '../tokens/model.ts';
import { resultsOfPatch } from '../tokens/patch.ts';
import { partsOf } from '../tokens/values.ts';
import { type Edit, editKey, withEdits } from './edits.ts';

/** Why `edit` cannot be added to `edits`: it would break a token, in `theme` or in another. */
export function whyRefused(
  system: TokenSystem,
  edits: readonly Edit[],
  edit: Edit,
  theme: Theme,
): string | undefined {
  const others = edits.filter((other) => editKey(other) !== editKey(edit));
  return whyPatchFails(
    withEdits(system, others),
    withEdits(system, [...others, edit]),
    edit.path,
    theme,
  );
}

/** CSS functions that fetch, escapes that could spell one, and text that an app might use as an address. */
const ADDRESS = /\b(url|src|image|image-set|cross-fade)\s*\(|\\|\/\/|^["']?(\/|[a-z][\w+.-]*:)/i;

/**
 * A token that `edits` would make load something new. Values are checked once they are resolved,
 * because an edit may be filled into another token's `url()`, or complete one.
 */
export function findAddress(system: TokenSystem, edits: readonly Edit[]): string | undefined {
  const textsOf = (token: Token | undefined) =>
    token ? [token, ...partsOf(token)].map(({ value }) => value) : [];
  return resultsOfPatch(system, withEdits(system, edits)).find(({ token, before }) => {
    const known = textsOf(before);
    return textsOf(token).some((text) => ADDRESS.test(text) && !known.includes(text));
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
