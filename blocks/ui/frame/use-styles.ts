import { useInsertionEffect } from 'react';

const mounted = new Set<string>();

/** Adds a style sheet to the page, once, before the first layout that needs it. */
export function useStyles(css: string): void {
  useInsertionEffect(() => {
    if (mounted.has(css)) return;
    mounted.add(css);
    const style = document.createElement('style');
    style.dataset.tokenscopeBlocks = '';
    style.textContent = css;
    document.head.append(style);
  }, [css]);
}
