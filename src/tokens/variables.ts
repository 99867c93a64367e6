import type { TokenData } from './model.ts';
import { defaultVariable } from './variable-name.ts';

/** The custom property of every path. It is the same in all themes, so the first path to ask has it. */
export class Variables {
  private readonly byPath = new Map<string, string>();
  private readonly owners = new Map<string, string>();

  constructor(paths: Iterable<string>, { assigned, settings }: TokenData) {
    const custom = new Map(assigned.map(({ path, variable }) => [path, variable]));
    for (const path of paths) {
      const variable = custom.get(path) ?? defaultVariable(path, settings.cssVarPrefix);
      this.byPath.set(path, variable);
      if (!this.owners.has(variable)) this.owners.set(variable, path);
    }
  }

  of(path: string): string {
    return this.byPath.get(path) ?? defaultVariable(path);
  }

  /** The token that has this variable, if any. */
  ownerOf(variable: string): string | undefined {
    return this.owners.get(variable);
  }
}
