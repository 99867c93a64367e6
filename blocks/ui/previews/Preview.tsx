import React, { type ComponentType } from 'react';
import { own } from '../../../src/data/json.ts';
import { isTokenType, referenceTo, type TokenType } from '../../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { ImagePreview } from './ImagePreview.tsx';
import { LARGE_PREVIEWS } from './large-previews.tsx';
import { CubicBezierPreview, DurationPreview, TransitionPreview } from './motion-previews.tsx';
import {
  BorderPreview,
  ColorPreview,
  GradientPreview,
  ShadowPreview,
  StrokeStylePreview,
} from './paint-previews.tsx';
import { PRESENTERS } from './presenter-previews.tsx';
import type { PreviewProps, PreviewSize } from './preview-props.ts';
import { Replaceable } from './Replaceable.tsx';
import {
  DerivedPreview,
  DimensionPreview,
  FontFamilyPreview,
  FontWeightPreview,
  NumberPreview,
  TextPreview,
  TypographyPreview,
} from './text-previews.tsx';

const PREVIEWS: Record<TokenType, ComponentType<PreviewProps>> = {
  color: ColorPreview,
  dimension: DimensionPreview,
  number: NumberPreview,
  fontFamily: FontFamilyPreview,
  fontWeight: FontWeightPreview,
  typography: TypographyPreview,
  duration: DurationPreview,
  cubicBezier: CubicBezierPreview,
  transition: TransitionPreview,
  gradient: GradientPreview,
  border: BorderPreview,
  shadow: ShadowPreview,
  strokeStyle: StrokeStylePreview,
};

export function previewOfType(type: string): ComponentType<PreviewProps> {
  return isTokenType(type) ? PREVIEWS[type] : TextPreview;
}

export function isDerivedWithoutValue(token: ShownToken): boolean {
  return (
    token.value === undefined && (token.tier === 'derived' || !!token.passed?.entry.derivedFrom)
  );
}

interface Props {
  catalog: Catalog;
  token: ShownToken;
  size?: PreviewSize;
  /** A block's own drawing, in place of the type's. A user's preview still comes first. */
  drawing?: ComponentType<PreviewProps>;
}

/** Draws a token with the preview of its type. */
export function Preview({ catalog, token, size = 'small', drawing }: Props) {
  const large = size === 'large' ? own(LARGE_PREVIEWS, token.type) : undefined;
  const image = catalog.imageOf(token);
  const presented = own(PRESENTERS, token.presenter ?? '');
  const Drawing = isDerivedWithoutValue(token)
    ? DerivedPreview
    : (drawing ?? presented ?? large ?? previewOfType(token.type));
  // A page may have a custom property of the name that a Sass variable's would have.
  const paint = (token.symbol && token.value) || referenceTo(token, true);
  const props = { token, entry: catalog.entryOf(token), paint, size, scheme: catalog.scheme };
  return (
    <span className="tks-preview" data-preview={token.type} data-preview-size={size}>
      <Replaceable {...props}>
        {/* oxlint-disable-next-line react/static-components -- looked up, not created */}
        {image ? <ImagePreview image={image} /> : <Drawing {...props} />}
      </Replaceable>
    </span>
  );
}
