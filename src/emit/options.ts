import type { Theme } from '../tokens/model.ts';

export interface ThemeOptions {
  /** The theme whose values are written. Omitted axes take their default, and an unknown name throws. */
  axes?: Theme;
}

export interface AliasOptions extends ThemeOptions {
  /** Writes values in place of references. */
  resolveAliases?: boolean;
}

/** An option that an emitter cannot follow. */
export class OptionError extends Error {}
