import type { ThemeMark } from './find-themes.ts';
import { type Choices, type Rule, spellingsOf } from './rules.ts';
import { markText } from './selectors.ts';
import { schemeNamed } from './theme-names.ts';

/** The marks of one axis. */
export interface Family {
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
function areTwins(a: ThemeMark, b: ThemeMark): boolean {
  if (a.context !== b.context) return false;
  const standsAlone = (mark: ThemeMark) =>
    mark.rules.some(({ matches }) =>
      matches.some(({ marks }) => marks.every((other) => markText(other) === markText(mark))),
    );
  if (!standsAlone(a) || !standsAlone(b)) return false;
  return !!schemeNamed(a.context) || a.rules.some((rule) => b.rules.includes(rule));
}

/** Sorts marks into axes: by attribute, by the family that a class's name gives, and by twins. */
export function groupMarks(
  marks: readonly ThemeMark[],
  rules: readonly Rule[],
  choices: Choices,
): Family[] {
  const pairs = pairsIn(rules);
  const clash = (some: ThemeMark[], others: ThemeMark[]) =>
    some.some((a) => others.some((b) => pairs.has(`${markText(a)} ${markText(b)}`)));
  const isChosen = (mark: ThemeMark) => spellingsOf(mark).some((text) => choices.axes.has(text));

  const families: Family[] = [];
  for (const mark of marks) {
    const belongs = ({ name, marks: members }: Family) => {
      if (isChosen(mark) && members.some(isChosen)) return name === mark.axis;
      if (members[0]?.attribute !== mark.attribute) return false;
      return mark.attribute !== 'class' || (name === mark.axis && !clash(members, [mark]));
    };
    const family = families.find(belongs);
    if (family) family.marks.push(mark);
    else families.push({ name: mark.axis, marks: [mark] });
  }

  const joined: Family[] = [];
  for (const family of families) {
    const twin = joined.find(
      (other) =>
        !(family.marks.some(isChosen) && other.marks.some(isChosen)) &&
        other.marks.some((a) => family.marks.some((b) => areTwins(a, b))) &&
        !clash(other.marks, family.marks),
    );
    if (twin) twin.marks.push(...family.marks);
    else joined.push(family);
  }

  const taken = new Set<string>();
  return joined.map(({ name, marks: members }) => {
    let free = taken.has(name.toLowerCase()) ? (members[0]?.context ?? name) : name;
    while (taken.has(free.toLowerCase())) free += '-2';
    taken.add(free.toLowerCase());
    return { name: free, marks: members };
  });
}
