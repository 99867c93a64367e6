import { CloseIcon, FilterIcon } from '@storybook/icons';
import React, { useSyncExternalStore } from 'react';
import { Button } from 'storybook/internal/components';
import { shortPath } from '../../../tokens/values.ts';
import type { SidebarFilter } from './filter.ts';

/** Says that the sidebar is filtered, and ends that. */
export function FilterTool({ filter }: { filter: SidebarFilter }) {
  const path = useSyncExternalStore(filter.subscribe, filter.get);
  if (path === undefined) return null;
  const label = `Stories that use ${shortPath(path)}`;
  return (
    <Button
      padding="small"
      ariaLabel={`${label}. Show all stories`}
      tooltip="Show all stories"
      onClick={() => filter.set(undefined)}
    >
      <FilterIcon />
      {label}
      <CloseIcon size={10} />
    </Button>
  );
}
