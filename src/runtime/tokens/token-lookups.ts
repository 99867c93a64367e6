import type { TokenTable } from '../../tokens/model.ts';
import { needsResolver, systemOfTable, valuesInTable } from '../../tokens/system.ts';
import type { ThemeTokens } from '../store/types.ts';
import { type HotReload, hotReload, readingMethods } from './reading.ts';
import { attachTokens, type LiveTokens } from './store-tokens.ts';
import { MOST_COLORS, themeColorScript } from './theme-color.ts';

function tableTokens(table: TokenTable, hot: HotReload<TokenTable>): LiveTokens {
  const tokens: LiveTokens = {
    ...readingMethods(systemOfTable(table)),
    changes: () => ({}),
    override: needsResolver,
    overrideMore: needsResolver,
    register: needsResolver,
    edit: needsResolver,
    editable: needsResolver,
    withContexts: (axes) => [...axes],
    update: (json) => hot.set(JSON.parse(json)),
    latest: () => (hot.get() === table ? tokens : tableTokens(hot.get(), hot)),
    onUpdate: (listener) => hot.subscribe(listener),
    colorScript: (path, resolved) =>
      themeColorScript(table.axes, valuesInTable(table, path, MOST_COLORS), resolved),
    attach: (store, redraw) => attachTokens(tokens, store, redraw),
  };
  return tokens;
}

/** What a generated theme module calls for its `lookups`: tokens that were resolved when it was built. */
export function createTokenLookups(table: TokenTable): ThemeTokens {
  return tableTokens(table, hotReload(table));
}
