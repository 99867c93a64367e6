// A team's own rules for its tokens.
import type { Diagnostic, Tier } from './core.ts';

type Severity = Diagnostic['severity'];

type OneOrMore<Item> = Item | readonly Item[];

export interface PatternRule {
  /** What is tested: the token's path, its resolved CSS value, or its value as the file has it. */
  on: 'name' | 'value' | 'written';
  /** It must match this. A string is a regular expression too. */
  require?: RegExp | string;
  /** It must not match this. */
  forbid?: RegExp | string;
  /** Path globs, types and tiers that limit the rule. */
  filter?: OneOrMore<string>;
  type?: OneOrMore<string>;
  tier?: OneOrMore<Tier>;
  /** What to do about it. */
  message: string;
  /** The default is `warning`. */
  severity?: Severity;
}

export interface Rules {
  patterns?: readonly PatternRule[];
  /** Reports tokens that refer to a deprecated one. */
  deprecatedReferences?: Severity;
  /** Reports tokens that some contexts of an axis lack. */
  missingContexts?: Severity | { severity?: Severity; filter?: OneOrMore<string> };
}
