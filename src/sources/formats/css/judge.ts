// Whether a class or an attribute selects a theme, by what its rules set.
import { groupBy } from '../../../data/collections.ts';
import { variablesIn } from '../../../text/css-variables.ts';
import { wordsOf } from '../../axes/context-names.ts';
import type { Block } from './block.ts';
import type { Candidate } from './candidates.ts';
import { componentClasses, isComponent, styles } from './components.ts';
import { isUnthemed, type Rule, variablesOf } from './rules.ts';
import type { Match } from './selectors.ts';
import { canHoldTheme, type Naming, schemeNamed } from './theme-names.ts';

/** The two in the middle call for a warning. Nothing stands for a plain component. */
type Verdict = 'theme' | 'likely' | 'unlikely' | undefined;

/** What the stylesheets say of a mark. */
interface Evidence {
  /** Those that its own rules set. */
  variables: string[];
  /** How many of them the root sets or reads. */
  shared: number;
  overridesRoot: boolean;
  /** Another context of its axis sets one of them too. */
  isSetBySibling: boolean;
  /** With no root to compare with, classes that set the same variables are all that there is to choose from. */
  hasRival: boolean;
  /** Several components set each of them, as `.dots` and `.grid` may set a pattern's opacity. */
  adjustsComponents: boolean;
  /** It is styled as a component is. */
  isStyled: boolean;
}

const hasSchemeWord = ({ context }: Candidate) => /light|dark/i.test(context);

/** As in `.ui-dark { color-scheme: dark }`, which a component's `.btn-dark` does not say. */
function setsItsScheme({ context, own }: Candidate): boolean {
  const scheme = wordsOf(context).find(schemeNamed);
  return (
    scheme !== undefined && own.some(({ properties }) => properties.get('color-scheme') === scheme)
  );
}

/** One of a family such as `.ui-success`. A light or dark one that overrides the root could be a theme after all. */
const judgeVariant = (mark: Candidate, { overridesRoot, isStyled }: Evidence): Verdict =>
  overridesRoot && !isStyled && hasSchemeWord(mark) ? 'unlikely' : undefined;

/** A mark whose name says that it is a theme. */
function judgeNamed(
  mark: Candidate,
  { shared, isSetBySibling, hasRival, isStyled }: Evidence,
): Verdict {
  if (schemeNamed(mark.context) && (shared || !isStyled)) return 'theme';
  if (!isStyled && (shared || isSetBySibling || hasRival || mark.attribute !== 'class'))
    return 'theme';
  return shared || !isStyled ? 'unlikely' : undefined;
}

function judgeAttribute({ shared, isSetBySibling }: Evidence): Verdict {
  if (shared) return 'theme';
  return isSetBySibling ? 'unlikely' : undefined;
}

function judgeClass(
  mark: Candidate,
  { variables, shared, isSetBySibling, hasRival, adjustsComponents }: Evidence,
): Verdict {
  if (mark.own.some(({ properties }) => properties.size > 0 && !properties.has('color-scheme')))
    return undefined;
  if (shared > 0)
    return shared === variables.length && (shared > 1 || isSetBySibling) ? 'likely' : 'unlikely';
  // `.inverse { --inverse: dark }` only tells a script what the element is.
  const isFlag = mark.own.every(({ declared }) =>
    declared.every(({ value }) => schemeNamed(value)),
  );
  if (isFlag) return variables.length > 0 ? 'unlikely' : undefined;
  const isScheme = isSetBySibling && hasSchemeWord(mark) && !adjustsComponents;
  return hasRival || isScheme ? 'likely' : undefined;
}

/** A rule for `[data-radius]`, whatever its value, is as much a base for the contexts as the root's. */
const isGeneral = (match: Match) =>
  isUnthemed(match) ||
  (!match.needsOther && match.marks.length === 1 && match.marks[0]?.value === undefined);

const axisKey = ({ axis }: Naming, variable: string) => `${axis} ${variable}`;

/** The stylesheets of a project, as far as a verdict needs them. */
interface Case {
  rules: readonly Rule[];
  blocks: readonly Block[];
  candidates: readonly Candidate[];
  variants: ReadonlySet<Candidate>;
  /** The variables that the root sets. */
  base: ReadonlySet<string>;
}

function evidenceIn({ rules, blocks, candidates, base }: Case): (mark: Candidate) => Evidence {
  const inputs = new Set(
    rules
      .filter(({ matches }) => matches.some(isGeneral))
      .flatMap(({ declared }) => declared.flatMap(({ value }) => variablesIn(value))),
  );
  const components = componentClasses(blocks);
  const repeated = (keys: string[]) => {
    const groups = groupBy(keys, (key) => key);
    return (key: string) => (groups.get(key)?.length ?? 0) > 1;
  };
  const isRepeatedInAxis = repeated(
    candidates.flatMap((mark) => [...variablesOf(mark.own)].map((name) => axisKey(mark, name))),
  );
  const isRepeated = repeated(
    candidates.flatMap((mark) => (mark.own.some(styles) ? [] : [...variablesOf(mark.own)])),
  );
  const isRepeatedInComponents = repeated(
    blocks.filter(styles).flatMap((block) => [...variablesOf([block])]),
  );
  return (mark) => {
    const variables = [...variablesOf(mark.own)];
    return {
      variables,
      shared: variables.filter((name) => base.has(name) || inputs.has(name)).length,
      overridesRoot: variables.some((name) => base.has(name)),
      isSetBySibling: variables.some((name) => isRepeatedInAxis(axisKey(mark, name))),
      hasRival: base.size === 0 && variables.some(isRepeated),
      adjustsComponents: variables.every(isRepeatedInComponents),
      isStyled: mark.own.some(styles) || isComponent(mark, components),
    };
  };
}

export function judgeFor(given: Case): (mark: Candidate) => Verdict {
  const evidenceOf = evidenceIn(given);
  return (mark) => {
    if (!canHoldTheme(mark) && !(mark.isOnRoot && mark.attribute.startsWith('data-')))
      return undefined;
    if (mark.isOnRoot) return 'theme';
    if (mark.own.length === 0) return undefined;
    const evidence = evidenceOf(mark);
    if (given.variants.has(mark)) return judgeVariant(mark, evidence);
    if (mark.namesTheme) return judgeNamed(mark, evidence);
    if (evidence.isStyled) return undefined;
    if (evidence.shared && setsItsScheme(mark)) return 'theme';
    return mark.attribute === 'class' ? judgeClass(mark, evidence) : judgeAttribute(evidence);
  };
}
