import type { Definition, Group, Region, TokenDocument, Traits } from '../model.ts';
import type { ThemeSpace } from '../themes/space.ts';
import { ancestorsOf } from '../values/paths.ts';
import { absenceAt, type Slot, type Tables, type Variant, variantAt } from './merge.ts';

/** Looks up what tokens inherit from their groups, after the merge. */
export class GroupTraits {
  private readonly tops = new Map<TokenDocument, Group | undefined>();

  constructor(
    private readonly tables: Tables,
    private readonly space: ThemeSpace,
  ) {}

  /** A trait of the token at `path` in `theme`, and the themes that are sure to give the same. */
  read<Key extends keyof Traits>(
    key: Key,
    path: string,
    variant: Variant<Definition>,
    theme: Region,
  ): { value: Traits[Key]; when: Region } {
    let { when } = variant;
    if (variant.item[key] !== undefined) return { value: variant.item[key], when };
    const table = this.tables[key];
    for (const group of table.size ? ancestorsOf(path) : []) {
      const slot = table.get(group);
      if (!slot) continue;
      const found = variantAt(slot, theme);
      if (found) {
        if (!this.isSameThroughout(slot, key, when)) when &= found.when;
        return { value: found.item[key], when };
      }
      when &= absenceAt(slot, theme, this.space);
    }
    return { value: this.topOf(variant.document)?.[key], when };
  }

  /** Files commonly repeat a group's `$type`; that must not split its tokens by theme. */
  private isSameThroughout(
    { variants, absent }: Slot<Group>,
    key: keyof Traits,
    when: Region,
  ): boolean {
    return (
      variants.every(({ item }) => item[key] === variants[0]?.item[key]) &&
      !absent.some((region) => this.space.intersect(region, when))
    );
  }

  private topOf(document: TokenDocument): Group | undefined {
    if (!this.tops.has(document)) {
      this.tops.set(
        document,
        document.groups.find((group) => group.path === ''),
      );
    }
    return this.tops.get(document);
  }
}
