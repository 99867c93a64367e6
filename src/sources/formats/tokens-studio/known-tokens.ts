import { cached, groupBy } from '../../../data/collections.ts';
import type { Json } from '../../../data/json.ts';
import { asReference } from '../../../tokens/values.ts';
import type { SourceFile } from '../../files/source.ts';
import { type Entry, entriesOf } from '../tree/entries.ts';
import { withReferences } from './values.ts';

/** The tokens of all sets, since a reference may lead into any. */
export class KnownTokens {
  readonly paths: ReadonlySet<string>;
  private readonly byPath: ReadonlyMap<string, Entry[]>;

  constructor(sets: readonly SourceFile[]) {
    this.byPath = groupBy(
      sets.flatMap(({ value }) => entriesOf(value)),
      ({ path }) => path,
    );
    this.paths = new Set(this.byPath.keys());
  }

  entriesAt(path: string): readonly Entry[] {
    return this.byPath.get(path) ?? [];
  }

  /** Whether a weight refers to a token that is italic in every set. */
  isItalic(weight: Json | undefined): boolean {
    const first = asReference(weight)?.path;
    const paths = new Set(first !== undefined && this.paths.has(first) ? [first] : []);
    for (const path of paths) {
      for (const { value } of this.entriesAt(path)) {
        const target = asReference(withReferences(value, this.paths))?.path;
        if (target !== undefined) paths.add(target);
        else if (typeof value !== 'string' || !/(italic|oblique|kursiv)$/i.test(value))
          return false;
      }
    }
    return paths.size > 0;
  }
}

/** For files that are no export, and hold no sets. */
export const knownIn = cached((files: readonly SourceFile[]) => new KnownTokens(files));
