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

type ThemeAt = (element: Element) => Theme;

/** Gives the theme of the nearest scope: one story may show several themes. */
export function themesByElement(system: TokenSystem, pageTheme: Theme): ThemeAt {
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
  return themeAt;
}

export function tokensByElement(
  system: TokenSystem,
  themeAt: ThemeAt,
): (element: Element) => TokenIndex {
  const indexOf = cached((theme: Theme) => indexTokens(system, theme));
  return (element) => indexOf(themeAt(element));
}

/** The contexts that all of these themes have in place of the page's, as under a library's own provider. */
export function heldContexts(
  { axes }: TokenSystem,
  pageTheme: Theme,
  themes: readonly Theme[],
): Theme {
  return Object.fromEntries(
    axes.flatMap(({ name, default: usual }) => {
      const [only, other] = new Set(themes.map((theme) => theme[name] ?? usual));
      return only && !other && only !== (pageTheme[name] ?? usual) ? [[name, only]] : [];
    }),
  );
}
