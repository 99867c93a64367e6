import { groupBy } from '../../../data/collections.ts';
import type { Axis, Theme } from '../../../tokens/model.ts';
import { schemeContexts, type SchemeMember, shareTokens } from '../../axes/scheme-variants.ts';
import type { Layered, SourceDocument, SourceLayer } from '../../files/source.ts';
import { layerName } from '../../files/source.ts';
import type { StudioTheme } from './settings.ts';

type Documents = ReadonlyMap<string, SourceDocument>;

const SCHEME = /(?<![a-z])(light|dark)(?![a-z])/i;

/**
 * The free plugin has no themes: people switch a light and a dark set by hand. Such a pair becomes
 * two themes, and with no pair there is one theme of all the sets.
 */
export function impliedThemes(documents: Documents): StudioTheme[] {
  const names = [...documents.keys()];
  const members = names.flatMap((name): SchemeMember | [] => {
    const scheme = SCHEME.exec(name)?.[0].toLowerCase();
    return scheme
      ? { name, scheme, paths: new Set(documents.get(name)?.tokens.map(({ path }) => path)) }
      : [];
  });
  const twins = groupBy(members, ({ name }) => name.replace(SCHEME, '*').toLowerCase());
  const paired = [...twins.values()].flatMap(([one, other]) =>
    other && shareTokens(one, other) ? [one, other] : [],
  );

  // Beside such a pair, a set like "dark-dimmed" is one more theme.
  const contexts = [...schemeContexts(paired.length ? members : [])];
  const switched = new Map(
    contexts.flatMap(([member, context]) =>
      paired.includes(member) || context !== member.scheme ? [[member.name, context]] : [],
    ),
  );
  const all = new Set(['light', ...(paired.length ? ['dark'] : []), ...switched.values()]);
  return [...all].map((name) => {
    const sets = names.filter((set) => (switched.get(set) ?? name) === name);
    return { name, group: 'mode', sets: new Map(sets.map((set) => [set, 'enabled'])) };
  });
}

/**
 * A set is on where any chosen theme uses it. It gets one layer for each such theme, side by side,
 * so the order of the sets holds in every combination and none is enumerated.
 */
export function layersOf(
  documents: Documents,
  themes: readonly StudioTheme[],
  order: readonly string[],
): Layered {
  const groups = [...groupBy(themes, ({ group }) => group)];
  const axes = groups.flatMap(([name, members]): Axis[] => {
    const contexts = members.map((theme) => theme.name);
    const [first, second] = contexts;
    const keyOf = ({ sets }: StudioTheme) => [...sets.keys()].sort().join('\n');
    const isReplaced =
      members.some(({ isPartial }) => isPartial) && new Set(members.map(keyOf)).size === 1;
    return first && second && !isReplaced ? [{ name, contexts, default: first }] : [];
  });

  const layersFor = (set: string, users: readonly StudioTheme[]): SourceLayer[] => {
    const document = documents.get(set);
    if (!document) return [];
    const layer = (name: string, when: Theme) => ({ name, when, documents: [document] });
    if (groups.some(([, members]) => members.every((theme) => users.includes(theme))))
      return [layer(`sets.${set}`, {})];
    return users.map(({ group, name }) => layer(layerName(group), { [group]: name }));
  };

  const used = new Set(themes.flatMap(({ sets }) => [...sets.keys()]));
  const plans = [...used].map((set) => {
    const users = themes.filter(({ sets }) => sets.has(set));
    const owners = groups
      .filter(([, members]) => members.some(({ sets }) => sets.get(set) === 'enabled'))
      .filter(([, members]) => members.some(({ sets }) => !sets.has(set)))
      .map(([group]) => group);
    // Other groups name "light" as a source so that their references resolve in Figma. That must
    // not cover "dark" where it is chosen.
    const borrowers = users.filter(
      ({ group, sets }) => owners.length && !owners.includes(group) && sets.get(set) === 'source',
    );
    const own = layersFor(
      set,
      users.filter((theme) => !borrowers.includes(theme)),
    );
    // Where the order is silent, what themes share goes first and what they switch goes last.
    const isSwitched = own.some(({ when }) => Object.keys(when).length > 0);
    const unlisted = isSwitched ? order.length : -1;
    const rank = order.includes(set) ? order.indexOf(set) : unlisted;
    return { rank, own, borrowed: layersFor(set, borrowers) };
  });
  plans.sort((a, b) => a.rank - b.rank);
  return {
    axes,
    layers: [...plans.flatMap(({ borrowed }) => borrowed), ...plans.flatMap(({ own }) => own)],
  };
}
