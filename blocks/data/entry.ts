import type { Stability, Tier } from '../../src/tokens/model.ts';
import type { TokenType } from '../../src/tokens/values.ts';

/** One of the 13 DTCG types, or any other name. */
export type TypeName = TokenType | (string & {});

/** A token as plain data: what you pass to a block, and what a block passes to your callbacks. */
export interface TokenEntry {
  /** The custom property: `--color-text`. */
  cssVar: string;
  /** The token's path, if it has one: `color.text`. */
  id: string | null;
  /** A type that DTCG does not define is shown as text. */
  type: TypeName;
  tier: Tier;
  stability: Stability;
  /** For the project's tokens, `sets.<name>.css` or `modifiers.<axis>.css`. */
  cssOutputFile: string;
  /** Whether the light and dark values differ. */
  isPaired: boolean;
  description?: string;
  /** From a stylesheet's `@tokens` comment. */
  category?: string;
  /** The path of every hop after this token. */
  aliasChain?: string[];
  /** The selector that declares the variable. */
  cssSelector?: string;
  /** The CSS syntax of the value, such as `<color>`. */
  cssType?: string;
  /** The value, or for a paired token its light value. */
  valueLight?: string;
  valueDark?: string;
  hexLight?: string;
  hexDark?: string;
  /** The variable that this one is computed from. */
  derivedFrom?: string;
  /** How it is computed: `hover`, `active`, `channel-modifier` … */
  derivation?: string;
  /** Whether an `@property` rule registers the variable; the next three are its descriptors. */
  registered?: boolean;
  syntax?: string | null;
  inherits?: boolean | null;
  initialValue?: string | null;
}
