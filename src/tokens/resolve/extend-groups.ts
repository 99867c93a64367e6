import { nearest } from '../../text/suggest.ts';
import type { Diagnostic, Group } from '../model.ts';
import type { ThemeSpace } from '../themes/space.ts';
import { LIMITS } from '../values/limits.ts';
import { ancestorsOf, isWithin } from '../values/paths.ts';
import { fill, slotIn, type Table, type Tables, TRAITS, type Variant } from './merge.ts';
import { placeOfItem } from './positions.ts';

interface Extension extends Variant<Group> {
  group: string;
  target: string;
}

/**
 * Applies `$extends` to the merged tables: a group gets whatever its target holds, in the themes
 * where it has nothing of that name itself (Format module, "Extending Groups").
 */
export function extendGroups(tables: Tables, space: ThemeSpace): Diagnostic[] {
  const extensions = [...tables.extends]
    .flatMap(([group, { variants }]) =>
      variants.map((variant): Extension => ({
        ...variant,
        group,
        target: variant.item.extends ?? '',
      })),
    )
    // An inner group's own `$extends` comes before what it inherits from an outer one.
    .sort((a, b) => ancestorsOf(b.group).length - ancestorsOf(a.group).length);
  const diagnostics: Diagnostic[] = [];
  const started = new Set<Extension>();
  let budget: number = LIMITS.inherited;

  const report = (extension: Extension, code: string, cause: string) => {
    const { group: path } = extension;
    const place = placeOfItem(extension, ['$extends']);
    diagnostics.push({ severity: 'error', code, message: `${path} ${cause}`, path, ...place });
  };

  const copy = <Item>(table: Table<Item>, from: string, to: string, { when }: Extension) => {
    for (const variant of table.get(from)?.variants ?? []) {
      const shared = space.intersect(variant.when, when);
      if (!shared) continue;
      fill(slotIn(table, to, space), { ...variant, when: shared, inherited: true }, space);
    }
  };

  const inherit = (extension: Extension) => {
    const { group, target, when } = extension;
    const inside = (table: Table<unknown>) =>
      [...table.keys()].filter((path) => isWithin(path, target));
    const tokens = inside(tables.tokens).filter((path) => path !== target);
    if (tokens.length > budget) {
      budget = -1;
      const cause = `extends {${target}}, which takes $extends past ${LIMITS.inherited} inherited tokens.`;
      return report(extension, 'limit', `${cause} Use aliases for what repeats.`);
    }
    const lacking = tokens
      .flatMap((path) => tables.tokens.get(path)?.variants ?? [])
      .reduce((rest, variant) => space.subtract(rest, variant.when), [when]);
    if (lacking.length)
      report(extension, 'invalid-extends', whyMissing(extension, space.describe(lacking)));
    budget -= tokens.length;
    const moved = (path: string) => group + path.slice(target.length);
    for (const path of tokens) copy(tables.tokens, path, moved(path), extension);
    for (const trait of TRAITS) {
      for (const path of inside(tables[trait])) copy(tables[trait], path, moved(path), extension);
    }
    for (const outer of ancestorsOf(target)) copy(tables.type, outer, group, extension);
  };

  const whyMissing = ({ target }: Extension, where: string) => {
    if (tables.tokens.has(target)) {
      return `extends {${target}}, which is a token. Extend a group, or alias the token with "$value": "{${target}}".`;
    }
    const groups = new Set([...tables.tokens.keys()].flatMap(ancestorsOf));
    const match = groups.has(target) ? undefined : nearest(target, groups);
    const remedy = match ? `Did you mean {${match}}?` : 'Define that group, or remove $extends.';
    return `extends {${target}}, which holds no tokens${where}. ${remedy}`;
  };

  const apply = (extension: Extension, trail: readonly Extension[]): void => {
    if (trail.includes(extension)) {
      const names = [...trail.slice(trail.indexOf(extension)), extension].map(({ group }) => group);
      return report(
        extension,
        'extends-cycle',
        `extends itself: ${names.join(' → ')}. Remove one $extends.`,
      );
    }
    if (started.has(extension)) return;
    started.add(extension);
    const { group, target, when } = extension;
    if (isWithin(group, target) || isWithin(target, group)) {
      const cause = `extends {${target}}, but one holds the other, which makes a cycle.`;
      return report(extension, 'extends-cycle', `${cause} Extend a separate group.`);
    }
    if (trail.length > LIMITS.depth) {
      return report(
        extension,
        'limit',
        `is in a chain of more than ${LIMITS.depth} $extends. Shorten it.`,
      );
    }
    for (const other of extensions) {
      const feedsTarget = isWithin(other.group, target) || isWithin(target, other.group);
      if (feedsTarget && space.intersect(other.when, when)) apply(other, [...trail, extension]);
    }
    if (budget >= 0) inherit(extension);
  };

  for (const extension of extensions) apply(extension, []);
  return diagnostics;
}
