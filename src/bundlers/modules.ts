/** The module through which the Vite plugin hands the project's tokens to the browser. */
export const VIRTUAL_MODULE_ID = 'virtual:tokenscope';

/** The module that stands between the preview and the optional peers. */
export const PEERS_MODULE_ID = 'virtual:tokenscope/peers';

/** What an app imports: the store's options with the tokens, and the tokens' stylesheet. */
export const THEME_MODULE_ID = 'virtual:tokenscope/theme';
export const THEME_CSS_ID = 'virtual:tokenscope/theme.css';
