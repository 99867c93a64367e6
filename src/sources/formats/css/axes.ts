import { groupBy } from '../../../data/collections.ts';
import type { Axis, ColorScheme } from '../../../tokens/model.ts';
import { schemeOfContext } from '../../../tokens/themes.ts';
import type { ThemeMark } from './candidates.ts';
import type { MarkGroup } from './group-marks.ts';
import { usesLightDark } from './light-dark.ts';
import { baseVariables, isUnthemed, type Rule, variablesOf } from './rules.ts';
import { markText, type Match } from './selectors.ts';
import { schemeNamed } from './theme-names.ts';

/** An axis, with the classes and attributes that the stylesheet has for it. */
export interface SheetAxis {
  axis: Axis;
  marks: ThemeMark[];
  /** The axis that `prefers-color-scheme` and `light-dark()` follow. */
  isScheme?: boolean;
}

const USUAL = /^(default|light|base|normal|regular|medium|md|comfortable|100%)$/i;

function asksFor(mark: ThemeMark, rule: Rule): boolean {
  return rule.matches.some(
    ({ marks }) => marks.length === 1 && marks.map(markText).includes(markText(mark)),
  );
}

/** Whether a rule with one of `marks` overrides a rule that asks for the same without it, as `.dark .ocean` does `.ocean`. */
function refinesOthers(marks: readonly ThemeMark[], rules: readonly Rule[]): boolean {
  const own = new Set(marks.map(markText));
  const keysOf = (rule: Rule, hasOwn: boolean) =>
    rule.matches.flatMap((match) => {
      const others = match.marks.map(markText).filter((text) => !own.has(text));
      const fits =
        !match.needsOther && others.length > 0 && others.length < match.marks.length === hasOwn;
      return fits ? others.sort().join() : [];
    });
  const refining = groupBy(
    [...new Set(marks.flatMap((mark) => mark.rules))].flatMap((rule) =>
      keysOf(rule, true).map((key) => ({ key, rule })),
    ),
    ({ key }) => key,
  );
  return rules.some((rule) =>
    keysOf(rule, false).some((key) => {
      const refined = variablesOf(refining.get(key)?.map((one) => one.rule) ?? []);
      return rule.declared.some(({ variable }) => refined.has(variable));
    }),
  );
}

/** The context that a page shows when it names none; it may be one that no selector names. */
function defaultOf(
  { name: axis, marks }: MarkGroup,
  base: ReadonlySet<string>,
  all: readonly Rule[],
): string {
  const contexts = [...new Set(marks.map(({ context }) => context))];
  const withRoot = marks.find((mark) =>
    mark.rules.some(
      (rule) => !rule.conditions.scheme && rule.matches.some(isUnthemed) && asksFor(mark, rule),
    ),
  );
  if (withRoot) return withRoot.context;
  const overrides =
    [...variablesOf(marks.flatMap(({ rules }) => rules))].some((name) => base.has(name)) ||
    refinesOthers(marks, all);
  const standsAlone = marks.some((mark) => mark.rules.some((rule) => asksFor(mark, rule)));
  // `.clay` is no choice where every rule asks for it, and some for `.dark` too.
  const isNeeded =
    marks.some(
      ({ rules }) =>
        all.every((rule) => rules.includes(rule)) &&
        rules.some(({ matches }) => matches.some((match) => match.marks.length > 1)),
    ) && !contexts.some(schemeNamed);
  const [first = 'default'] = contexts;
  // With no values to fall back on, a page has to choose one of the contexts.
  if (!overrides && (contexts.length > 1 || !standsAlone || isNeeded)) {
    const namesake = contexts.find((context) => axis.startsWith(`${context}-`));
    return namesake ?? contexts.find((context) => USUAL.test(context)) ?? first;
  }
  const schemes = contexts.map(schemeNamed);
  if (schemes.includes('dark')) return contexts[schemes.indexOf('light')] ?? 'light';
  if (schemes.includes('light')) return 'dark';
  return contexts.find((context) => /^default$/i.test(context)) ?? 'default';
}

/** What to write for each context. Classes give way where they differ from an attribute's values. */
function domOf(marks: ThemeMark[], contexts: string[]): Pick<Axis, 'attribute' | 'values'> {
  const written = (mark: ThemeMark) => (mark.value === undefined ? 'true' : mark.value);
  const lead = (context: string) => {
    const own = marks.filter((mark) => mark.context === context);
    return own.find(({ attribute }) => attribute !== 'class') ?? own[0];
  };
  const agreeing = marks.filter((mark) => written(mark) === written(lead(mark.context) ?? mark));
  const attributes = [...new Set(agreeing.map(({ attribute }) => attribute))];
  const isNamed = marks.some(
    ({ attribute, value }) => attribute !== 'class' && value && value !== 'true',
  );
  const values = contexts.flatMap((context) => {
    const mark = lead(context);
    const unmarked = isNamed ? context : '';
    const value = mark ? written(mark) : unmarked;
    return value === context ? [] : [[context, value] as const];
  });
  return {
    attribute: attributes.length === 1 ? attributes[0] : attributes,
    ...(values.length > 0 && { values: Object.fromEntries(values) }),
  };
}

/** Takes from `color-scheme` what the names of the contexts do not tell. */
function statedSchemes({ axis, marks }: SheetAxis): Pick<Axis, 'colorScheme'> {
  const stated = marks.flatMap((mark) =>
    mark.rules.flatMap((rule) => {
      const scheme = schemeNamed(
        rule.properties.get('color-scheme')?.replace(/\s*only\s*/, '') ?? '',
      );
      const isNews = scheme !== (schemeOfContext(axis, mark.context) ?? 'light');
      return scheme && isNews && !rule.conditions.scheme && asksFor(mark, rule)
        ? [[mark.context, scheme] as const]
        : [];
    }),
  );
  return stated.length ? { colorScheme: Object.fromEntries(stated) } : {};
}

function axisOf(
  { name, marks }: MarkGroup,
  base: ReadonlySet<string>,
  rules: readonly Rule[],
  opposed?: ColorScheme,
): SheetAxis {
  const named = marks.map(({ context }) => context);
  const schemes = named.map(schemeNamed);
  // `:root` is the light theme wherever a media query makes it dark, whatever else is named.
  const isOptOut = opposed === 'dark' && schemes.includes('light') && !schemes.includes('dark');
  const isOptIn = opposed === 'light' && schemes.includes('dark') && !schemes.includes('light');
  let initial = defaultOf({ name, marks }, base, rules);
  if (isOptOut || isOptIn) {
    initial = named[schemes.findIndex(Boolean)] ?? initial;
    named.push(isOptOut ? 'dark' : 'light');
  }
  const contexts = [...new Set([initial, ...named])];
  const axis: Axis = { name, contexts, default: initial };
  if (contexts.length === 1) axis.hidden = true;
  // A context that only a media query gives still needs a class of its own.
  const added = named.slice(marks.length).flatMap((context) =>
    marks.slice(0, 1).map((mark) => {
      const value = mark.value?.replace(/light|dark/i, context) ?? context;
      return { ...mark, context, value, rules: [] };
    }),
  );
  Object.assign(axis, domOf([...marks, ...added], contexts), statedSchemes({ axis, marks }));
  return { axis, marks };
}

/** The axes of the groups, and the one for light and dark if no group is that already. */
export function axesOf(groups: readonly MarkGroup[], rules: readonly Rule[]): SheetAxis[] {
  const base = baseVariables(rules);
  const applying = rules.filter(
    ({ declared, conditions }) => declared.length && !conditions.unknown,
  );
  const queried = new Set(
    applying.flatMap(
      ({ conditions, matches }) => (matches.some(isUnthemed) && conditions.scheme) || [],
    ),
  );
  const [onlyQueried] = queried.size === 1 ? queried : [];
  const axes = groups.map((group) => axisOf(group, base, applying, onlyQueried));
  const isQueried = applying.some(({ conditions }) => conditions.scheme);
  const splits = applying.some(({ declared }) =>
    declared.some(({ value }) => usesLightDark(value)),
  );
  if (!isQueried && !splits) return axes;

  const contextFor = ({ contexts }: Axis, scheme: ColorScheme) =>
    contexts.find((context) => schemeNamed(context) === scheme);
  let scheme = axes.find(({ axis }) => contextFor(axis, 'light') && contextFor(axis, 'dark'));
  if (!scheme) {
    const themes = new Set(groups.flatMap(({ marks }) => marks.map(markText)));
    const isForTheme = ({ needsOther, marks }: Match) =>
      !needsOther && marks.length > 0 && marks.every((mark) => themes.has(markText(mark)));
    const isQueriedInTheme = applying.some(
      ({ conditions, matches }) => conditions.scheme && matches.some(isForTheme),
    );
    if (queried.size === 0 && !splits && !isQueriedInTheme) return axes;
    const name = axes.some(({ axis }) => axis.name === 'mode') ? 'color-scheme' : 'mode';
    const initial = onlyQueried === 'light' ? 'dark' : 'light';
    scheme = { axis: { name, contexts: ['light', 'dark'], default: initial }, marks: [] };
    axes.unshift(scheme);
  }
  const { axis } = scheme;
  scheme.isScheme = true;
  axis.system = Object.fromEntries(
    (['light', 'dark'] as const).map((name) => [
      contextFor(axis, name),
      `(prefers-color-scheme: ${name})`,
    ]),
  );
  return axes;
}
