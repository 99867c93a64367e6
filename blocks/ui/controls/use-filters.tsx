import React, { Fragment, useMemo } from 'react';
import { formatCount } from '../../../src/text/count.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import {
  applyFilters,
  countChosen,
  type FacetName,
  facetOptions,
  type Filters,
} from '../../data/facets.ts';
import { Icon } from '../frame/Icon.tsx';
import { type Memory, useRemembered } from '../hooks/use-remount-memory.ts';

const NONE: Filters = {};

interface PanelProps {
  catalog: Catalog;
  all: readonly ShownToken[];
  found: readonly ShownToken[];
  filters: Filters;
  onChange: (filters: Filters) => void;
}

function FilterPanel({ catalog, all, found, filters, onChange }: PanelProps) {
  const facets = useMemo(
    () => facetOptions(catalog, all, found, filters),
    [catalog, all, found, filters],
  );
  function toggle(name: FacetName, value: string) {
    const chosen = filters[name] ?? [];
    onChange({
      ...filters,
      [name]: chosen.includes(value) ? chosen.filter((one) => one !== value) : [...chosen, value],
    });
  }
  return (
    <div className="tks-filters">
      {facets.length === 0 && (
        <span className="tks-muted">No filter tells these tokens apart.</span>
      )}
      {facets.map(({ name, title, options }) => (
        <Fragment key={name}>
          <span className="tks-muted" aria-hidden="true">
            {title}
          </span>
          <div className="tks-facet" role="group" aria-label={title}>
            {options.map(({ value, label, count, isChosen }) => (
              <button
                key={value}
                type="button"
                className="tks-button"
                data-outlined=""
                aria-pressed={isChosen}
                onClick={() => toggle(name, value)}
              >
                {label} <span className="tks-muted">{formatCount(count)}</span>
              </button>
            ))}
          </div>
        </Fragment>
      ))}
    </div>
  );
}

/** Lets the reader narrow what a search has `found` among `all` tokens. The counts are worked out only while they show. */
export function useFilters(
  catalog: Catalog,
  memory: Memory,
  all: readonly ShownToken[],
  found: readonly ShownToken[],
) {
  const [filters = NONE, setFilters] = useRemembered(memory, 'filters');
  const [isOpen = false, setOpen] = useRemembered(memory, 'showsFilters');
  const chosen = countChosen(filters);
  return {
    filtered: useMemo(() => applyFilters(catalog, found, filters), [catalog, found, filters]),
    /** Changes with the filters. */
    key: chosen ? JSON.stringify(filters) : '',
    clear: () => setFilters(undefined),
    button: (
      <button
        type="button"
        className="tks-button tks-filter-toggle"
        data-outlined=""
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <Icon name="filter" />
        Filters
        {chosen > 0 && (
          <span className="tks-badge" data-tone="novel">
            {chosen}
          </span>
        )}
      </button>
    ),
    panel: isOpen && <FilterPanel {...{ catalog, all, found, filters }} onChange={setFilters} />,
  };
}
