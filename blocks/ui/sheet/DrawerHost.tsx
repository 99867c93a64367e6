import React, { type ReactNode, useCallback } from 'react';
import { useActiveAxes } from '../../../src/react/internal.ts';
import type { Theme } from '../../../src/tokens/model.ts';
import { shortPath } from '../../../src/tokens/values.ts';
import { type Memory, useRemembered } from '../hooks/use-remount-memory.ts';
import { Drawer } from './Drawer.tsx';
import { useLinkedToken } from './use-linked-token.ts';
import { OpenTokenContext } from './use-open-token.ts';

/** Lets the components inside open a token's detail in a drawer. */
export function DrawerHost({ memory, children }: { memory: Memory; children: ReactNode }) {
  const around = useActiveAxes();
  const [trail, setTrail] = useRemembered(memory, 'trail');
  const [pinned = {}, setPinned] = useRemembered(memory, 'pinned');
  const link = useLinkedToken('drawer', (path) => {
    if (path === undefined) return setTrail(undefined);
    const isBack = shortPath(trail?.at(-2) ?? '') === path;
    return setTrail(isBack ? trail?.slice(0, -1) : [path]);
  });
  function walk(next: readonly string[] | undefined) {
    setTrail(next);
    link(next?.at(-1));
  }
  const open = useCallback(
    (path: string, theme: Theme) => {
      // Only the difference is kept, so that the other axes go on following the toolbar.
      const differing = Object.entries(theme).filter(([axis, context]) => around[axis] !== context);
      setPinned(Object.fromEntries(differing));
      setTrail([path]);
      link(path);
    },
    [around, setPinned, setTrail, link],
  );
  return (
    <>
      <OpenTokenContext.Provider value={open}>{children}</OpenTokenContext.Provider>
      {trail && (
        <Drawer trail={trail} pinned={pinned} onTrail={walk} onClose={() => walk(undefined)} />
      )}
    </>
  );
}
