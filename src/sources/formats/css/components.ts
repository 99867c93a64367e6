// Tells the custom properties that belong to components from those that are tokens.
import type { Container, Node } from 'postcss';
import type { Ledger } from '../../account/ledger.ts';
import type { Block } from './block.ts';
import { type Rule, variablesOf } from './rules.ts';
import type { Mark, Match } from './selectors.ts';
import { canHoldTheme, nameMark } from './theme-names.ts';

/** What a theme's rule may set besides variables. */
const PAGE_PROPERTY =
  /^(color|color-scheme|background(-color)?|accent-color|font-family|scrollbar-color)$/;
const COMPONENT_NAME =
  /(^|[-_])(btn|button|card|badge|alert|modal|dialog|input|nav|navbar|menu|table|tabs?|tooltip|toast|avatar|chip|icon|link|toggle)($|[-_])/i;
/** At-rules whose declarations reach an element only where something else uses them. */
const TEMPLATE = /^((-\w+-)?keyframes|utility|mixin|define-mixin|function|position-try)$/i;

/** Whether a rule lays out or styles its elements, as no theme does. */
export const styles = ({ properties }: Block): boolean =>
  [...properties.keys()].some((name) => !PAGE_PROPERTY.test(name));

/** The classes that rules lay out and style: the components. */
export function componentClasses(blocks: readonly Block[]): Set<string> {
  const selectors = blocks.filter(styles).flatMap(({ selector }) => selector.split(','));
  return new Set(
    selectors.flatMap((text) => /^\.([\w-]+)(:[\w-]+)*$/.exec(text.trim())?.[1] ?? []),
  );
}

/** `.button`, and so `.button-danger` too. */
export function isComponent(
  { attribute, value = '' }: Mark,
  components: ReadonlySet<string>,
): boolean {
  const stems = [...value.matchAll(/[-_]|$/g)].map(({ index }) => value.slice(0, index));
  return attribute === 'class' && stems.some((stem) => components.has(stem));
}

function isInTemplate(node: Node | undefined): boolean {
  return (
    node !== undefined &&
    (('name' in node && TEMPLATE.test(String(node.name))) || isInTemplate(node.parent))
  );
}

/**
 * Notes the declarations that need no diagnostic, as they are plainly no theme's: those in the rules
 * of components, and those of a variable that is no token and that such a rule sets too.
 */
export function noteComponents(
  { blocks, sheets }: { blocks: readonly Block[]; sheets: ReadonlySet<Container> },
  rules: readonly Rule[],
  tokens: ReadonlySet<string>,
  { ofComponents, replaced }: Ledger,
): void {
  const components = componentClasses(blocks);
  const isPart = (mark: Mark) =>
    !canHoldTheme(mark) || isComponent(mark, components) || COMPONENT_NAME.test(mark.value ?? '');
  // A rule for the root, or for nothing but themes, is never a component's.
  const isAboutPage = ({ anchor, nested, needsOther, marks }: Match) =>
    (anchor !== undefined && !nested) ||
    (!needsOther && marks.length > 0 && marks.every((mark) => nameMark(mark).namesTheme));
  const isOwn = (rule: Rule) =>
    !rule.matches.some(isAboutPage) &&
    (styles(rule) ||
      rule.matches.every(
        ({ needsOther, marks }) => needsOther || marks.length === 0 || marks.some(isPart),
      ));
  const own = new Set(rules.filter(isOwn));
  const variables = variablesOf([...own]);
  for (const rule of rules) {
    for (const { variable, node } of rule.declared)
      if (rule.isIgnored || own.has(rule) || (variables.has(variable) && !tokens.has(variable)))
        ofComponents.add(node);
  }
  // These are for browsers that lack today's colours.
  for (const { declared, conditions } of blocks)
    if (conditions.never) for (const { node } of declared) replaced.add(node);
  for (const sheet of sheets)
    sheet.walkDecls(/^--./, (node) => void (isInTemplate(node.parent) && ofComponents.add(node)));
}
