import { cssIdent, cssString } from '../../text/css-text.ts';
import type { Axis, Region, TokenSystem } from '../../tokens/model.ts';
import {
  attributesOfAxis,
  classesOf,
  domValue,
  idAttribute,
  spaceOf,
  type ThemeSpace,
} from '../../tokens/themes.ts';

const anyOf = (selectors: string[]) =>
  selectors.length === 1 ? selectors.join() : `:is(${selectors.join(', ')})`;
const classSelector = (classes: string[]) => classes.map((name) => `.${cssIdent(name)}`).join('');

/**
 * Selectors of no specificity for theme scopes. A scope is `:root` or an element that names any
 * context; an axis that it leaves out is at its default, as in `resolve()`.
 */
export class Selectors {
  private readonly prefix: string | undefined;
  private readonly space: ThemeSpace;
  private readonly scopes: string[];
  private readonly id: string | undefined;

  constructor(system: TokenSystem) {
    const { axes, settings } = system.data;
    this.space = spaceOf(system);
    this.prefix = settings.cssVarPrefix;
    const id = idAttribute(axes, this.prefix);
    this.id = id;
    const marks = axes.flatMap((axis) =>
      axis.contexts.flatMap((context) => this.marksOf(axis, context, true)),
    );
    this.scopes = [...new Set([':root', ...(id ? [`[${id}]`] : []), ...marks])];
  }

  /** Matches the scopes whose theme is in one of the regions, and that name none of the `open` axes. */
  of(regions: readonly Region[], open: readonly Axis[] = []): string {
    const selector = `:where(${regions.flatMap((region) => this.ofRegion(region)).join(', ')})`;
    const named = new Set(open.flatMap((axis) => this.signsOf(axis)));
    return named.size ? `${selector}:where(:not(${[...named].join(', ')}))` : selector;
  }

  /** A selector list for the scopes that do not owe their being one to these axes. */
  without(axes: readonly Axis[]): string {
    const theirs = new Set(
      axes.flatMap((axis) => axis.contexts.flatMap((context) => this.marksOf(axis, context, true))),
    );
    return this.scopes.filter((scope) => !theirs.has(scope)).join(', ');
  }

  /** Selectors for an element that has chosen any context of the axis. A context that writes nothing is known by the theme id. */
  private signsOf(axis: Axis): string[] {
    const isSilent = axis.contexts.some((context) => !domValue(axis, context).trim());
    const marks = axis.contexts.flatMap((context) => this.marksOf(axis, context));
    return isSilent && this.id ? [...marks, `[${this.id}]`] : marks;
  }

  private ofRegion(region: Region): string[] {
    let positive = '';
    const excluded: string[] = [];
    for (const { axis, contexts } of this.space.restrictions(region)) {
      const marks = (list: string[]) => list.flatMap((context) => this.marksOf(axis, context));
      if (contexts.includes(axis.default)) {
        excluded.push(...marks(axis.contexts.filter((context) => !contexts.includes(context))));
      } else positive += anyOf(marks(contexts));
    }
    if (!positive && excluded.length === 0) return this.scopes;
    return [
      (positive || anyOf(this.scopes)) + (excluded.length ? `:not(${excluded.join(', ')})` : ''),
    ];
  }

  /** Selectors for an element that has a context. With `loosely`, they need only tell that it is a scope. */
  private marksOf(axis: Axis, context: string, loosely = false): string[] {
    return attributesOfAxis(axis, this.prefix).flatMap((attribute) => {
      if (attribute !== 'class') {
        // Only our own attributes are sure to be about themes, whatever their value.
        const isOurs = loosely && axis.attribute === undefined;
        return `[${cssIdent(attribute)}${isOurs ? '' : `=${cssString(domValue(axis, context))}`}]`;
      }
      const classes = classesOf(axis, context);
      if (classes.length === 0) return [];
      // With "dark" and "dark dim", an element that has both classes shows the second context.
      const longer = axis.contexts
        .map((other) => classesOf(axis, other))
        .filter(
          (other) => other.length > classes.length && classes.every((name) => other.includes(name)),
        );
      const except =
        longer.length && !loosely ? `:not(${longer.map(classSelector).join(', ')})` : '';
      return classSelector(classes) + except;
    });
  }
}
