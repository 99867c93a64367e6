import { own } from '../../data/json.ts';
import { spaced } from '../../text/names.ts';
import type { Axis } from '../model.ts';

/** The words of a name, as an attribute can hold them. Plainer than `kebab`, as every app ships it. */
function dashed(name = ''): string | undefined {
  return spaced(name)
    .match(/[\p{L}\p{M}\p{N}_-]+/gu)
    ?.join('-');
}

/** `data-<prefix>-<name>`. A bare `data-size` would collide with component libraries. */
function prefixed(name: string, prefix: string | undefined): string {
  return `data-${dashed(prefix) ?? 'token'}-${dashed(name) ?? '_'}`;
}

/** The attributes that an axis is written to; `class` may be among them. */
export function attributesOfAxis(axis: Axis, prefix: string | undefined): string[] {
  return [axis.attribute ?? prefixed(axis.name, prefix)].flat();
}

/** The attribute that holds the composed id, unless an axis owns that name. */
export function idAttribute(axes: readonly Axis[], prefix: string | undefined): string | undefined {
  const name = prefixed('theme', prefix);
  return axes.some((axis) => attributesOfAxis(axis, prefix).includes(name)) ? undefined : name;
}

/** What is written to the DOM for a context. */
export function domValue(axis: Axis, context: string): string {
  return own(axis.values, context) ?? context;
}

export function classesOf(axis: Axis, context: string): string[] {
  return domValue(axis, context).match(/\S+/g) ?? [];
}

/**
 * Marks the element that Storybook shows a story or a matrix cell in. It is `inherited` where that has
 * the theme of the page around it, and `own` where it has another.
 */
export const STORY_ATTRIBUTE = 'data-tokenscope-theme';

/** Marks an element that Tokenscope adds around a story, and that the team's app does not have. */
export const WRAPPER_ATTRIBUTE = 'data-tokenscope-wrapper';
