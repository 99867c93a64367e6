import React, { type ReactNode, type RefObject } from 'react';
import { DrawerHost } from '../sheet/DrawerHost.tsx';
import { Styles } from '../styles.tsx';
import { Announcer } from './Announcer.tsx';
import { useDocsTextColor } from './use-docs-text-color.ts';
import { useRemountMemory } from './use-remount-memory.ts';

interface BlockProps {
  /** Shown as `data-tokenscope-block`, for users' own CSS and tests. */
  name: string;
  className?: string;
  /** The block's own style sheet. */
  styles?: string;
  rootRef?: RefObject<HTMLDivElement | null>;
  children: ReactNode;
}

/** What every block sits in. */
export function Block({ name, className, styles, rootRef, children }: BlockProps) {
  const scope = useDocsTextColor();
  const { memory } = useRemountMemory(scope, `drawer of ${name}`);
  return (
    <div className={className} data-tokenscope-block={name} ref={rootRef}>
      <Styles own={styles} />
      <div className="tks-scope tks-block sb-unstyled" ref={scope}>
        <DrawerHost memory={memory}>
          <Announcer>{children}</Announcer>
        </DrawerHost>
      </div>
    </div>
  );
}
