import { converter, formatRgb } from 'culori';
import { toEightBit } from '../../../color/adjust.ts';
import { CANVAS, contrastRatio } from '../../../color/contrast.ts';
import { displayColor } from '../../../color/format.ts';
import { paintedColor } from '../../../color/parse.ts';
import { checkContrast } from '../../../tokens/checks/contrast.ts';
import type { ContrastPair, Theme, TokenData } from '../../../tokens/model.ts';
import { resolverOf } from '../../../tokens/resolve/resolver.ts';
import { themeRegion } from '../../../tokens/system/create.ts';
import { covers, type Region } from '../../../tokens/themes/space.ts';
import { reachOf, withEdits } from './apply.ts';
import { definitionAt, type Edit, mergeEdits, variantsOf } from '../../protocol/edits.ts';

export interface BrokenPair {
  pair: ContrastPair;
  ratio: number;
  min: number;
  /** ` in mode=dark`, or nothing where it fails in every theme. */
  where: string;
  /** The nearest colour of the same hue that makes the pair readable there. */
  fix?: Edit;
}

const STEP = 0.005;

/** The colour of the same hue and the nearest lightness that reaches `min` against all of `others`. */
function readableShade(color: string, others: string[], min: number): string | undefined {
  const start = paintedColor(color);
  const against = others.flatMap((other) => paintedColor(other) ?? []);
  if (!start) return undefined;
  const { l, ...rest } = converter('oklch')(start);
  for (let distance = STEP; distance <= 1; distance += STEP) {
    const shade = [l - distance, l + distance]
      .filter((lightness) => lightness >= 0 && lightness <= 1)
      .map((lightness) => toEightBit({ ...rest, l: lightness }))
      .find((next) => against.every((other) => contrastRatio(next, other, CANVAS.light) >= min));
    if (shade) return displayColor(formatRgb(shade), 'hex').text;
  }
  return undefined;
}

function themeOf(data: TokenData, theme: Region): Theme {
  const { space } = resolverOf(data);
  return Object.fromEntries(
    space.limits(theme).map(({ axis, contexts }) => [axis.name, contexts[0] ?? axis.default]),
  );
}

/** The configured pairs that fail because of `edits`, each where it does: in `theme` if there. */
export function brokenPairs(data: TokenData, edits: readonly Edit[], theme: Theme): BrokenPair[] {
  const edited = withEdits(data, edits);
  const reached = reachOf(data, edits);
  const { space } = resolverOf(data);
  const here = themeRegion(data, theme);
  const touched = ({ foreground, background }: ContrastPair) =>
    reached.has(foreground) || reached.has(background);

  return (edits.length ? (data.settings.contrast ?? []) : [])
    .filter(touched)
    .flatMap((pair): BrokenPair[] => {
      const { measured, failures, min } = checkContrast(edited, pair);
      const failedBefore = checkContrast(data, pair).failures.flatMap(({ regions }) => regions);
      const fresh = failures
        .map((failure) => ({
          ...failure,
          regions: failedBefore.reduce((rest, old) => space.subtract(rest, old), failure.regions),
        }))
        .filter(({ regions }) => regions.length);
      const current = fresh.find(({ regions }) => regions.some((region) => covers(region, here)));
      const shown = current ?? fresh[0];
      if (!shown) return [];
      const at = current ? here : space.pick(shown.regions[0] ?? here);

      // Mend the colour that was edited, so that the fix stays as near to the intent as it can.
      const chainOf = (path: string) => [
        path,
        ...(resolverOf(edited).outcome(path, at)?.token?.aliasChain ?? []),
      ];
      const editedIn = (path: string) =>
        chainOf(path).find((hop) => edits.some((edit) => edit.path === hop));
      const isBackground = !editedIn(pair.foreground) && editedIn(pair.background) !== undefined;
      const path = editedIn(pair.foreground) ?? editedIn(pair.background) ?? pair.foreground;
      const [mended, other] = isBackground
        ? (['background', 'foreground'] as const)
        : (['foreground', 'background'] as const);
      const target = definitionAt(data, path, themeOf(data, at));
      const reach = target ? variantsOf(data, target).map(({ when }) => when) : [];
      const others = measured
        .filter(({ regions }) =>
          regions.some((region) => reach.some((when) => space.intersect(region, when))),
        )
        .map(({ seen }) => seen[other]);
      // Where no one colour suits every theme, only the theme in view gets one, or fixes would undo each other.
      const value =
        readableShade(shown.seen[mended], others, min) ??
        (current && readableShade(shown.seen[mended], [shown.seen[other]], min));
      const fix = target && value ? { ...target, value } : undefined;
      const stillFails =
        fix &&
        checkContrast(withEdits(data, mergeEdits(edits, [fix])), pair).failures.some(
          ({ regions }) => regions.some((region) => covers(region, at)),
        );
      return [
        {
          pair,
          ratio: shown.ratio,
          min,
          where: space.describe(shown.regions),
          fix: stillFails ? undefined : fix,
        },
      ];
    });
}
