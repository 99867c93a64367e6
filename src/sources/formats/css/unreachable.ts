import { own } from '../../../data/json.ts';
import type { TokenscopeConfig } from '../../config/types.ts';
import type { SheetAxis } from './axes.ts';
import type { ThemeMark } from './candidates.ts';
import { allowedBy } from './match-themes.ts';
import { markText } from './selectors.ts';
import { followsSystem } from './theme-names.ts';

/**
 * The marks that count only beside "auto", as `[data-day=dusk]` in `[data-mode=auto][data-day=dusk]`.
 * A theme is light or dark and never "auto", so each would be a context with no values. One that
 * the config names is not among them.
 */
export function unreachableMarks(
  axes: readonly SheetAxis[],
  config: TokenscopeConfig,
): Set<ThemeMark> {
  const isNamed = (axis: string, { context }: ThemeMark) =>
    own(config.axes ?? {}, axis)?.default === context ||
    config.presets?.some((preset) => own(preset.axes, axis) === context);
  const needsAuto = (mark: ThemeMark) =>
    mark.rules.every(({ matches, conditions }) => {
      const asking = matches.filter(({ marks }) => marks.map(markText).includes(markText(mark)));
      return (
        asking.length > 0 &&
        asking.every(
          (match) => match.marks.some(followsSystem) && !allowedBy(match, conditions.scheme, axes),
        )
      );
    });
  return new Set(
    axes.flatMap(({ axis, marks }) =>
      marks.filter((mark) => needsAuto(mark) && !isNamed(axis.name, mark)),
    ),
  );
}
