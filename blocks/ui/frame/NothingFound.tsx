import React from 'react';
import { EmptyState } from './EmptyState.tsx';

/** Stands in for the results of a search that has none. */
export function NothingFound({ query }: { query: string }) {
  return (
    <EmptyState icon="search" heading={`No tokens match “${query.trim()}”`}>
      Try fewer words, or part of a name, a value or a description.
    </EmptyState>
  );
}
