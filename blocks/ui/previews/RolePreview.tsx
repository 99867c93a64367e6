import React from 'react';
import { CANVAS, contrastRatio } from '../../../src/color/contrast.ts';
import { paintedColor } from '../../../src/color/parse.ts';
import type { ColorScheme } from '../../../src/tokens/model.ts';
import { colorRoleOf } from '../../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { PairChip } from './paint-previews.tsx';
import type { PreviewProps, PreviewSize } from './preview-props.ts';
import { Preview } from './Preview.tsx';

/** Below this, text is meant for a fill of the other scheme, as white is on a light page. */
const LEAST_CONTRAST = 1.6;

function groundFor({ value = '' }: ShownToken, scheme: ColorScheme): ColorScheme {
  const color = paintedColor(value);
  const isLost = color && contrastRatio(color, CANVAS[scheme], CANVAS[scheme]) < LEAST_CONTRAST;
  const other = scheme === 'dark' ? 'light' : 'dark';
  return isLost ? other : scheme;
}

function TextColor({ token, entry, paint, scheme = 'light' }: PreviewProps) {
  return (
    <span
      className="tks-tile tks-color"
      data-role="text"
      data-ground={groundFor(token, scheme)}
      style={{ color: paint }}
    >
      <span className="tks-tile-paint" style={{ backgroundColor: paint }} />
      <PairChip entry={entry} />
    </span>
  );
}

function BorderColor({ entry, paint, scheme }: PreviewProps) {
  return (
    <span
      className="tks-tile tks-color"
      data-role="border"
      data-ground={scheme}
      style={{ borderColor: paint }}
    >
      <PairChip entry={entry} />
    </span>
  );
}

const DRAWINGS = { text: TextColor, border: BorderColor, fill: undefined };

/** As `Preview`, but one of the project's colours is shown as text or as a border if that is what it is for. */
export function RolePreview(props: { catalog: Catalog; token: ShownToken; size?: PreviewSize }) {
  const { token } = props;
  const role = token.type === 'color' && !token.passed ? colorRoleOf(token) : undefined;
  return <Preview {...props} drawing={role && DRAWINGS[role]} />;
}
