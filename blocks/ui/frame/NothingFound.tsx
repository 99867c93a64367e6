import React from 'react';
import { Notice } from './Notice.tsx';

/** Stands in for the results of a search that has none. */
export function NothingFound({ query }: { query: string }) {
  return (
    <Notice icon="search" heading={`No tokens match “${query.trim()}”`}>
      Try fewer words, or part of a name, a value or a description.
    </Notice>
  );
}
