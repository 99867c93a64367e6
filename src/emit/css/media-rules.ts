import { groupBy } from '../../data/collections.ts';
import { isSelfContained } from '../../text/css-text.ts';
import type { Axis } from '../../tokens/model.ts';
import { pinRules, type Rule } from '../../tokens/system.ts';
import type { ThemeSpace } from '../../tokens/themes.ts';
import { OptionError } from '../options.ts';

interface Preference {
  axis: Axis;
  context: string;
  query: string;
}

/** While every query matches, the rules apply to the scopes that name none of these axes. */
export interface MediaBlock {
  preferences: Preference[];
  rules: readonly Rule[];
}

const areOpposites = (...queries: string[]) =>
  queries
    .map((query) => /^\(prefers-color-scheme: *(\w+)\)$/.exec(query)?.[1] ?? '')
    .sort()
    .join() === 'dark,light';

/** The rules, with only their declarations of these variables. */
export const rulesFor = (variables: ReadonlySet<string>, rules: readonly Rule[]): Rule[] =>
  rules.map((rule) => ({
    ...rule,
    declarations: new Map([...rule.declarations].filter(([name]) => variables.has(name))),
  }));

/** Weakest first: as in the store, the first query that matches wins. */
function preferencesOf(axis: Axis): Preference[] {
  const preferences = Object.entries(axis.system ?? {}).map(([context, query]) => {
    if (isSelfContained(query)) return { axis, context, query };
    throw new OptionError(
      `The system query of ${axis.name}=${context}, "${query}", is no media query. Write one such as (prefers-color-scheme: dark).`,
    );
  });
  // The plain rules already give the default, unless a weaker query can match too.
  const isNeeded = ({ context, query }: Preference, index: number) =>
    context !== axis.default ||
    preferences.slice(index + 1).some((weaker) => !areOpposites(query, weaker.query));
  return preferences.filter(isNeeded).reverse();
}

/** Each axis with one of its preferences or none, ordered so that the last match is the right one. */
function combinations(axes: readonly Axis[]): Preference[][] {
  return axes
    .reduce<Preference[][]>(
      (lists, axis) =>
        lists.flatMap((list) => [list, ...preferencesOf(axis).map((next) => [...list, next])]),
      [[]],
    )
    .slice(1);
}

/**
 * What follows the plain rules so that themes follow the `system` queries. Only the axes that meet
 * in one variable are combined. No query is negated: in a browser that doesn't know a media
 * feature the negation is false too, and the default theme would be lost.
 */
export function mediaBlocks(
  rules: readonly Rule[],
  space: ThemeSpace,
  axes: readonly Axis[],
): MediaBlock[] {
  const limiting = new Map<string, Set<Axis>>();
  for (const { regions, declarations } of rules) {
    const limited = regions.flatMap((region) => space.restrictions(region)).map(({ axis }) => axis);
    for (const variable of declarations.keys()) {
      limiting.set(variable, new Set([...(limiting.get(variable) ?? []), ...limited]));
    }
  }
  const entries = [...limiting].map(([variable, limited]) => ({
    variable,
    own: axes.filter((axis) => limited.has(axis)),
  }));
  const groups = groupBy(entries, ({ own }) => JSON.stringify(own.map(({ name }) => name)));

  return [...groups.values()].flatMap((group) => {
    const variables = new Set(group.map(({ variable }) => variable));
    const theirs = rulesFor(variables, rules);
    return combinations(group[0].own).map((preferences) => ({
      preferences,
      rules: pinRules(
        theirs,
        space,
        Object.fromEntries(preferences.map(({ axis, context }) => [axis.name, context])),
      ),
    }));
  });
}
