import React from 'react';
import { EmptyState } from './EmptyState.tsx';

interface NothingFoundProps {
  query: string;
  /** The search has more tokens to look at. */
  isSearching?: boolean;
  /** Given where the filters hide all that the search has found. */
  onClearFilters?: () => void;
}

/** Stands in for the results of a search that has none. */
export function NothingFound({ query, isSearching, onClearFilters }: NothingFoundProps) {
  if (isSearching) return <EmptyState icon="search" heading="Searching…" />;
  if (onClearFilters) {
    return (
      <EmptyState icon="search" heading="No tokens pass the filters">
        <button type="button" className="tks-button" data-outlined="" onClick={onClearFilters}>
          Clear the filters
        </button>
      </EmptyState>
    );
  }
  return (
    <EmptyState icon="search" heading={`No tokens match “${query.trim()}”`}>
      Try fewer words, or part of a name, a value or a description.
    </EmptyState>
  );
}
