// Where an edit may apply.
import type { Json } from '../../../../data/json.ts';
import { type Edit, editsEverywhere, themesOf } from '../../../../editor/internal.ts';
import { countedOnPage } from '../../../../text/count.ts';
import type { Theme, TokenSystem } from '../../../../tokens/model.ts';
import { mappingsOf, referrersOf } from '../../../../tokens/query.ts';
import { contextOf, describeTheme, spaceOf } from '../../../../tokens/themes.ts';
import { shortPath } from '../../../../tokens/values.ts';

/** One choice of the themes that an edit applies in. */
export interface Reach {
  label: string;
  /** The edits that give it a value. The first is the one that shows in the active theme. */
  editsFor: (value: Json) => [Edit, ...Edit[]];
}

/** `original` is the definition that wins in `theme`. The first reach is all of its themes. */
export function reachesOf(system: TokenSystem, original: Edit, theme: Theme): [Reach, ...Reach[]] {
  const space = spaceOf(system);
  const { path } = original;
  const themes = themesOf(system, original);
  const where = space.describe(themes);
  const limitedTo = (only: Theme, label = `Only in ${describeTheme(only)}`): Reach => ({
    label,
    editsFor: (value) => [{ ...original, only, value }],
  });
  // A compiler gives its variable one value.
  const axes = system.tokenIn(path, theme)?.symbol ? [] : system.axes;
  const spanned = axes.flatMap((axis) => {
    const context = contextOf(axis, theme);
    const isWider =
      !axis.hidden && space.subtract(themes, space.where({ [axis.name]: context })).length > 0;
    return isWider ? [[axis.name, context] as const] : [];
  });
  const isEverywhere = editsEverywhere(system, path, null).length === 1;
  return [
    {
      label: where.replace(' in', 'In') || 'In every theme',
      editsFor: (value) => [{ ...original, value }],
    },
    ...spanned.map((pair) => limitedTo(Object.fromEntries([pair]))),
    ...(spanned.length > 1 ? [limitedTo(Object.fromEntries(spanned), 'Only in this theme')] : []),
    ...(isEverywhere
      ? []
      : [
          {
            label: 'In every theme',
            editsFor: (value: Json): [Edit, ...Edit[]] => [
              { ...original, value },
              ...editsEverywhere(system, path, value),
            ],
          },
        ]),
  ];
}

/** The token that a definition is an alias of, and what to call the choice to edit that one. */
export function targetOf(system: TokenSystem, { path }: Edit, theme: Theme) {
  const token = system.tokenIn(path, theme);
  const target = token?.tier === 'derived' ? undefined : token?.aliasChain[0];
  return target === undefined
    ? undefined
    : { path: target, label: `To ${shortPath(target)}, which it points to` };
}

/** How many tokens of a theme change with one. */
export function followersOf(system: TokenSystem, path: string, theme: Theme): number {
  const reached = new Set([path]);
  for (const one of reached)
    for (const referrer of referrersOf(system, one, theme)) reached.add(referrer.path);
  const mappings = mappingsOf(system);
  return [...reached].filter((one) => one !== path && !mappings.has(one)).length;
}

/** What is computed from a Sass or Less variable is known only once it is compiled again. */
export function followersText(count: number, isCompiled: boolean): string {
  if (count === 0)
    return isCompiled ? 'Saving shows which tokens follow.' : 'No other token refers to it.';
  const text = `${countedOnPage(count, 'token')} ${count === 1 ? 'follows' : 'follow'}`;
  return isCompiled ? `${text}, and all that is computed from it.` : `${text}.`;
}
