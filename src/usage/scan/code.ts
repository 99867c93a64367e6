// What one file of code says, whatever the tokens are. A save of the tokens therefore parses no code.

/** Stands in a name for a part that is filled in at run time. A Sass or Less hole may have its expression inside. */
export const HOLE = '#{}';
export const HOLES = /[#@]\{[^}]*\}/g;
export const hasHole = (name: string): boolean => /[#@]\{/.test(name);

/** A hole that takes up as many characters as what it replaces, so that offsets stay true. */
export const holeOver = (length: number): string =>
  length < 3 ? '_'.repeat(length) : `#{${' '.repeat(length - 3)}}`;

/** An export of another file. `*` is all of them. */
export interface Import {
  specifier: string;
  name: string;
}

/** A name in code that may be a token's. */
export interface Mention {
  /**
   * `variable` is a custom property, `symbol` a Sass or Less variable, `path` what a call is given,
   * `member` a part of an object, `utility` a Tailwind class, and `theme` what `theme()` is given.
   */
  kind: 'variable' | 'symbol' | 'path' | 'member' | 'utility' | 'theme';
  name: string;
  start: number;
  end: number;
  /** The keys by which a map or an object is looked into. */
  keys?: string[];
  /** The object that is looked into, or the function that is called. */
  from?: Import;
  /** The Sass module before a symbol's dot. */
  namespace?: string;
  /** The variable that the declaration around it sets. */
  owner?: string;
  /** Where that is a map, the key of the entry. */
  ownerKey?: string;
  /** How a variable is read, where that is by `var()`. */
  read?: 'plainly' | 'with fallback';
  /** All that it stands for is read, as by a loop over a map. */
  readsAll?: boolean;
  /** It comes from a file that did not parse, so it may be in a comment. */
  isUnsure?: boolean;
}

export type PlacedMention = Mention & { line: number; column: number };

/** A declaration at the top of a file. A story counts only the parts that it needs. */
export interface Part {
  mentions: PlacedMention[];
  /** The names of other parts and of imports. A namespace has its member after a dot. */
  needs: Set<string>;
  /** What it loads whole, or for its side effects alone. */
  loads: { specifier: string; isForEffects: boolean }[];
}

/** The part that runs whenever its file is loaded. */
export const ALWAYS = '';

/** The value of a CSS property. */
export interface StyleValue {
  /** It may be for something that has no `var()`, such as a native view or a PDF. */
  mayLeavePage?: boolean;
  /** It is a number in a `style` object, to which React adds `px`. */
  isNumber?: boolean;
  property: string;
  text: string;
  start: number;
}

export class Code {
  readonly parts = new Map<string, Part>();
  /** By local name. */
  readonly imports = new Map<string, Import>();
  /** Exported name → a local one, or what it passes on. */
  readonly exports = new Map<string, string | Import>();
  /** The files of `export * from`. */
  readonly stars: string[] = [];
  /** The custom properties that it sets. */
  readonly defined = new Set<string>();
  /** Tailwind's theme keys that it declares, with the variables that each reads. */
  readonly themeKeys = new Map<string, string[]>();
  /** By line, the codes that a comment silences there. An empty list is all of them. */
  readonly silenced = new Map<number, string[]>();
  /** Why it does not parse. The cause is the parser's, and may quote the file. */
  problem?: { cause: string; line?: number; column?: number };
  /** Only the linter asks for these. */
  values?: StyleValue[];

  /** The part of this name, which is made if need be. */
  part(name: string): Part {
    const part = this.parts.get(name) ?? { mentions: [], needs: new Set(), loads: [] };
    this.parts.set(name, part);
    return part;
  }

  get mentions(): PlacedMention[] {
    return [...this.parts.values()].flatMap(({ mentions }) => mentions);
  }

  /** Every file that it names. */
  get specifiers(): Set<string> {
    const passed = [...this.exports.values()].filter((one) => typeof one !== 'string');
    const loads = [...this.parts.values()].flatMap((part) => part.loads);
    const all = [...this.imports.values(), ...passed, ...loads];
    return new Set([...this.stars, ...all.map(({ specifier }) => specifier)]);
  }
}
