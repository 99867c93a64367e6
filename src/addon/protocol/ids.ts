export const ADDON_ID = 'tokenscope';

/** The global that holds a context per axis: `{ mode: 'dark' }`. */
export const AXES_GLOBAL_KEY = 'tokenscopeAxes';

/** The global that holds the composed id. It is read where `tokenscopeAxes` says nothing. */
export const GLOBAL_KEY = 'tokenscopeTheme';

/** The global that holds the format in which colours are printed. */
export const COLOR_FORMAT_GLOBAL_KEY = 'tokenscopeColorFormat';

/** The parameter with which a story pins its theme. */
export const PARAM_KEY = 'tokenscope';

export const TOOL_ID = `${ADDON_ID}/tool`;
export const EDITS_TOOL_ID = `${ADDON_ID}/edits-tool`;
export const PANEL_ID = `${ADDON_ID}/panel`;
export const EDITS_EVENT = `${ADDON_ID}/edits`;
export const DATA_EVENT = `${ADDON_ID}/data`;
export const DATA_REQUEST_EVENT = `${ADDON_ID}/data-request`;
export const DATA_OUTDATED_EVENT = `${ADDON_ID}/data-outdated`;
export const STATUS_EVENT = `${ADDON_ID}/status`;
/** Manager to preview, with whether the toolbar's menu is open. */
export const MENU_EVENT = `${ADDON_ID}/menu`;
/** Preview to server, when it loads or has missed a save, with the version of its snapshot. */
export const HELLO_EVENT = `${ADDON_ID}/hello`;
/** Server to every preview, with an `Update` as text. */
export const UPDATE_EVENT = `${ADDON_ID}/update`;
/** Server to every preview, with a `Draft` as text. */
export const DRAFT_EVENT = `${ADDON_ID}/draft`;
/** The URL parameter that opens a token on a docs page. */
export const TOKEN_PARAM = 'token';
/** Preview to manager, with the path for that parameter as JSON. */
export const OPEN_TOKEN_EVENT = `${ADDON_ID}/open-token`;
export const SUMMARY_ELEMENT_ID = 'tokenscope-summary';
/** The usage report's address, beside `iframe.html`. It holds `null` where the config leaves usage out. */
export const USAGE_FILE = 'tokenscope-usage.json';
/** Server to every page, after a save of code or tokens. */
export const USAGE_OUTDATED_EVENT = `${ADDON_ID}/usage-outdated`;
/** Preview to manager, with the path of the token whose stories the sidebar is to show, as JSON. */
export const FILTER_EVENT = `${ADDON_ID}/filter`;
export const FILTER_TOOL_ID = `${ADDON_ID}/filter-tool`;
