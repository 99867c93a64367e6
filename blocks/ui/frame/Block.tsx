import React, { type ReactNode, type RefObject } from 'react';
import { DrawerHost } from '../sheet/DrawerHost.tsx';
import { Announcer } from './Announcer.tsx';
import css from './frame.css?inline';
import { useDocsTextColor } from './use-docs-text-color.ts';
import { useRemountMemory } from './use-remount-memory.ts';
import { useStyles } from './use-styles.ts';

interface BlockProps {
  /** Shown as `data-tokenscope-block`, for users' own CSS and tests. */
  name: string;
  className?: string;
  rootRef?: RefObject<HTMLDivElement | null>;
  children: ReactNode;
}

/** What every block sits in. */
export function Block({ name, className, rootRef, children }: BlockProps) {
  useStyles(css);
  const scope = useDocsTextColor();
  const { memory } = useRemountMemory(scope, `drawer of ${name}`);
  return (
    <div className={className} data-tokenscope-block={name} ref={rootRef}>
      <div className="tks-scope tks-block sb-unstyled" ref={scope}>
        <DrawerHost memory={memory}>
          <Announcer>{children}</Announcer>
        </DrawerHost>
      </div>
    </div>
  );
}
