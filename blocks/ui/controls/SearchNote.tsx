import React from 'react';
import { countedOnPage } from '../../../src/text/count.ts';
import type { Found } from '../../../src/tokens/query.ts';
import type { ShownToken } from '../../data/catalog.ts';

function noteOn({ tokens, near, corrected }: Found<ShownToken>): string | undefined {
  if (tokens.length === 0) return undefined;
  if (corrected) return `Showing the matches for “${corrected}”.`;
  if (near === 0) return undefined;
  return near === tokens.length
    ? 'No token has this colour. These are the nearest.'
    : `${countedOnPage(tokens.length - near, 'token')} with this colour, and then the nearest.`;
}

/** Says where the results are not just what was typed. */
export function SearchNote({ result }: { result: Found<ShownToken> }) {
  return (
    <div className="tks-search-note tks-muted" aria-live="polite">
      {noteOn(result)}
    </div>
  );
}
