import type { Theme, TokenSystem } from '../../../tokens/model.ts';
import { pathOfVariable } from '../../../tokens/query.ts';
import { idAttribute } from '../../../tokens/themes.ts';
import { takesColor } from '../../../tokens/values.ts';
import type { Applied } from './cascade.ts';
import { isCustom } from './declarations.ts';
import { heldContexts, themesByElement, tokensByElement } from './element-tokens.ts';
import { ReportBuilder, type Use } from './report-builder.ts';
import { parentOf, type StoryElements } from './story-elements.ts';
import { StoryStyles } from './story-styles.ts';
import { type Contents, readValue } from './values.ts';

/** A use on its way through a component's own custom properties. */
interface Trail extends Use {
  pseudoElement: string;
  /** The definitions that have been followed, which ends a cycle. */
  followed: Set<Applied>;
  /** The plain words met on the way, among which are the names of animations. */
  words: string[];
}

const labelOf = (property: string, note: string) => (note ? `${property} (${note})` : property);

/** Follows every declaration that reaches the story's elements to the tokens behind it. */
export function scanStory(
  elements: StoryElements,
  system: TokenSystem,
  theme: Theme,
  onLoad: () => void,
): ReportBuilder {
  const styles = new StoryStyles(elements, onLoad);
  const themeAt = themesByElement(system, theme);
  const tokensAt = tokensByElement(system, themeAt);

  const scope = idAttribute(system.axes, system.data.settings.cssVarPrefix);
  const builder = new ReportBuilder((users) => heldContexts(system, theme, users.map(themeAt)));
  const values = new Map<string, Contents>();

  function follow(value: string, at: Element, trail: Trail): void {
    const contents = values.get(value) ?? readValue(value);
    values.set(value, contents);
    trail.words.push(...contents.words);
    if (contents.colors.length > 0 && takesColor(trail.property)) {
      for (const color of contents.colors) builder.addColor(color, trail);
    }
    for (const { variable: name, fallback } of contents.variables) {
      const token = tokensAt(at).byVariable.get(name);
      const owner = token && reassigner(name, at);
      if (owner) followLocal(name, owner, trail);
      else if (token) builder.addToken(token, trail);
      // A copy of the token sheet declares the tokens of other themes too.
      else if (pathOfVariable(system, name) || !followLocal(name, at, trail))
        followUnset(name, fallback, at, trail);
    }
  }

  /** The element inside the nearest theme scope that gives a token's variable another value, if any. */
  function reassigner(name: string, from: Element): Element | undefined {
    const valueAt = (element: Element) => getComputedStyle(element).getPropertyValue(name);
    for (let at = from, parent = parentOf(at); parent; at = parent, parent = parentOf(at)) {
      if (tokensAt(at) !== tokensAt(parent) || (scope && at.hasAttribute(scope))) return undefined;
      if (styles.variable(at, name).length > 0 && ![valueAt(at), ''].includes(valueAt(parent)))
        return at;
    }
    return undefined;
  }

  /** Follows a component's variable to its definitions, and says whether it has one. */
  function followLocal(name: string, from: Element, trail: Trail): boolean {
    for (let at: Element | null = from; at; at = parentOf(at)) {
      const reaches = ({ match: { pseudoElement } }: Applied) =>
        pseudoElement === '' || (at === trail.element && pseudoElement === trail.pseudoElement);
      const definitions = styles.variable(at, name).filter(reaches);
      for (const definition of definitions) {
        if (trail.followed.has(definition)) continue;
        trail.followed.add(definition);
        const { when } = definition.match;
        const label = when && trail.label === trail.property && labelOf(trail.property, when);
        follow(definition.value, at, label ? { ...trail, label } : trail);
      }
      const atRest = definitions.findLast(({ match }) => match.constant);
      if (atRest && atRest.value !== 'inherit') return atRest.value !== 'initial';
    }
    return false;
  }

  function followUnset(name: string, fallback: string | undefined, at: Element, trail: Trail) {
    // An unreadable sheet, or `@property`, may still give it a value.
    if (getComputedStyle(at).getPropertyValue(name) !== '') return;
    const isDeclared = styles.declares(name) || pathOfVariable(system, name) !== undefined;
    const isSetInAState = [...trail.followed].some(({ property }) => property === name);
    // With a fallback, it is an option that a variant, a state or another theme fills in.
    const isOption = isDeclared && fallback !== undefined;
    if (!isOption && !isSetInAState) builder.addUndefined(name, fallback !== undefined, trail);
    if (fallback) follow(fallback, at, trail);
  }

  for (const element of elements.own) {
    const tokens = tokensAt(element);
    for (const { property, value, match } of styles.properties(element)) {
      const { pseudoElement, when, root } = match;
      const start = (name: string, note: string, css: string): string[] => {
        const use = { element, tokens, property: name, label: labelOf(name, note) };
        const trail: Trail = { ...use, pseudoElement, followed: new Set(), words: [] };
        follow(css, element, trail);
        return trail.words;
      };
      const words = start(property, [when, pseudoElement].filter(Boolean).join(' '), value);
      if (property !== 'animation' && property !== 'animation-name') continue;
      for (const name of words) {
        for (const frame of styles.keyframes(name, root)) {
          if (!isCustom(frame.property)) start(frame.property, `@keyframes ${name}`, frame.value);
        }
      }
    }
  }

  return builder;
}
