import type { Axis, Layer, Theme } from '../model.ts';
import { own } from './choices.ts';

/**
 * A set of themes of the form "this axis is one of these contexts, and that axis one of those",
 * with one bit per allowed context. `0n` is the empty set, and a single theme has one bit per axis.
 * Working on regions is what spares the resolver from ever listing all themes.
 */
export type Region = bigint;

interface Field {
  axis: Axis;
  mask: bigint;
  bits: Map<string, bigint>;
}

interface Carved {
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
  private readonly carvings = new WeakMap<readonly Region[], Map<Region, Carved>>();
  private readonly picks = new Map<Region, Region>();

  constructor(axes: readonly Axis[]) {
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

  /** The themes in which a layer is on. */
  ofLayer({ when, within = {} }: Pick<Layer, 'when' | 'within'>): Region {
    const anyOf = (axis: string, contexts: readonly string[]) =>
      contexts.reduce((region, context) => region | this.where({ [axis]: context }), 0n);
    return Object.entries(within).reduce(
      (region, [axis, contexts]) => this.intersect(region, anyOf(axis, contexts)),
      this.where(when),
    );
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

  /**
   * Splits `regions` into what `cut` takes of them and what it leaves. Most tokens are cut the same
   * way as their neighbours, so the result is kept for each list, starting from `whole`.
   */
  carve(regions: readonly Region[], cut: Region): Carved {
    let byCut = this.carvings.get(regions);
    if (!byCut) this.carvings.set(regions, (byCut = new Map<Region, Carved>()));
    let carved = byCut.get(cut);
    if (!carved) {
      const taken = regions.map((region) => this.intersect(region, cut)).filter(Boolean);
      byCut.set(cut, (carved = { taken, left: this.subtract(regions, cut) }));
    }
    return carved;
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
  pick(region: Region): Region {
    let theme = this.picks.get(region);
    if (theme) return theme;
    theme = 1n;
    for (const { axis, mask, bits } of this.fields) {
      const allowed = region & mask;
      theme |= allowed & (bits.get(axis.default) ?? 0n) || allowed & -allowed;
    }
    this.picks.set(region, theme);
    return theme;
  }

  /** `region` with every context of one axis allowed. */
  widen(region: Region, axis: string): Region {
    return region | (this.fields.find((field) => field.axis.name === axis)?.mask ?? 0n);
  }

  /** The axes that `region` restricts, each with the contexts that it allows. */
  limits(region: Region): { axis: Axis; contexts: string[] }[] {
    return this.fields
      .filter(({ mask }) => !covers(region, mask))
      .map(({ axis, bits }) => ({
        axis,
        contexts: axis.contexts.filter((context) => region & (bits.get(context) ?? 0n)),
      }));
  }

  /** ` in mode=dark|dim, brand=moss`, or nothing when the regions hold every theme. */
  describe(regions: readonly Region[]): string {
    const texts = this.merge(regions).map((region) =>
      this.limits(region)
        .map(({ axis, contexts }) => `${axis.name}=${contexts.join('|')}`)
        .join(', '),
    );
    if (texts.includes('')) return '';
    return ` in ${texts.slice(0, 3).join(' and in ')}${texts.length > 3 ? ' and others' : ''}`;
  }
}
