import type { Decorator } from '@storybook/react-vite';
import React from 'react';

/** Sets a story on the page colour of its own theme. It goes with `layout: 'fullscreen'`. */
export const onSurface: Decorator = (Story, { viewMode }) => (
  <div
    style={{
      boxSizing: 'border-box',
      minHeight: viewMode === 'story' ? '100vh' : undefined,
      padding: 'var(--layout-inset)',
      background: 'var(--color-surface)',
    }}
  >
    <Story />
  </div>
);
