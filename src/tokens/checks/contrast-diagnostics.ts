import { formatRatio } from '../../color/contrast.ts';
import { groupBy } from '../../data/collections.ts';
import type { Diagnostic, Region, TokenSystem } from '../model.ts';
import { pathAdvice } from '../query/nearest-path.ts';
import { variantAt } from '../resolve/merge.ts';
import { placeOfItem } from '../resolve/positions.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { checkContrast, type ContrastCheck, MOST_CASES, type Skipped } from './contrast.ts';
import { unknownInOption } from './unknown-path.ts';

/** Why a pair has no ratio in some themes, and what to do. */
export function explainSkip(
  system: TokenSystem,
  { skipped }: Skipped,
  regions: Region[] = [],
): string {
  const { space, tokens } = resolverOf(system);
  const { path, reason } = skipped;
  if (!tokens.has(path))
    return `${path} is no token.${pathAdvice(system, path) || ' Correct the path.'}`;
  const where = regions.length ? space.describe(regions) : '';
  return {
    absent: `${path} is not defined${where}.`,
    broken: `${path} cannot be resolved${where}. Fix that token first.`,
    'no-color': `${path} is not a colour that can be measured${where}. Name a color token with an absolute value.`,
  }[reason];
}

/** One error per definition to edit: the foreground's, unless only the background is a context's own. */
function failuresOf(system: TokenSystem, { pair, min, failures }: ContrastCheck): Diagnostic[] {
  const { space, tokens } = resolverOf(system);
  const blames = failures.flatMap(({ ratio, regions }) =>
    regions.flatMap((region) => {
      const sides = [pair.foreground, pair.background].flatMap((path) => {
        const variant = variantAt(tokens.get(path), space.sample(region));
        return variant ? { path, variant, ratio, region } : [];
      });
      return sides.find(({ variant }) => Object.keys(variant.layer.when).length) ?? sides[0] ?? [];
    }),
  );

  return [...groupBy(blames, ({ variant }) => variant.item).values()].map((all) => {
    const [{ path, variant }] = all;
    const [ratios, regions] = [all.map(({ ratio }) => ratio), all.map(({ region }) => region)];
    const amount = `${new Set(ratios).size > 1 ? 'as low as' : 'of'} ${formatRatio(Math.min(...ratios))}:1`;
    return {
      severity: 'error',
      code: 'contrast',
      message: `${pair.foreground} on ${pair.background} has a contrast ${amount}${space.describe(regions)}, and needs ${min}:1. Make one of them lighter or darker.`,
      path,
      ...placeOfItem(variant),
    };
  });
}

/** What keeps a pair from being checked. A token that some themes lack, or that is broken, is no news. */
function gapsOf(system: TokenSystem, check: ContrastCheck, option: string): Diagnostic[] {
  const { pair, measured, skipped, complete } = check;
  const unknown = (['foreground', 'background'] as const).flatMap((side) =>
    unknownInOption(system, `${option}.${side}`, pair[side]),
  );
  if (unknown.length) return unknown;
  const causes = skipped
    .filter(
      ({ skipped: { reason } }) =>
        reason === 'no-color' || (reason === 'absent' && !measured.length),
    )
    .map((one) => explainSkip(system, one, one.regions));
  if (!complete) {
    causes.push(
      `Its colours combine in more than ${MOST_CASES} ways. Make them depend on fewer axes.`,
    );
  }
  return causes.map((cause) => ({
    severity: 'warning',
    code: 'contrast-unchecked',
    message: `The pair "${option}" is not checked in every theme. ${cause}`,
  }));
}

/** Errors for the config's pairs that are below their minimum, and warnings for those that can't be checked. */
export function contrastDiagnostics(system: TokenSystem): Diagnostic[] {
  return (system.data.settings.contrast ?? []).flatMap((pair, index) => {
    const check = checkContrast(system, pair);
    return [...failuresOf(system, check), ...gapsOf(system, check, `contrast.${index}`)];
  });
}
