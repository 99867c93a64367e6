import { cached } from '../../data/collections.ts';
import { own } from '../../data/json.ts';
import type { Axis, Layer, Region, Theme } from '../model.ts';
import { completeTheme, describeContexts } from './choices.ts';

interface Field {
  axis: Axis;
  mask: bigint;
  bits: Map<string, bigint>;
}

interface Split {
  taken: readonly Region[];
  left: readonly Region[];
}

export function covers(outer: Region, inner: Region): boolean {
  return (outer & inner) === inner;
}

/** All the themes that some axes allow, and the set operations on them. */
export class ThemeSpace {
  /** The lowest bit belongs to no axis, so that a system without axes still has a theme. */
  readonly all: Region = 1n;
  private readonly fields: Field[] = [];
  /** `[all]`, always as the same list. */
  readonly whole: readonly Region[];
  private readonly splits = new WeakMap<readonly Region[], Map<Region, Split>>();
  private readonly samples = new Map<Region, Region>();

  constructor(private readonly axes: readonly Axis[]) {
    let next = 1n;
    for (const axis of axes) {
      const bits = new Map(axis.contexts.map((context) => [context, (next <<= 1n)]));
      const mask = [...bits.values()].reduce((sum, bit) => sum | bit, 0n);
      this.fields.push({ axis, mask, bits });
      this.all |= mask;
    }
    this.whole = [this.all];
  }

  /** The themes that have these contexts. */
  where(choice: Theme): Region {
    let region = this.all;
    for (const { axis, mask, bits } of this.fields) {
      const context = own(choice, axis.name);
      if (context === undefined) continue;
      const bit = bits.get(context);
      if (bit === undefined) return 0n;
      region = (region & ~mask) | bit;
    }
    return region;
  }

  /** The one theme that a choice comes to. Omitted axes take their default, and an unknown name throws. */
  ofTheme(choice?: Theme): Region {
    return this.where(completeTheme(this.axes, choice));
  }

  /** The themes in which a layer is on. */
  ofLayer({ when, heirs, within }: Pick<Layer, 'when' | 'heirs' | 'within'>): Region {
    const anyOf = (axis: string, contexts: readonly string[]) =>
      contexts.reduce((region, context) => region | this.where({ [axis]: context }), 0n);
    return [
      ...Object.entries(when).map(([axis, context]) =>
        anyOf(axis, [context, ...(own(heirs, axis) ?? [])]),
      ),
      ...Object.entries(within ?? {}).map(([axis, contexts]) => anyOf(axis, contexts)),
    ].reduce((region, allowed) => this.intersect(region, allowed), this.all);
  }

  intersect(a: Region, b: Region): Region {
    const both = a & b;
    if (both === a || both === b) return both;
    for (const { mask } of this.fields) if (!(both & mask)) return 0n;
    return both;
  }

  /** What is left of `regions` without `removed`, as disjoint regions. */
  subtract(regions: readonly Region[], removed: Region): Region[] {
    const left: Region[] = [];
    for (let region of regions) {
      if (covers(removed, region)) continue;
      if (!this.intersect(region, removed)) {
        left.push(region);
        continue;
      }
      for (const { mask } of this.fields) {
        const outside = region & mask & ~removed;
        if (!outside) continue;
        left.push((region & ~mask) | outside);
        region &= ~outside;
      }
    }
    return left;
  }

  /** The themes of `regions` that are in none of `others`. */
  without(regions: readonly Region[], others: readonly Region[]): Region[] {
    return others.reduce((rest, other) => this.subtract(rest, other), [...regions]);
  }

  /** The themes of `regions` that are also in one of `others`. */
  within(regions: readonly Region[], others: readonly Region[]): Region[] {
    return regions
      .flatMap((region) => others.map((other) => this.intersect(region, other)))
      .filter(Boolean);
  }

  /**
   * Splits `regions` into what `cut` takes of them and what it leaves. Most tokens are cut the same
   * way as their neighbours, so the result is kept for each list, starting from `whole`.
   */
  split(regions: readonly Region[], cut: Region): Split {
    let byCut = this.splits.get(regions);
    if (!byCut) this.splits.set(regions, (byCut = new Map<Region, Split>()));
    let split = byCut.get(cut);
    if (!split) {
      const taken = regions.map((region) => this.intersect(region, cut)).filter(Boolean);
      byCut.set(cut, (split = { taken, left: this.subtract(regions, cut) }));
    }
    return split;
  }

  /**
   * Cuts `within` into parts by what `look` finds. It is given one theme, and says in `when` which
   * themes give the same. So the work grows with the number of different results, not of themes,
   * and stops at `limit`. Themes in `first` are tried before the others.
   */
  partition<Part extends { when: Region }>(
    within: Region,
    look: (theme: Region) => Part,
    limit: number,
    first: readonly Region[] = [],
  ): { parts: Part[]; complete: boolean } {
    const parts: Part[] = [];
    let rest = this.split(this.whole, within).taken;
    const take = (region: Region) => {
      const part = look(this.sample(region));
      const when = within & part.when;
      parts.push({ ...part, when });
      rest = this.split(rest, when).left;
    };

    take(within);
    for (const wanted of first.slice(0, limit)) {
      const open = rest.map((region) => this.intersect(region, wanted)).find(Boolean);
      if (open) take(open);
    }
    for (let next = rest.at(-1); next && parts.length < limit; next = rest.at(-1)) take(next);
    return { parts, complete: rest.length === 0 };
  }

  /** The same themes in fewer regions: joins those that differ in one axis only. */
  merge(regions: readonly Region[]): Region[] {
    let merged = [...regions];
    for (const { mask } of [...this.fields, ...this.fields]) {
      if (merged.length < 2) break;
      const joined = new Map<Region, Region>();
      for (const region of merged) {
        joined.set(region & ~mask, (joined.get(region & ~mask) ?? 0n) | region);
      }
      merged = [...joined.values()];
    }
    return merged;
  }

  /** The theme in `region` that is closest to the default theme. */
  sample(region: Region): Region {
    let theme = this.samples.get(region);
    if (theme) return theme;
    theme = 1n;
    for (const { axis, mask, bits } of this.fields) {
      const allowed = region & mask;
      theme |= allowed & (bits.get(axis.default) ?? 0n) || allowed & -allowed;
    }
    this.samples.set(region, theme);
    return theme;
  }

  /** `region` with every context of one axis allowed. */
  widen(region: Region, axis: string): Region {
    return region | (this.fields.find((field) => field.axis.name === axis)?.mask ?? 0n);
  }

  /** The axes that `region` restricts, each with the contexts that it allows. */
  restrictions(region: Region): { axis: Axis; contexts: string[] }[] {
    return this.fields
      .filter(({ mask }) => !covers(region, mask))
      .map(({ axis, bits }) => ({
        axis,
        contexts: axis.contexts.filter((context) => region & (bits.get(context) ?? 0n)),
      }));
  }

  /** `restrictions` by name, as a layer's `within` has them. */
  contextsOf(region: Region): Record<string, string[]> {
    return Object.fromEntries(
      this.restrictions(region).map(({ axis, contexts }) => [axis.name, contexts]),
    );
  }

  /** The contexts of `sample(region)`. */
  themeIn(region: Region): Theme {
    const theme = this.sample(region);
    return Object.fromEntries(
      this.fields.map(({ axis, bits }) => [
        axis.name,
        axis.contexts.find((context) => theme & (bits.get(context) ?? 0n)) ?? axis.default,
      ]),
    );
  }

  /** ` in mode=dark|dim, brand=moss`, or nothing when the regions hold every theme. */
  describe(regions: readonly Region[]): string {
    const texts = this.merge(regions).map((region) => describeContexts(this.contextsOf(region)));
    if (texts.includes('')) return '';
    return ` in ${texts.slice(0, 3).join(' and in ')}${texts.length > 3 ? ' and others' : ''}`;
  }
}

const spaces = /* @__PURE__ */ cached((axes: readonly Axis[]) => new ThemeSpace(axes));

/** The themes of a system. */
export function spaceOf({ axes }: { axes: readonly Axis[] }): ThemeSpace {
  return spaces(axes);
}
