import { groupBy } from '../../../data/collections.ts';
import { freeName } from '../../../text/free-name.ts';
import { placeAt } from '../../../tokens/values.ts';
import type { Report } from '../../files/source.ts';
import {
  type Collection,
  labelOf,
  pathsIn,
  type Target,
  type Variable,
  variableIn,
} from './model.ts';

/** A variable across its modes. */
export interface Member {
  collection: Collection;
  path: string;
}

/** An alias spells a name as Figma shows it, and a file as JSON keys can hold it. */
const loosely = (path: string) =>
  path
    .replace(/\.\$root$/, '')
    .split(/[._-]/)
    .map((segment) => segment.trim())
    .join('.');

const letters = (name = '') => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** Keeps the members that pass, unless none does. */
function prefer(members: Member[], passes: (member: Member) => boolean): Member[] {
  const passing = members.filter(passes);
  return passing.length ? passing : members;
}

/** In Figma each collection has names of its own; here all share one space of paths. */
export class Links {
  private readonly byName: Map<string, Member[]>;
  private readonly renamed = new Map<Collection, Map<string, string>>();

  constructor(
    private readonly collections: readonly Collection[],
    report: Report,
  ) {
    const members = collections.flatMap((collection) =>
      [...pathsIn(collection)].map((path) => ({ collection, path })),
    );
    this.byName = groupBy(members, ({ path }) => loosely(path));
    this.separate(members, report);
  }

  /** The path of a variable's token. */
  pathOf({ collection, path }: Member): string {
    return this.renamed.get(collection)?.get(path) ?? path;
  }

  /** Whether any of these collections has a variable by that name. */
  has(path: string): boolean {
    return this.byName.has(loosely(path));
  }

  /** The variable that has an alias's id. Two responses may use one id, so `home`'s file comes first. */
  withId({ path, id }: Target, home: Collection): Member | undefined {
    const found = (this.byName.get(loosely(path)) ?? []).filter(
      (m) => variableIn(m.collection, m.path)?.id === id,
    );
    const fileOf = ({ modes }: Collection) => modes[0].document.file;
    return prefer(found, ({ collection }) => fileOf(collection) === fileOf(home))[0];
  }

  /** The variable that an alias in `home` points at, if it is among these collections. */
  follow({ target, definition }: Variable, home: Collection): Member | undefined {
    if (!target) return undefined;
    if (target.isExact) return this.withId(target, home);
    let found = prefer(this.byName.get(loosely(target.path)) ?? [], (m) => m.path === target.path);
    if (target.isLocal) return prefer(found, ({ collection }) => collection === home)[0];

    const wanted = letters(target.collection);
    const isNamed = ({ name, place }: Collection) =>
      wanted !== '' && [letters(name), letters(place)].includes(wanted);
    const isLoaded = this.collections.some((other) => other !== home && isNamed(other));
    found = found.filter(({ collection, path }) => {
      if (variableIn(collection, path)?.definition.type !== definition.type) return false;
      if (collection === home) return path !== definition.path && (!wanted || isNamed(home));
      if (isLoaded) return isNamed(collection);
      // Known by another name, it only happens to have such a variable too.
      return !wanted || collection.name === undefined;
    });
    found = prefer(found, (m) => variableIn(m.collection, m.path)?.id === target.id);
    found = prefer(found, ({ collection }) => collection !== home);
    const literal = JSON.stringify(definition.value);
    return prefer(found, ({ collection, path }) =>
      collection.modes.some(
        ({ variables }) => JSON.stringify(variables.get(path)?.definition.value) === literal,
      ),
    )[0];
  }

  /** Of the file's own variables with one name, an alias keeps it, or else the last. The rest get a prefix. */
  private separate(members: Member[], report: Report): void {
    const byPath = groupBy(members, ({ path }) => path);
    const taken = new Set(byPath.keys());
    for (const [path, rivals] of byPath) {
      const isAlias = ({ collection }: Member) => Boolean(variableIn(collection, path)?.target);
      const isOwn = ({ collection }: Member) => !variableIn(collection, path)?.isBorrowed;
      const keeper = prefer(prefer(rivals, isOwn), isAlias).at(-1);
      for (const { collection } of rivals.filter((rival) => rival !== keeper)) {
        const label = labelOf(collection).replace(/[.{}"]/g, ' ');
        const free = `${freeName(label, (one) => taken.has(`${one}.${path}`), ' ')}.${path}`;
        taken.add(free);
        const renamed = this.renamed.get(collection) ?? new Map<string, string>();
        this.renamed.set(collection, renamed.set(path, free));
      }
    }
    for (const [{ modes }, renamed] of this.renamed) {
      const [[path, free] = ['', '']] = renamed;
      const { document } = modes[0];
      const more = renamed.size > 1 ? `, and likewise ${renamed.size - 1} more` : '';
      report({
        severity: 'warning',
        code: 'duplicate-token',
        message: `${path} is also a variable of another collection, so this one is shown as ${free}${more}. Rename one in Figma to choose the name.`,
        path: free,
        ...placeAt(document.file, document.locate(path, [])),
      });
    }
  }
}
