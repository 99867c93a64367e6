import type { ComponentType, CSSProperties } from 'react';
import type { ColorScheme } from '../../../src/tokens/model.ts';
import type { ShownToken } from '../../data/catalog.ts';
import type { TokenEntry, TypeName } from '../../data/entry.ts';

export type PreviewSize = TokenPreviewProps['size'];

/** What a preview of your own is given. */
export interface TokenPreviewProps {
  token: TokenEntry;
  /** CSS text in the active theme, with aliases resolved. A passed entry may have none. */
  value: string | undefined;
  /** For styles: the live `var()`, falling back to the value. */
  paint: string;
  /** `small` has about 2rem of height, as in a row; `large` has about 6rem, as on a card. */
  size: 'small' | 'large';
}

/**
 * Previews of your own, by the name of the type that they draw.
 *
 * @example
 * const previews: TokenPreviews = { color: ({ paint }) => <Drop fill={paint} /> };
 */
export type TokenPreviews = { readonly [Type in TypeName]?: ComponentType<TokenPreviewProps> };

export interface PreviewProps {
  token: ShownToken;
  entry: TokenEntry;
  /** What to paint with: the live `var()`, falling back to the token's value. */
  paint: string;
  size: PreviewSize;
  scheme?: ColorScheme;
}

/** A style that may set custom properties. */
export type StyleWithVariables = CSSProperties & Record<`--${string}`, string | undefined>;
