import { formatRatio } from '../../color/contrast.ts';
import { checkContrast, type ContrastCheck, MOST_CASES, type Skipped } from './contrast.ts';
import type { Fault } from '../fault.ts';
import { type Variant, variantAt } from '../resolve/merge.ts';
import type { Definition, Diagnostic, TokenData } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { Region } from '../themes/space.ts';

/** What to write in place of a path that no theme has. */
export function pathAdvice(data: TokenData, path: string): string {
  const paths = [...resolverOf(data).tokens.keys()];
  const inside = paths.filter((other) => other.startsWith(`${path}.`));
  const child = inside.find((other) => other === `${path}.$root`) ?? inside[0];
  if (child) return ` That is a group. Did you mean "${child}"?`;
  return didYouMean(path, paths) || ' Correct the path.';
}

/** Why a pair has no ratio in some themes, and what to do. */
export function explainSkip(data: TokenData, { skipped }: Skipped, regions: Region[] = []): string {
  const { space, tokens } = resolverOf(data);
  const { path, reason } = skipped;
  if (!tokens.has(path)) return `${path} is no token.${pathAdvice(data, path)}`;
  const where = regions.length ? space.describe(regions) : '';
  return {
    absent: `${path} is not defined${where}.`,
    broken: `${path} cannot be resolved${where}. Fix that token first.`,
    'no-color': `${path} is not a colour that can be measured${where}. Name a color token with an absolute value.`,
  }[reason];
}

/** One fault per definition to edit: the foreground's, unless only the background is a context's own. */
function failuresOf(data: TokenData, { pair, min, failures }: ContrastCheck): Fault[] {
  const { space, tokens } = resolverOf(data);
  type Blame = { path: string; variant: Variant<Definition>; ratios: number[]; regions: Region[] };
  const blames = new Map<Definition, Blame>();
  for (const { ratio, regions } of failures) {
    for (const region of regions) {
      const sides = [pair.foreground, pair.background].flatMap((path) => {
        const variant = variantAt(tokens.get(path), space.pick(region));
        return variant ? [{ path, variant }] : [];
      });
      const side = sides.find(({ variant }) => Object.keys(variant.layer.when).length) ?? sides[0];
      if (!side) continue;
      const blame = blames.get(side.variant.item) ?? { ...side, ratios: [], regions: [] };
      blame.ratios.push(ratio);
      blame.regions.push(region);
      blames.set(side.variant.item, blame);
    }
  }
  return [...blames.values()].map(({ path, variant, ratios, regions }) => {
    const amount = `${new Set(ratios).size > 1 ? 'as low as' : 'of'} ${formatRatio(Math.min(...ratios))}:1`;
    return {
      severity: 'error',
      code: 'contrast',
      message: `${pair.foreground} on ${pair.background} has a contrast ${amount}${space.describe(regions)}, and needs ${min}:1. Make one of them lighter or darker.`,
      path,
      document: variant.document,
      written: variant.item.path,
      keys: ['$value'],
    };
  });
}

/** What keeps a pair from being checked. A token that some themes lack, or that is broken, is no news. */
function gapsOf(data: TokenData, check: ContrastCheck, option: string): Diagnostic[] {
  const { pair, measured, skipped, complete } = check;
  const warning = (code: string, message: string) => ({
    severity: 'warning' as const,
    code,
    message,
  });
  const unknown = (['foreground', 'background'] as const)
    .filter((side) => !resolverOf(data).tokens.has(pair[side]))
    .map((side) =>
      warning(
        'unknown-token',
        `The option "${option}.${side}" names ${pair[side]}, which is no token.${pathAdvice(data, pair[side])}`,
      ),
    );
  if (unknown.length) return unknown;
  const causes = skipped
    .filter(
      ({ skipped: { reason } }) =>
        reason === 'no-color' || (reason === 'absent' && !measured.length),
    )
    .map((one) => explainSkip(data, one, one.regions));
  if (!complete) {
    causes.push(
      `Its colours combine in more than ${MOST_CASES} ways. Make them depend on fewer axes.`,
    );
  }
  return causes.map((cause) =>
    warning('contrast-unchecked', `The pair "${option}" is not checked in every theme. ${cause}`),
  );
}

/** The config's pairs that are below their minimum, and warnings for those that can't be checked. */
export function contrastFaults(data: TokenData): { failures: Fault[]; warnings: Diagnostic[] } {
  const checks = (data.settings.contrast ?? []).map((pair) => checkContrast(data, pair));
  return {
    failures: checks.flatMap((check) => failuresOf(data, check)),
    warnings: checks.flatMap((check, index) => gapsOf(data, check, `contrast.${index}`)),
  };
}
