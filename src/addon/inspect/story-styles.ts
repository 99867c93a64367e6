import { groupBy } from '../../tokens/group-by.ts';
import { type Applied, cascade } from './cascade.ts';
import { type Declaration, isCustom } from './declarations.ts';
import { type Match, matchAttributes, matchRules } from './match.ts';
import { type Root, readStyles, type Styles } from './sheets.ts';
import type { StoryElements } from './story-elements.ts';

export interface ElementStyle {
  properties: Applied[];
  variables: Map<string, Applied[]>;
}

/** What the page's CSS says about the story's elements and their ancestors, at one moment. */
export class StoryStyles {
  private readonly sheets = new Map<Root, Styles>();
  private readonly matches = new Map<Element, Match[]>();
  private readonly styles = new Map<Element, ElementStyle>();

  constructor({ byRoot }: StoryElements, onLoad: () => void) {
    for (const element of [...byRoot.values()].flat()) this.matches.set(element, []);
    for (const [root, elements] of byRoot) {
      const styles = readStyles(root, onLoad);
      this.sheets.set(root, styles);
      matchRules(root, elements, styles.rules, (element, match) =>
        this.matches.get(element)?.push(match),
      );
    }
  }

  of(element: Element): ElementStyle {
    let style = this.styles.get(element);
    if (!style) {
      const applied = cascade([...(this.matches.get(element) ?? []), ...matchAttributes(element)]);
      style = {
        properties: applied.filter(({ property }) => !isCustom(property)),
        variables: groupBy(
          applied.filter(({ property }) => isCustom(property)),
          ({ property }) => property,
        ),
      };
      this.styles.set(element, style);
    }
    return style;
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
