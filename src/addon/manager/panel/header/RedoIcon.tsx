import { UndoIcon } from '@storybook/icons';
import React from 'react';

/** Storybook has no icon for redo. */
export function RedoIcon() {
  return <UndoIcon aria-hidden style={{ transform: 'scaleX(-1)' }} />;
}
