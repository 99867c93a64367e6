import { type Marks, scopeMarks } from '../../../runtime/internal.ts';
import type { Theme, TokenSystem } from '../../../tokens/model.ts';
import {
  attributesOfAxis,
  classesOf,
  STORY_ATTRIBUTE,
  stylesheetAxes,
} from '../../../tokens/themes.ts';
import type { Scope } from './scope-source.ts';

/** The marks of a theme that its stylesheet has rules for, or else all the others. */
export function marksByOrigin(system: TokenSystem, theme: Theme, ofStylesheet: boolean): Marks {
  const axes = stylesheetAxes(system);
  const names = axes.flatMap((axis) => attributesOfAxis(axis, system.data.settings.cssVarPrefix));
  const words = axes.flatMap((axis) => axis.contexts.flatMap((one) => classesOf(axis, one)));
  const { attributes, classes } = scopeMarks(system, theme);
  return {
    attributes: Object.fromEntries(
      Object.entries(attributes).map(([name, value]) => [
        name,
        names.includes(name) === ofStylesheet ? value : undefined,
      ]),
    ),
    classes: classes.filter((name) => words.includes(name) === ofStylesheet),
  };
}

/**
 * What a story's element carries. In the page's theme it goes without the marks of a stylesheet, whose
 * rules would apply a second time, and so undo what the app has made of them.
 */
export function storyMarks({ system, theme, inherits }: Scope): Marks {
  const marks = inherits ? marksByOrigin(system, theme, false) : scopeMarks(system, theme);
  return {
    ...marks,
    attributes: { ...marks.attributes, [STORY_ATTRIBUTE]: inherits ? 'inherited' : 'own' },
  };
}
