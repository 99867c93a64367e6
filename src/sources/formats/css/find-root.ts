import { groupBy } from '../../../data/collections.ts';
import { styles } from './components.ts';
import { baseVariables, type CssChoices, type Rule, spellingsOf, variablesOf } from './rules.ts';
import { type Mark, markText } from './selectors.ts';
import { nameMark, schemeNamed } from './theme-names.ts';

const APP_NAME = /(^|[-_])(app|root|scope|wrapper|provider|page|site|ui|ds)$/i;

/** The class, id or attribute that holds a stylesheet's tokens in place of `:root`, if one plainly does. */
export function findRoot(
  rules: readonly Rule[],
  choices: CssChoices,
): { mark: Mark; rule: Rule } | undefined {
  const base = baseVariables(rules);
  const uses = rules.flatMap((rule) =>
    rule.matches.flatMap((match) => (match.needsOther ? [] : { rule, match })),
  );
  const classes = uses.flatMap(({ match }) =>
    match.marks.flatMap(({ attribute, value = '' }) => (attribute === 'class' ? value : [])),
  );
  // `.acme-theme--compact` is written to go with `.acme-theme`.
  const blocks = new Set(
    classes.flatMap((name) => /^(.+-theme|theme-.+?)--./.exec(name)?.[1] ?? []),
  );
  // So is `.acme-theme[data-mode=dark]`, unless another class is a theme of the same kind.
  const suffixed = new Set(classes.filter((name) => name.endsWith('-theme')));
  const carriesThemes = ({ value = '' }: Mark) =>
    suffixed.size === 1 &&
    suffixed.has(value) &&
    !schemeNamed(value.replace('-theme', '')) &&
    uses.some(
      ({ match: { marks } }) =>
        marks.some((one) => one.value === value) &&
        marks.some((one) => schemeNamed(nameMark(one).context)),
    );
  const isBlock = (mark: Mark) => blocks.has(mark.value ?? '') || carriesThemes(mark);
  const alone = uses.flatMap(({ rule, match: { marks, anchor } }) => {
    const [mark, other] = marks;
    const isTheme =
      mark &&
      ((nameMark(mark).namesTheme && !isBlock(mark)) ||
        anchor ||
        spellingsOf(mark).some((text) => choices.axes.has(text)));
    return mark && !other && !isTheme && rule.declared.length ? { mark, rule } : [];
  });
  const candidates = [...groupBy(alone, ({ mark }) => markText(mark)).values()]
    .map((own) => ({
      ...own[0],
      own: own.map(({ rule }) => rule),
      variables: variablesOf(own.map(({ rule }) => rule)),
    }))
    .sort((a, b) => b.variables.size - a.variables.size);

  const [best, ...others] = candidates;
  if (!best || best.variables.size < base.size) return undefined;
  const { mark, own, variables } = best;
  const sets = ({ declared }: Rule) => declared.some(({ variable }) => variables.has(variable));
  // What overrides the root is a theme, and so is one of several that set the same variables.
  const rivals = others.flatMap((other) => other.own).filter((rule) => !own.includes(rule));
  if ([...variables].some((variable) => base.has(variable)) || rivals.some(sets)) return undefined;
  if (variablesOf(rivals).size >= variables.size) return undefined;

  const isApp = isBlock(mark) || APP_NAME.test(mark.value ?? mark.attribute);
  const isPlain = !own.some(styles);
  const themed = uses.filter(
    ({ rule, match }) =>
      sets(rule) && (rule.conditions.scheme ?? match.marks.some((one) => nameMark(one).namesTheme)),
  );
  // Themes are set on a root, as in `.acme.dark`. What only stands beside them may be one more of them.
  const onIt = themed.filter(({ match }) =>
    match.marks.some((one) => markText(one) === markText(mark)),
  );
  if (themed.length)
    return isApp || onIt.some(({ match }) => isPlain || !match.nested) ? best : undefined;
  return base.size === 0 && (isApp || (isPlain && others.length === 0 && variables.size > 2))
    ? best
    : undefined;
}
