import React, { Fragment, type ReactNode, type RefObject, useRef } from 'react';
import { usePageType } from '../hooks/use-page-type.ts';
import { type Memory, useRemountMemory } from '../hooks/use-remount-memory.ts';
import { DrawerHost } from '../sheet/DrawerHost.tsx';
import { Styles } from '../styles.tsx';
import { Announcer } from './Announcer.tsx';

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
  const scope = usePageType();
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

interface RememberingBlockProps extends Omit<BlockProps, 'rootRef' | 'children'> {
  /** The props that tell this block from others of its kind on the page. */
  signature: unknown[];
  children: (memory: Memory) => ReactNode;
}

/** A block that keeps what the reader has done to it when Storybook remounts the page. */
export function RememberingBlock({ signature, children, ...block }: RememberingBlockProps) {
  const root = useRef<HTMLDivElement>(null);
  const { memory, key } = useRemountMemory(root, JSON.stringify([block.name, ...signature]));
  return (
    <Block {...block} rootRef={root}>
      <Fragment key={key}>{children(memory)}</Fragment>
    </Block>
  );
}
