import React, { type ReactNode } from 'react';
import type { Catalog } from '../../data/catalog.ts';
import { explainNoMatch, type Selection } from '../../data/selection.ts';
import { EmptyState } from './EmptyState.tsx';

export const NO_DATA =
  'Add "tokenscope" to the addons in .storybook/main.ts, and with CSF Next also to definePreview({ addons }).';

interface NoTokensProps {
  catalog: Catalog | undefined;
  selection: Selection;
  /** Whether the catalog holds passed entries, and not the project's tokens. */
  passed?: boolean;
  /** The user's own words, in place of ours. */
  message?: ReactNode;
}

/** Says why a block has no tokens to show, and what to do. */
export function NoTokens({ catalog, selection, passed, message }: NoTokensProps) {
  if (!catalog) return <EmptyState heading="No token data">{NO_DATA}</EmptyState>;
  if (message) return <EmptyState heading={message} />;
  if (catalog.tokens.length) {
    return <EmptyState heading="No tokens match">{explainNoMatch(catalog, selection)}</EmptyState>;
  }
  return (
    <EmptyState heading="No tokens">
      {passed
        ? 'The tokens prop is an empty list.'
        : 'This theme has no tokens. Check "resolver" or "tokens" in the Tokenscope config, and the terminal for errors.'}
    </EmptyState>
  );
}
