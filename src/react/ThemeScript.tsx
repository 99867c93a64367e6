import React, { type ScriptHTMLAttributes, useContext } from 'react';
import { themeScript, type ThemeScriptOptions } from '../runtime/internal.ts';
import { NonceContext } from './contexts.ts';
import { useIsServerRender } from './use-server-render.ts';

export interface ThemeScriptProps extends ThemeScriptOptions {
  /** For a Content Security Policy. The provider's, unless given. */
  nonce?: string;
  /** More attributes for the `<script>`, such as `data-cfasync`. */
  scriptProps?: ScriptHTMLAttributes<HTMLScriptElement> & { [name: `data-${string}`]: string };
}

/**
 * Applies the theme before first paint. Render it on the server, in `<head>`, with the provider's options.
 *
 * @example
 * <ThemeScript {...theme} nonce={nonce} />
 */
export function ThemeScript({ nonce, scriptProps, ...options }: ThemeScriptProps) {
  const provided = useContext(NonceContext);
  // A script that React creates in the browser never runs, and React warns of it.
  if (!useIsServerRender()) return null;
  return (
    <script
      nonce={nonce ?? provided}
      {...scriptProps}
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: themeScript(options) }}
    />
  );
}
