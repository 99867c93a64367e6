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

/** One class, perhaps in a state or at a place among its siblings, as `.field:not(:last-child)` is. */
const LONE_CLASS = /^\.([\w-]+)(:not\(:[\w-]+\)|:nth-[\w-]+\([^()]*\)|:[\w-]+)*$/;

/** The classes that rules lay out and style: the components. */
export function componentClasses(blocks: readonly Block[]): Set<string> {
  const selectors = blocks.filter(styles).flatMap(({ selector }) => selector.split(','));
  return new Set(selectors.flatMap((text) => LONE_CLASS.exec(text.trim())?.[1] ?? []));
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

const isOnRoot = ({ anchor, nested }: Match) => anchor !== undefined && !nested;

const isThemed = ({ marks }: Match) =>
  marks.length > 0 && marks.every((mark) => nameMark(mark).namesTheme);

/** As in `.accordion { --ui-accordion-bg: … }`. */
function isNamedAfter(name: string, { declared }: Rule, tokens: ReadonlySet<string>): boolean {
  const stem = `-${name.split('-', 1).join()}-`;
  return (
    stem.length > 5 &&
    declared.every(({ variable }) => `${variable}-`.includes(stem) && !tokens.has(variable))
  );
}

/** The rules that style their elements, or ask for an element, a state or a component's class. */
function componentRules(
  blocks: readonly Block[],
  rules: readonly Rule[],
  tokens: ReadonlySet<string>,
): Set<Rule> {
  const [components, styled] = [componentClasses(blocks), styledClasses(blocks)];
  const isPart = (mark: Mark, rule: Rule) => {
    const name = kebab(mark.value ?? mark.attribute);
    if (!canHoldTheme(mark) || isComponent(mark, components) || styled.has(mark.value ?? ''))
      return true;
    return COMPONENT_NAME.test(name) || isNamedAfter(name, rule, tokens);
  };
  const asksForPart = (match: Match, rule: Rule) =>
    match.needsOther ||
    match.marks.length === 0 ||
    (!isThemed(match) && match.marks.some((mark) => isPart(mark, rule)));
  const belowRoot = rules.filter(({ matches }) => !matches.some(isOnRoot));
  return new Set(
    belowRoot.filter(
      (rule) => styles(rule) || rule.matches.every((match) => asksForPart(match, rule)),
    ),
  );
}

/** The variables that components set or read, whichever rule sets them. */
function componentVariables(
  blocks: readonly Block[],
  rules: readonly Rule[],
  own: readonly Rule[],
  tokens: ReadonlySet<string>,
): Set<string> {
  const variables = variablesOf(own);
  const styling = blocks.filter(styles).flatMap(({ properties }) => [...properties.values()]);
  const values = own.flatMap(({ declared }) => declared.map(({ value }) => value));
  const read = new Set([...styling, ...values].flatMap(variablesIn));
  for (const { declared, matches, properties } of rules) {
    // A utility such as `.bg-primary` sets a variable only to read it itself.
    const readHere = variablesIn([...properties.values()].join(' '));
    // A class whose name says nothing may still set a few variables that components read.
    const isSmall =
      declared.length < tokens.size / 4 && !matches.some(isOnRoot) && !matches.some(isThemed);
    const isLocal = isSmall && declared.some(({ variable }) => read.has(variable));
    for (const { variable } of declared)
      if (isLocal || readHere.includes(variable)) variables.add(variable);
  }
  return variables;
}

/** Notes the declarations that need no diagnostic, as they are plainly a component's. `used` are the rules that were read. */
export function noteComponents(
  { blocks, sheets }: { blocks: readonly Block[]; sheets: ReadonlySet<Container> },
  { rules, used, variants }: Record<'rules' | 'used' | 'variants', readonly Rule[]>,
  { ofComponents }: Ledger,
): void {
  const tokens = variablesOf(used);
  const own = new Set([...componentRules(blocks, rules, tokens), ...variants]);
  const variables = componentVariables(blocks, rules, [...own], tokens);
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
