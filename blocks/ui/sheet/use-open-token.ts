import { createContext, useCallback, useContext } from 'react';
import { useActiveAxes } from '../../../src/react/internal.ts';
import type { Theme } from '../../../src/tokens/model.ts';
import type { ShownToken } from '../../data/catalog.ts';
import type { TokenEntry } from '../../data/entry.ts';
import { useCatalog } from '../../data/use-catalog.ts';

/** Shows a token's detail: in the block's drawer, unless something nearer has a place for it. */
export const OpenTokenContext = createContext<(path: string, theme: Theme) => void>(() => {});

/**
 * What selecting a token does: it calls `onSelect`, or else opens the token's detail in the theme
 * of the calling component. A passed entry is not among the project's tokens, so it opens nothing.
 */
export function useOpenToken(onSelect?: (token: TokenEntry) => void): (token: ShownToken) => void {
  const open = useContext(OpenTokenContext);
  const theme = useActiveAxes();
  const catalog = useCatalog();
  return useCallback(
    (token) => {
      const entry = token.passed?.entry ?? catalog?.entryOf(token);
      if (!entry) return;
      if (onSelect) onSelect(entry);
      else if (!token.passed) open(token.path, theme);
    },
    [onSelect, catalog, open, theme],
  );
}
