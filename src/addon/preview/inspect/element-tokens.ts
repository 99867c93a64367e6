import type { Axis, Theme, TokenSystem } from '../../../tokens/model.ts';
import { indexTokens, type TokenIndex } from '../../../tokens/query.ts';
import { attributesOfAxis, classesOf, domValue, STORY_ATTRIBUTE } from '../../../tokens/themes.ts';
import { parentOf } from './story-elements.ts';

/** What an element can carry to choose a context. Of class lists that overlap, the longest is last. */
function marksOf(axis: Axis, prefix: string | undefined) {
  const attributes = attributesOfAxis(axis, prefix);
  return axis.contexts
    .map((context) => ({ context, classes: classesOf(axis, context) }))
    .toSorted((a, b) => a.classes.length - b.classes.length)
    .map(({ context, classes }) => ({
      axis: axis.name,
      context,
      isOn: (element: Element) =>
        attributes.some((name) =>
          name === 'class'
            ? classes.length > 0 && classes.every((word) => element.classList.contains(word))
            : element.getAttribute(name) === domValue(axis, context),
        ),
    }));
}

/** Gives the tokens of the nearest theme scope: one story may show several themes. */
export function tokensByElement(
  system: TokenSystem,
  pageTheme: Theme,
): (element: Element | null) => TokenIndex {
  const marks = system.axes.flatMap((axis) => marksOf(axis, system.data.settings.cssVarPrefix));
  const known = new Map<Element, TokenIndex>();

  return function tokensAt(element): TokenIndex {
    if (!element) return indexTokens(system, pageTheme);
    let index = known.get(element);
    if (!index) {
      const inherits = element.getAttribute(STORY_ATTRIBUTE) === 'inherited';
      const own = inherits ? [] : marks.filter(({ isOn }) => isOn(element));
      const theme = Object.fromEntries(own.map(({ axis, context }) => [axis, context]));
      index = own.length > 0 ? indexTokens(system, theme) : tokensAt(parentOf(element));
      known.set(element, index);
    }
    return index;
  };
}
