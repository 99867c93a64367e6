import { type Applied, cascade } from './cascade.ts';
import { type Declaration, isCustom } from './declarations.ts';
import { type Match, matchAttributes, matchRules } from './match.ts';
import { readStyles, type Root, type Styles } from './sheets.ts';
import type { StoryElements } from './story-elements.ts';

const GENERATED = new Set(['::before', '::after']);

/** What the page's CSS says about the story's elements and their ancestors, at one moment. */
export class StoryStyles {
  private readonly sheets = new Map<Root, Styles>();
  private readonly matches = new Map<Element, Match[]>();
  private readonly definitions = new Map<Element, Map<string, Applied[]>>();

  constructor({ byRoot }: StoryElements, onLoad: () => void) {
    for (const element of [...byRoot.values()].flat())
      this.matches.set(element, matchAttributes(element));
    for (const [root, elements] of byRoot) {
      const styles = readStyles(root, onLoad);
      this.sheets.set(root, styles);
      matchRules(root, elements, styles.rules, (element, match) =>
        this.matches.get(element)?.push(match),
      );
    }
  }

  /** The declarations of ordinary properties that can show on an element. */
  properties(element: Element): Applied[] {
    const applied = cascade(this.matches.get(element) ?? [], (property) => !isCustom(property));
    // Resets style `*::before`, which exists only where something gives it content.
    const filled = applied
      .filter(({ property, value }) => property === 'content' && value !== 'none')
      .map(({ match }) => match.pseudoElement);
    return applied.filter(
      ({ match: { pseudoElement } }) =>
        !GENERATED.has(pseudoElement) || filled.includes(pseudoElement),
    );
  }

  /** One at a time, because a framework may set dozens on every element, and read few. */
  variable(element: Element, name: string): Applied[] {
    const known = this.definitions.get(element) ?? new Map<string, Applied[]>();
    const applied =
      known.get(name) ?? cascade(this.matches.get(element) ?? [], (property) => property === name);
    this.definitions.set(element, known.set(name, applied));
    return applied;
  }

  keyframes(name: string, root: Node): Declaration[] {
    const own = root instanceof ShadowRoot ? this.sheets.get(root) : undefined;
    return own?.keyframes.get(name) ?? this.sheets.get(document)?.keyframes.get(name) ?? [];
  }

  /** Whether any rule sets the variable, if only for other elements. */
  declares(variable: string): boolean {
    return [...this.sheets.values()].some(({ variables }) => variables.has(variable));
  }
}
