// The classes and attributes that could select a theme, with what their names say.
import { VARIANT_WORD, wordsOf } from '../../axes/context-names.ts';
import { isUnthemed, type Rule, variablesOf } from './rules.ts';
import { type Mark, markText, type Match } from './selectors.ts';
import { followsSystem, nameMark, type Naming, schemeNamed } from './theme-names.ts';

/** A class or attribute that selects a theme, and the rules that ask for it. */
export interface ThemeMark extends Mark, Naming {
  rules: Rule[];
}

export interface Candidate extends ThemeMark {
  /** Some rule has it on the root element. */
  isOnRoot: boolean;
  /** The rules that ask for nothing else, or for it on the root. */
  own: Rule[];
}

export function candidatesIn(rules: readonly Rule[]): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const note = (mark: Mark, rule: Rule, { anchor, nested, marks }: Match) => {
    const key = markText(mark);
    const found = candidates.get(key) ?? {
      ...mark,
      ...nameMark(mark),
      rules: [],
      own: [],
      isOnRoot: false,
    };
    const isOnRoot = anchor !== undefined && !nested;
    const isOwn = isOnRoot || marks.every((other) => other === mark || nameMark(other).namesTheme);
    found.isOnRoot ||= isOnRoot;
    if (found.rules.at(-1) !== rule) found.rules.push(rule);
    if (isOwn && found.own.at(-1) !== rule) found.own.push(rule);
    candidates.set(key, found);
  };
  for (const rule of rules.filter(({ conditions }) => !conditions.unknown)) {
    for (const match of rule.matches.filter(({ needsOther }) => !needsOther)) {
      for (const mark of match.marks) note(mark, rule, match);
      // `:root:not(.light)` is often all that a stylesheet says of its light theme.
      const optOuts = match.without.filter((mark) => schemeNamed(nameMark(mark).context));
      if (isUnthemed(match)) for (const mark of optOuts) note(mark, rule, match);
    }
  }
  const valued = new Set(
    [...candidates.values()].flatMap((mark) => (mark.value ? mark.attribute : [])),
  );
  // Beside `[data-radius=large]`, a bare `[data-radius]` means any of the contexts. In
  // `:root, [data-mode]` it only declares the root's aliases again wherever a theme starts.
  const isAnyContext = ({ attribute, value, rules: own }: Candidate) =>
    (!value && valued.has(attribute)) ||
    (value === undefined &&
      !schemeNamed(nameMark({ attribute, value }).context) &&
      own.every(({ matches }) => matches.some(isUnthemed)));
  return [...candidates.values()].filter((mark) => !isAnyContext(mark) && !followsSystem(mark));
}

const isScheme = (word: string) => /^(light|dark|day|night)$/.test(word);

/**
 * `.dark-dimmed` beside `.dark` is one more mode if it is a whole theme. One that sets only a few
 * variables, or stands with `.dark` in a selector, is meant to be added to it.
 */
export function nameVariants(candidates: readonly Candidate[], base: ReadonlySet<string>): void {
  const schemes = candidates.filter(
    ({ attribute, context, value }) =>
      attribute === 'class' && (schemeNamed(context) ?? isScheme(value ?? '')),
  );
  for (const mark of candidates) {
    const words = mark.attribute === 'class' ? wordsOf(mark.value ?? '') : [];
    const [scheme, other] = words.filter(isScheme);
    const rest = words.filter((word) => word !== scheme);
    if (!scheme || other || rest.length === 0 || !rest.every((word) => VARIANT_WORD.test(word)))
      continue;
    const plain = schemes.find(({ context }) => context === scheme);
    const variables = variablesOf(mark.own);
    const isWhole =
      (plain && [...variablesOf(plain.own)].every((name) => variables.has(name))) ||
      ![...variables].some((name) => base.has(name));
    const isAdded = mark.rules.some(({ matches }) =>
      matches.some(
        ({ marks }) =>
          marks.length > 1 && marks.some((one) => plain && markText(one) === markText(plain)),
      ),
    );
    if (isWhole && !isAdded)
      Object.assign(mark, {
        axis: schemes[0]?.axis ?? 'mode',
        context: words.join('-'),
        namesTheme: true,
      });
  }
}
