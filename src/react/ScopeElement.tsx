import React, { type HTMLAttributes, useContext, useId, useMemo } from 'react';
import { marksOfTheme, planOf, type Setup } from '../runtime/internal.ts';
import { declarationsText } from '../text/css-text.ts';
import type { Theme } from '../tokens/model.ts';
import { ActiveAxesContext, NonceContext } from './contexts.ts';

interface ScopeElementProps extends HTMLAttributes<HTMLDivElement> {
  as?: 'div' | 'span';
  setup: Setup;
  theme: Theme;
  /** Declarations of the scope's own, by CSS property. */
  paint?: Record<string, string | undefined>;
}

/** An element that is a complete scope of `theme`, for the CSS and for the hooks. */
export function ScopeElement({
  as: Element = 'div',
  setup,
  theme,
  paint,
  className,
  style,
  children,
  ...rest
}: ScopeElementProps) {
  const nonce = useContext(NonceContext);
  const id = useId();
  const plan = useMemo(() => planOf(setup), [setup]);
  const { attributes, classes, scheme: colorScheme } = marksOfTheme(plan, theme);
  // A scope declares every variable again, so it must repeat the overrides too.
  const declared = { ...setup.tokens?.changes(theme), ...paint };
  // A policy that asks for a nonce blocks a server's style attributes.
  const rule = nonce && declarationsText({ ...declared, 'color-scheme': colorScheme });
  return (
    <Element
      {...rest}
      {...attributes}
      data-tokenscope-scope={rule && id}
      className={[...classes, className].join(' ').trim() || undefined}
      style={nonce ? style : { ...declared, colorScheme, ...style }}
    >
      <ActiveAxesContext.Provider value={theme}>{children}</ActiveAxesContext.Provider>
      {rule && <Sheet text={`[data-tokenscope-scope][data-tokenscope-scope="${id}"]{${rule}}`} />}
    </Element>
  );
}

/** A `<style>` with the provider's nonce, which browsers hide from hydration. */
export function Sheet({ text }: { text: string }) {
  const nonce = useContext(NonceContext);
  return (
    <style nonce={nonce} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: text }} />
  );
}
