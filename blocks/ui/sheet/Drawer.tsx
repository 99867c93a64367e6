import React, { useLayoutEffect, useMemo, useRef } from 'react';
import { ActiveAxesContext, useActiveAxes } from '../../../src/react/internal.ts';
import type { Theme } from '../../../src/tokens/model.ts';
import { Announcer } from '../frame/Announcer.tsx';
import { Sheet, type SheetProps } from './Sheet.tsx';

interface DrawerProps extends Pick<SheetProps, 'trail' | 'onTrail'> {
  pinned: Theme;
  onClose: () => void;
}

/** A modal `<dialog>`: the browser holds the focus inside, closes on Escape and returns the focus. */
export function Drawer({ trail, pinned, onTrail, onClose }: DrawerProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const around = useActiveAxes();
  const theme = useMemo(() => ({ ...around, ...pinned }), [around, pinned]);
  const close = () => dialog.current?.close();
  useLayoutEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);

  return (
    <dialog
      ref={dialog}
      className="tks-drawer"
      aria-label={`Token ${trail.at(-1)}`}
      onClose={onClose}
      onMouseDown={(event) => {
        // The sheet fills the dialog, so only the backdrop is the dialog itself.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        close();
      }}
    >
      {/* The block's own live region is inert behind a modal dialog. */}
      <Announcer>
        <ActiveAxesContext.Provider value={theme}>
          <Sheet trail={trail} pinned={pinned} onTrail={onTrail} onClose={close} />
        </ActiveAxesContext.Provider>
      </Announcer>
    </dialog>
  );
}
