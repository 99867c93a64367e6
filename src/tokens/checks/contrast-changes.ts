import { readableShade } from '../../color/readable.ts';
import type { Region, Theme, TokenSystem } from '../model.ts';
import { patchedPaths } from '../patch/difference.ts';
import { covers, spaceOf } from '../themes/space.ts';
import { checkContrast, type ContrastCheck } from './contrast.ts';
import { impliedPairs } from './implied-pairs.ts';

/** A pair that a patch takes below its minimum. */
export interface NewFailure {
  check: ContrastCheck;
  /** The failing measurement: that of the theme in view if it is among them, or else the worst. */
  failure: ContrastCheck['failures'][number];
  /** A theme that has it. */
  theme: Theme;
  isInView: boolean;
}

/** The config's pairs, or else those that names imply, that fail in `patched` in some theme where they pass in `base`. */
export function newContrastFailures(
  base: TokenSystem,
  patched: TokenSystem,
  inView: Theme,
): NewFailure[] {
  const space = spaceOf(base);
  const here = space.ofTheme(inView);
  const changed = patchedPaths(base, patched);
  const pairs = base.data.settings.contrast ?? impliedPairs(base);

  return pairs
    .filter(({ foreground, background }) => changed.has(foreground) || changed.has(background))
    .flatMap((pair) => {
      const check = checkContrast(patched, pair);
      const failedBefore = checkContrast(base, pair).failures.flatMap(({ regions }) => regions);

      const fresh = check.failures
        .map((failure) => ({ ...failure, regions: space.without(failure.regions, failedBefore) }))
        .filter(({ regions }) => regions.length > 0);

      const current = fresh.find(({ regions }) => regions.some((region) => covers(region, here)));
      const failure = current ?? fresh[0];
      if (!failure) return [];
      const theme = current ? inView : space.themeIn(failure.regions[0] ?? here);
      return { check, failure, theme, isInView: current !== undefined };
    });
}

/** The nearest colour of the same hue for one side of a failing pair, to be used in `themes`. */
export function readableColor(
  system: TokenSystem,
  { check, failure, isInView }: NewFailure,
  side: 'foreground' | 'background',
  themes: readonly Region[],
): string | undefined {
  const space = spaceOf(system);
  const otherSide = side === 'foreground' ? 'background' : 'foreground';
  const others = check.measured
    .filter(({ regions }) => space.within(regions, themes).length > 0)
    .map(({ seen }) => seen[otherSide]);
  const against = (colors: string[]) => readableShade(failure.seen[side], colors, check.min);
  // Where no one colour suits every theme, only the theme in view gets one, or fixes would undo each other.
  return against(others) ?? (isInView ? against([failure.seen[otherSide]]) : undefined);
}
