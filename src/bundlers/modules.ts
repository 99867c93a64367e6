import type { Delta } from '../data/delta.ts';
import type { Diagnostic, TokenData } from '../tokens/model.ts';

/** The module through which a bundler hands the project's tokens to the browser. */
export const VIRTUAL_MODULE_ID = 'virtual:tokenscope';

/** The module that stands between the preview and the optional peers. */
export const PEERS_MODULE_ID = 'virtual:tokenscope/peers';

/** What an app imports: the store's options with the tokens, and the tokens' stylesheet. */
export const THEME_MODULE_ID = 'virtual:tokenscope/theme';
export const THEME_CSS_ID = 'virtual:tokenscope/theme.css';

/** What the package's main entry imports as its preview. A bundler plugin makes it the real one. */
export const PREVIEW_MODULE_ID = '#tokenscope-preview';

/** What the browser is told about the tokens, at first and after each save. */
export interface Snapshot {
  /** The last tokens that loaded. */
  data: TokenData;
  /** It holds no token's value when the config says `injectCss: false`. */
  css: string;
  /** The errors that keep the latest save from showing. */
  stale: Diagnostic[];
  /** Every error, those in `stale` first. */
  errors: Diagnostic[];
  /** Snapshots with the same version have the same content. */
  version: string;
}

/** What the server sends an open page: how to get from one version to the next, or else a whole snapshot. */
export type Update = { from: string; version: string; delta: Delta } | Snapshot;

/** What a save changes in the definitions of one version. It comes ahead of the update, which has the checks and the CSS. */
export interface Draft {
  from: string;
  delta: Delta;
}
