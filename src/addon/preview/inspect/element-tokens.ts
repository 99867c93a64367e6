import { cached } from '../../../data/collections.ts';
import type { Axis, Theme, TokenSystem } from '../../../tokens/model.ts';
import { indexTokens, type TokenIndex } from '../../../tokens/query.ts';
import {
  attributesOfAxis,
  classesOf,
  domValue,
  idAttribute,
  parseThemeId,
  STORY_ATTRIBUTE,
  stylesheetAxes,
} from '../../../tokens/themes.ts';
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
  const { axes, data } = system;
  const marks = axes.flatMap((axis) => marksOf(axis, data.settings.cssVarPrefix));
  const idName = idAttribute(axes, data.settings.cssVarPrefix);
  const ofStylesheet = new Set(stylesheetAxes(system).map(({ name }) => name));

  const themeAt = cached((element: Element): Theme => {
    const parent = parentOf(element);
    const around = () => (parent ? themeAt(parent) : pageTheme);
    if (element.getAttribute(STORY_ATTRIBUTE) === 'inherited') return around();
    // A context may have no class or attribute of its own.
    const named = idName && parseThemeId(axes, element.getAttribute(idName) ?? '');
    if (named) return named;
    const own = marks.filter(({ isOn }) => isOn(element));
    if (own.length === 0) return around();
    const chosen = Object.fromEntries(own.map(({ axis, context }) => [axis, context]));
    // A stylesheet's own class or attribute leaves the other axes as they are.
    return own.every(({ axis }) => ofStylesheet.has(axis)) ? { ...around(), ...chosen } : chosen;
  });
  const indexOf = cached((theme: Theme) => indexTokens(system, theme));
  return (element) => indexOf(element ? themeAt(element) : pageTheme);
}
