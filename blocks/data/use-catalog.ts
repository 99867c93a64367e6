import { useMemo } from 'react';
import { useActiveAxes, useTokenscopeData } from '../../src/react/internal.ts';
import { schemeOfTheme } from '../../src/tokens/themes.ts';
import type { Catalog } from './catalog.ts';
import { entryCatalog } from './entry-catalog.ts';
import type { TokenEntry } from './entry.ts';
import { projectCatalog } from './project-catalog.ts';

/** The passed entries, or else the project's tokens in the active theme, or else nothing. */
export function useCatalog(entries?: readonly TokenEntry[]): Catalog | undefined {
  const system = useTokenscopeData();
  const theme = useActiveAxes();
  return useMemo(() => {
    if (!entries) return system && projectCatalog(system, theme);
    return entryCatalog(entries, schemeOfTheme(system?.axes ?? [], theme) ?? 'light');
  }, [entries, system, theme]);
}
