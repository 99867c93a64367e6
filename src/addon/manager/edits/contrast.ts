import {
  definitionAt,
  editAt,
  type Edit,
  mergeEdits,
  themesOf,
  withEdits,
} from '../../../editor/internal.ts';
import {
  contrastIn,
  newContrastFailures,
  type NewFailure,
  readableColor,
} from '../../../tokens/checks.ts';
import type { ContrastPair, Theme, TokenSystem } from '../../../tokens/model.ts';
import { spaceOf } from '../../../tokens/themes.ts';

export interface BrokenPair {
  pair: ContrastPair;
  ratio: number;
  min: number;
  /** ` in mode=dark`, or nothing where it fails in every theme. */
  where: string;
  /** The nearest colour of the same hue that makes the pair readable there. */
  fix?: Edit;
}

/** The token to change for a failing pair. It is the edited one if any, to stay near the user's intent. */
function tokenToMend(
  edited: TokenSystem,
  edits: readonly Edit[],
  { check: { pair }, theme }: NewFailure,
) {
  for (const side of ['foreground', 'background'] as const) {
    const chain = [pair[side], ...(edited.tokenIn(pair[side], theme)?.aliasChain ?? [])];
    const path = chain.find((hop) => edits.some((edit) => edit.path === hop));
    if (path !== undefined) return { side, path };
  }
  return { side: 'foreground' as const, path: pair.foreground };
}

/** An edit that makes the pair pass, if there is one. */
function fixFor(system: TokenSystem, edits: readonly Edit[], found: NewFailure): Edit | undefined {
  const { side, path } = tokenToMend(withEdits(system, edits), edits, found);
  const target =
    editAt(system, edits, path, found.theme) ?? definitionAt(system, path, found.theme);
  const value = target && readableColor(system, found, side, themesOf(system, target));
  if (!value) return undefined;
  const fix = { ...target, value };
  const { ratio = 0 } = contrastIn(
    withEdits(system, mergeEdits(edits, [fix])),
    found.check.pair,
    found.theme,
  );
  return ratio >= found.check.min ? fix : undefined;
}

/** The configured pairs that fail because of `edits`, each where it does: in `theme` if there. */
export function brokenPairs(
  system: TokenSystem,
  edits: readonly Edit[],
  theme: Theme,
): BrokenPair[] {
  return newContrastFailures(system, withEdits(system, edits), theme).map((found) => ({
    pair: found.check.pair,
    ratio: found.failure.ratio,
    min: found.check.min,
    where: spaceOf(system).describe(found.failure.regions),
    fix: fixFor(system, edits, found),
  }));
}
