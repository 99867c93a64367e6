import type { Definition, TokenData } from '../model.ts';
import { asReference } from '../values/references.ts';
import { defaultVariable } from '../values/variable-name.ts';
import type { Table } from './merge.ts';

/** The custom property of every path. It is the same in all themes. Where two paths come to one, the first has it. */
export class Variables {
  private readonly byPath = new Map<string, string>();
  private readonly owners = new Map<string, string>();
  private readonly synonyms = new Set<string>();
  private readonly contested = new Set<string>();
  private readonly prefix: string | undefined;

  constructor(tokens: Table<Definition>, { assigned, settings }: TokenData) {
    this.prefix = settings.cssVarPrefix;
    const custom = new Map(assigned.map(({ path, variable }) => [path, variable]));
    const { contested } = this;
    for (const [path, { variants }] of tokens) {
      const written = variants.find(({ item }) => item.variable)?.item.variable;
      const variable = written ?? custom.get(path) ?? defaultVariable(path, this.prefix);
      this.byPath.set(path, variable);
      if (this.owners.has(variable)) contested.add(variable);
      else this.owners.set(variable, path);
    }

    for (const variable of contested) this.owners.delete(variable);
    for (const [path, variable] of contested.size ? this.byPath : []) {
      if (!contested.has(variable)) continue;
      const aliasesTwin = ({ item }: { item: Definition }) => {
        const target =
          item.alpha === undefined && !item.modify ? asReference(item.value) : undefined;
        return target?.into.length === 0 && this.byPath.get(target.path) === variable;
      };
      if (tokens.get(path)?.variants.every(aliasesTwin)) this.synonyms.add(path);
      else if (!this.owners.has(variable)) this.owners.set(variable, path);
    }
  }

  of(path: string): string {
    return this.byPath.get(path) ?? defaultVariable(path, this.prefix);
  }

  /** Whether another path comes to the same variable. Which of them has it then depends on their values. */
  isContested(path: string): boolean {
    return this.contested.has(this.of(path));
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
