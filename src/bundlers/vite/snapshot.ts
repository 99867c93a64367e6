import type { Diagnostic, TokenData } from '../../tokens/model.ts';

/** What the browser is told about the tokens, at first and after each save. */
export interface Snapshot {
  /** The last tokens that loaded. */
  data: TokenData;
  /** Empty when the config says `injectCss: false`. */
  css: string;
  /** The errors that keep the latest save from showing. */
  stale: Diagnostic[];
  /** Every error, those in `stale` first. */
  errors: Diagnostic[];
}
