import type { CSSProperties } from 'react';
import type { ShownToken } from '../catalog/catalog.ts';
import type { TokenEntry } from '../catalog/entry.ts';

export type PreviewSize = 'small' | 'large';

export interface PreviewProps {
  token: ShownToken;
  entry: TokenEntry;
  /** What to paint with: the live `var()`, falling back to the token's value. */
  paint: string;
  size: PreviewSize;
}

/** A style that may set custom properties. */
export type StyleWithVariables = CSSProperties & Record<`--${string}`, string | undefined>;
