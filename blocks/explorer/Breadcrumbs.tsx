import React, { Fragment } from 'react';
import { isWithin } from '../../src/tokens/values.ts';
import { Icon } from '../ui/frame/Icon.tsx';
import { type GroupOf, groupsAround, nameIn } from '../ui/tree/flat-groups.ts';

interface BreadcrumbsProps {
  root: string;
  group: string;
  groupOf: GroupOf;
  onGroup: (path: string) => void;
}

/** The way from the explorer's root down to the listed group. */
export function Breadcrumbs({ root, group, groupOf, onGroup }: BreadcrumbsProps) {
  const below = groupsAround(group, groupOf).filter(
    (path) => path !== root && (!root || isWithin(path, root)),
  );
  return (
    <div className="tks-crumbs" role="group" aria-label="Listed group">
      {[root, ...below.reverse()].map((path, index) => (
        <Fragment key={path}>
          {index > 0 && <Icon name="chevron" />}
          <button
            type="button"
            className="tks-button"
            aria-current={path === group || undefined}
            onClick={() => onGroup(path)}
          >
            {index
              ? (nameIn(groupOf(path, true), path) ?? path.slice(path.lastIndexOf('.') + 1))
              : root || 'All tokens'}
          </button>
        </Fragment>
      ))}
    </div>
  );
}
