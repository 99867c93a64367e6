import type { Table } from './merge.ts';
import type { Definition, TokenData } from '../model.ts';
import { asReference } from '../values/references.ts';
import { defaultVariable } from '../values/variable-name.ts';

/** The custom property of every path. It is the same in all themes, so the first path to ask has it. */
export class Variables {
  private readonly byPath = new Map<string, string>();
  private readonly owners = new Map<string, string>();
  private readonly synonyms = new Set<string>();

  constructor(tokens: Table<Definition>, { assigned, settings }: TokenData) {
    const custom = new Map(assigned.map(({ path, variable }) => [path, variable]));
    const askers = new Map<string, number>();
    for (const [path, { variants }] of tokens) {
      const written = variants.find(({ item }) => item.variable)?.item.variable;
      const variable = written ?? custom.get(path) ?? defaultVariable(path, settings.cssVarPrefix);
      this.byPath.set(path, variable);
      askers.set(variable, (askers.get(variable) ?? 0) + 1);
    }
    for (const [path, variable] of this.byPath) {
      const aliasesTwin = ({ item }: { item: Definition }) => {
        const target =
          item.alpha === undefined && !item.modify ? asReference(item.value) : undefined;
        return target?.into.length === 0 && this.byPath.get(target.path) === variable;
      };
      if (askers.get(variable) !== 1 && tokens.get(path)?.variants.every(aliasesTwin))
        this.synonyms.add(path);
      else if (!this.owners.has(variable)) this.owners.set(variable, path);
    }
  }

  of(path: string): string {
    return this.byPath.get(path) ?? defaultVariable(path);
  }

  /** The token that declares this variable, if any. */
  ownerOf(variable: string): string | undefined {
    return this.owners.get(variable);
  }

  /**
   * Whether the token only ever aliases one with the same variable, as a respelt token's old name
   * does (`outlineColor` → `{outline-color}`). The two cannot differ, so they share it.
   */
  isSynonym(path: string): boolean {
    return this.synonyms.has(path);
  }
}
