import { groupBy } from '../../../data/collections.ts';
import { freeName } from '../../../text/free-name.ts';
import { wordsOf } from '../../axes/context-names.ts';
import type { ThemeMark } from './candidates.ts';
import { baseVariables, type CssChoices, type Rule, spellingsOf, variablesOf } from './rules.ts';
import { markText } from './selectors.ts';
import { schemeNamed } from './theme-names.ts';

/** The marks of one axis. */
export interface MarkGroup {
  name: string;
  marks: ThemeMark[];
}

/** The pairs of marks that some selector asks for at once, which so cannot be of one axis. */
function pairsIn(rules: readonly Rule[]): Set<string> {
  const lists = rules.flatMap(({ matches }) => matches.map(({ marks }) => marks.map(markText)));
  return new Set(
    lists.flatMap((texts) =>
      texts.flatMap((a) => texts.flatMap((b) => (a === b ? [] : `${a} ${b}`))),
    ),
  );
}

/** `.dark` and `[data-theme=dark]`: one context, written in two ways. */
function areSameContext(a: ThemeMark, b: ThemeMark): boolean {
  if (a.context !== b.context) return false;
  const standsAlone = (mark: ThemeMark) =>
    mark.rules.some(({ matches }) =>
      matches.some(({ marks }) => marks.every((other) => markText(other) === markText(mark))),
    );
  if (!standsAlone(a) || !standsAlone(b)) return false;
  if (a.rules.some((rule) => b.rules.includes(rule))) return true;
  // `.palette-dark` beside `.theme-dark` is about something else if it names another axis and sets other variables.
  const [own, theirs] = [variablesOf(a.rules), variablesOf(b.rules)];
  const isApart = [a, b].some(({ axis }) => !/mode|theme|scheme|appearance/.test(axis));
  return (
    !!schemeNamed(a.context) && (!isApart || [...own].some((variable) => theirs.has(variable)))
  );
}

/** Classes that set the very same variables, which the root lacks: on two axes, one axis would always hide the other. */
function areAlternatives(a: MarkGroup, b: MarkGroup, base: ReadonlySet<string>): boolean {
  if (
    [a, b].some(
      ({ marks }) => marks.length < 2 || marks.some(({ attribute }) => attribute !== 'class'),
    )
  )
    return false;
  if (a.marks.some((one) => b.marks.some(({ context }) => context === one.context))) return false;
  const [own, theirs] = [
    variablesOf(a.marks.flatMap(({ rules }) => rules)),
    variablesOf(b.marks.flatMap(({ rules }) => rules)),
  ];
  const shared = [...own].filter((variable) => theirs.has(variable) && !base.has(variable));
  return shared.length > 0 && shared.length >= Math.max(own.size, theirs.size) * 0.75;
}

/**
 * Classes whose names tell no axis start as one group. A family, such as `.ui-danger-red` and
 * `.ui-danger-pink`, becomes an axis of its own if no other class sets any of its variables.
 */
function families(group: MarkGroup): MarkGroup[] {
  const stemOf = ({ attribute, namesTheme, context }: ThemeMark) =>
    attribute === 'class' && !namesTheme
      ? (/([a-z]+)[-_]+[a-z\d]+$/i.exec(context)?.[1] ?? '')
      : '';
  const variablesIn = (marks: ThemeMark[]) => [...variablesOf(marks.flatMap(({ rules }) => rules))];
  const apart = [...groupBy(group.marks, stemOf)].filter(([stem, marks]) => {
    const others = new Set(variablesIn(group.marks.filter((mark) => !marks.includes(mark))));
    return (
      stem &&
      marks.length > 1 &&
      others.size > 0 &&
      !variablesIn(marks).some((name) => others.has(name))
    );
  });
  const rest = group.marks.filter((mark) => !apart.some(([, marks]) => marks.includes(mark)));
  return [
    ...(rest.length > 0 ? [{ ...group, marks: rest }] : []),
    ...apart.map(([name, marks]) => ({ name, marks })),
  ];
}

/** Sorts marks into axes: by attribute, by the axis that a class's name gives, and by shared contexts. */
export function groupMarks(
  marks: readonly ThemeMark[],
  rules: readonly Rule[],
  choices: CssChoices,
): MarkGroup[] {
  const pairs = pairsIn(rules);
  const base = baseVariables(rules);
  const clash = (some: ThemeMark[], others: ThemeMark[]) =>
    some.some((a) => others.some((b) => pairs.has(`${markText(a)} ${markText(b)}`)));
  const isChosen = (mark: ThemeMark) => spellingsOf(mark).some((text) => choices.axes.has(text));

  const groups: MarkGroup[] = [];
  for (const mark of marks) {
    const belongs = ({ name, marks: members }: MarkGroup) => {
      if (isChosen(mark) && members.some(isChosen)) return name === mark.axis;
      if (members[0]?.attribute !== mark.attribute) return false;
      return mark.attribute !== 'class' || (name === mark.axis && !clash(members, [mark]));
    };
    const group = groups.find(belongs);
    if (group) group.marks.push(mark);
    else groups.push({ name: mark.axis, marks: [mark] });
  }

  const joined: MarkGroup[] = [];
  for (const group of groups.flatMap((one) => (one.marks.some(isChosen) ? one : families(one)))) {
    const twin = joined.find(
      (other) =>
        !(group.marks.some(isChosen) && other.marks.some(isChosen)) &&
        (other.marks.some((a) => group.marks.some((b) => areSameContext(a, b))) ||
          areAlternatives(other, group, base)) &&
        !clash(other.marks, group.marks),
    );
    if (twin) twin.marks.push(...group.marks);
    else joined.push(group);
  }

  const taken = new Set<string>();
  return joined.map(({ name, marks: members }) => {
    const isMode = members.every(
      (mark) => !mark.namesTheme && wordsOf(mark.context).some(schemeNamed),
    );
    const other = isMode ? 'mode' : (members[0]?.context ?? name);
    const isTaken = (one: string) => taken.has(one.toLowerCase());
    const free = freeName(isTaken(name) ? other : name, isTaken);
    taken.add(free.toLowerCase());
    return { name: free, marks: members };
  });
}
