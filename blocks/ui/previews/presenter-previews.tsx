import React, { type ComponentType } from 'react';
import { RadiusPreview } from './large-previews.tsx';
import type { PreviewProps } from './preview-props.ts';

/** The drawings that a stylesheet's `@presenter` asks for, where the token's type alone would give another. */
export const PRESENTERS: Record<string, ComponentType<PreviewProps>> = {
  BorderRadius: RadiusPreview,
  FontSize: ({ paint, size }) => (
    <span style={{ fontSize: `min(${paint}, ${size === 'large' ? 6 : 2}rem)`, lineHeight: 1 }}>
      Ag
    </span>
  ),
  LetterSpacing: ({ paint }) => (
    <span className="tks-tracking" style={{ letterSpacing: paint }}>
      Spacing
    </span>
  ),
  LineHeight: ({ paint }) => (
    <span className="tks-leading" style={{ lineHeight: paint }}>
      {'Two lines\nof text'}
    </span>
  ),
  Opacity: ({ paint }) => (
    <span className="tks-tile">
      <span className="tks-tile-paint tks-opacity" style={{ opacity: paint }} />
    </span>
  ),
  // Its keyframes are in the project's own stylesheet, if the preview loads that.
  Animation: ({ paint }) => <span className="tks-animated" style={{ animation: paint }} />,
};
