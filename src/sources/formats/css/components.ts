// Tells the custom properties that belong to components from those that are tokens.
import type { Container, Node } from 'postcss';
import { variablesIn } from '../../../text/css-variables.ts';
import { kebab } from '../../../text/names.ts';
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

/** The first class of each element that a rule styles, whatever else its selector asks for. */
function styledClasses(blocks: readonly Block[]): Set<string> {
  const selectors = blocks.filter(styles).flatMap(({ selector }) => selector.split(','));
  return new Set(
    selectors.flatMap((text) => /(?:^|[\s>+~])\.([\w-]+)[^\s>+~]*$/.exec(text.trim())?.[1] ?? []),
  );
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
  used: readonly Rule[],
  { ofComponents }: Ledger,
): void {
  const tokens = variablesOf(used);
  const components = componentClasses(blocks);
  const styled = styledClasses(blocks);
  const isPart = (mark: Mark, { declared }: Rule) => {
    const name = kebab(mark.value ?? mark.attribute);
    const stem = `-${name.split('-', 1).join()}-`;
    // As in `.accordion { --ui-accordion-bg: … }`.
    const ownsVariables =
      stem.length > 5 &&
      declared.every(({ variable }) => `${variable}-`.includes(stem) && !tokens.has(variable));
    const isKnown =
      isComponent(mark, components) || styled.has(mark.value ?? '') || COMPONENT_NAME.test(name);
    return !canHoldTheme(mark) || isKnown || ownsVariables;
  };
  const isRoot = ({ anchor, nested }: Match) => anchor !== undefined && !nested;
  const isThemed = ({ marks }: Match) =>
    marks.length > 0 && marks.every((mark) => nameMark(mark).namesTheme);
  const isOwn = (rule: Rule) =>
    !rule.matches.some(isRoot) &&
    (styles(rule) ||
      rule.matches.every(
        (match) =>
          match.needsOther ||
          match.marks.length === 0 ||
          (!isThemed(match) && match.marks.some((mark) => isPart(mark, rule))),
      ));
  const own = new Set(rules.filter(isOwn));
  const variables = variablesOf([...own]);
  // A utility such as `.bg-primary` sets a variable only to read it itself.
  for (const { properties, declared } of rules) {
    const read = variablesIn([...properties.values()].join(' '));
    for (const { variable } of declared) if (read.includes(variable)) variables.add(variable);
  }
  // A class whose name says nothing may still set a few variables that only components read.
  const styling = blocks.filter(styles).flatMap(({ properties }) => [...properties.values()]);
  const read = new Set(
    [...styling, ...[...own].flatMap(({ declared }) => declared.map(({ value }) => value))].flatMap(
      variablesIn,
    ),
  );
  for (const { declared, matches } of rules) {
    const isLocal =
      declared.length < tokens.size / 4 && !matches.some(isRoot) && !matches.some(isThemed);
    if (isLocal && declared.some(({ variable }) => read.has(variable)))
      for (const { variable } of declared) variables.add(variable);
  }
  for (const rule of rules) {
    for (const { variable, node } of rule.declared)
      if (rule.isIgnored || own.has(rule) || (variables.has(variable) && !tokens.has(variable)))
        ofComponents.add(node);
  }

  for (const sheet of sheets) {
    sheet.walkDecls(/^--./, (node) => {
      if (isInTemplate(node.parent)) ofComponents.add(node);
    });
  }
}
