import React, { useRef } from 'react';
import {
  checkChoices,
  FORCED_META,
  getAmbient,
  planOf,
  type ThemeChoices,
} from '../runtime/internal.ts';
import { useSelected } from './contexts.ts';
import { useBeforePaint, useIsServerRender } from './use-server-render.ts';

export interface ForceThemeProps {
  /** The contexts that the document shows, whatever the user chose. */
  axes: ThemeChoices;
}

/**
 * Forces a theme on the whole document, from its first paint and for as long as this is rendered.
 * Of several, the one that mounted last wins. In Storybook it leaves the theme to the toolbar.
 *
 * @example
 * <ForceTheme axes={{ mode: 'dark' }} />
 */
export function ForceTheme({ axes }: ForceThemeProps) {
  const setup = useSelected((all) => all.setup);
  const isServerRender = useIsServerRender();
  const fromServer = useRef<HTMLMetaElement>(null);
  if (!setup) throw new Error('<ForceTheme> needs a <ThemeProvider> above it.');
  const content = String(new URLSearchParams(checkChoices(planOf(setup).axes, axes)));
  // React would leave its own element in the body (18), or in the head while Activity hides the page (19).
  useBeforePaint(() => {
    if (getAmbient().store) return undefined;
    const meta = Object.assign(document.createElement('meta'), { name: FORCED_META, content });
    // It keeps its rank: an element after the server's may be from a part that hydrates later.
    if (fromServer.current?.parentNode === document.head) fromServer.current.before(meta);
    else document.head.append(meta);
    return () => meta.remove();
  }, [content]);
  return isServerRender ? <meta ref={fromServer} name={FORCED_META} content={content} /> : null;
}
