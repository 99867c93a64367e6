import type { Reading } from '../../tokens/model.ts';
import { hasHole, HOLES } from '../scan/code.ts';

/** Matches what a name with holes may come to. With `isPrefix`, all that lies beneath it too. */
export function patternOf(name: string, isPrefix = false): RegExp {
  const pieces = name.replace(/([#@]\{[^}]*\})+/g, '#{}').split(HOLES);
  // Each further hole multiplies the time that a mismatch takes.
  const kept = pieces.length > 4 ? [...pieces.slice(0, 3), pieces.at(-1) ?? ''] : pieces;
  const source = kept.map((piece) => piece.replace(/[^\w\s-]/g, '\\$&')).join('.*');
  return new RegExp(`^${source}${isPrefix && name ? '(\\.|$)' : ''}${isPrefix ? '' : '$'}`);
}

/** The names by which one kind of code knows tokens. */
export class Names {
  readonly paths = new Map<string, string[]>();

  add(name: string, ...paths: string[]): void {
    this.paths.set(name, [...new Set([...(this.paths.get(name) ?? []), ...paths])]);
  }

  /** The tokens of a name, or of all the names that it may come to. */
  find(name: string): Reading | undefined {
    if (hasHole(name)) return this.matching(patternOf(name));
    const paths = this.paths.get(name);
    return paths && { paths };
  }

  /**
   * The token that some keys lead to or into, as `ink.value` does. Where they stop at a group, or
   * have a hole, any token beneath may be read.
   */
  findByKeys(keys: readonly string[]): Reading | undefined {
    const hole = keys.findIndex(hasHole);
    for (let count = hole < 0 ? keys.length : hole; count > 0; count--) {
      const paths = this.paths.get(keys.slice(0, count).join('.'));
      if (paths) return { paths };
    }
    const beneath = (some: readonly string[]) => this.matching(patternOf(some.join('.'), true));
    return beneath(keys) ?? (hole < 0 ? undefined : beneath(keys.slice(0, hole + 1)));
  }

  private matching(pattern: RegExp): Reading | undefined {
    const paths = [...this.paths].flatMap(([name, own]) => (pattern.test(name) ? own : []));
    return paths.length ? { paths: [...new Set(paths)], isPossible: true } : undefined;
  }
}
