import React, { type ComponentType } from 'react';
import { cssVar } from '../../../src/text/css-text.ts';
import { bareChannels } from '../../../src/tokens/values/bare-channels.ts';
import { own } from '../../../src/tokens/themes/choices.ts';
import { isTokenType, type TokenType } from '../../../src/tokens/values/types/index.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { useStyles } from '../frame/use-styles.ts';
import { LARGE_PREVIEWS } from './large-previews.tsx';
import largeCss from './large-previews.css?inline';
import { CubicBezierPreview, DurationPreview, TransitionPreview } from './motion-previews.tsx';
import {
  BorderPreview,
  ColorPreview,
  GradientPreview,
  ShadowPreview,
  StrokeStylePreview,
} from './paint-previews.tsx';
import type { PreviewProps, PreviewSize } from './preview-props.ts';
import css from './previews.css?inline';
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

export function isDerivedWithoutValue(token: ShownToken): boolean {
  return (
    token.value === undefined && (token.tier === 'derived' || !!token.passed?.entry.derivedFrom)
  );
}

/** A variable that holds `222 47% 11%` is a colour only inside its function. */
function paintOf(token: ShownToken): string {
  const bare = bareChannels(token);
  if (!bare) return cssVar(token.variable, token.value);
  return `${bare.name}(${cssVar(token.variable, bare.channels)})`;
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
  useStyles(css);
  useStyles(largeCss);
  const usual = isTokenType(token.type) ? PREVIEWS[token.type] : TextPreview;
  const large = size === 'large' ? own(LARGE_PREVIEWS, token.type) : undefined;
  const Drawing = isDerivedWithoutValue(token) ? DerivedPreview : (drawing ?? large ?? usual);
  const paint = paintOf(token);
  const props = { token, entry: catalog.entryOf(token), paint, size };
  return (
    <span className="tks-preview" data-preview={token.type} data-preview-size={size}>
      <Replaceable {...props}>
        {/* oxlint-disable-next-line react/static-components -- looked up, not created */}
        <Drawing {...props} />
      </Replaceable>
    </span>
  );
}
