import React, { type ReactNode, useRef } from 'react';
import type { BlockPath } from '../../src/tokens/model.ts';
import { Block } from '../ui/frame/Block.tsx';
import { BlockHeader } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { useRemembered, useRemountMemory } from '../ui/hooks/use-remount-memory.ts';
import { Sheet } from '../ui/sheet/Sheet.tsx';

export interface TokenDetailProps {
  /** The token's path: `color.text.muted`. */
  path: BlockPath;
  /** A line of explanation above the detail. */
  caption?: ReactNode;
  className?: string;
}

/**
 * One token in full: its values, where they come from, what uses it, and how to use it.
 *
 * @example
 * <TokenDetail path="color.text.muted" />
 */
export function TokenDetail({ path, caption, className }: TokenDetailProps) {
  const root = useRef<HTMLDivElement>(null);
  const { memory } = useRemountMemory(root, `TokenDetail ${path}`);
  const [trail, setTrail] = useRemembered(memory, 'trail');
  return (
    <Block name="TokenDetail" className={className} rootRef={root}>
      <BlockHeader caption={caption} />
      {typeof path === 'string' && path ? (
        <Sheet trail={trail?.[0] === path ? trail : [path]} onTrail={setTrail} />
      ) : (
        <EmptyState icon="warning" heading="TokenDetail needs a path">
          Name one token, as in path="color.text".
        </EmptyState>
      )}
    </Block>
  );
}
