import React, { createContext, useContext } from 'react';
import { round } from '../../src/color/format.ts';
import { groupBy, pagesOf } from '../../src/data/collections.ts';
import { own } from '../../src/data/json.ts';
import { sortTokens } from '../../src/tokens/query.ts';
import { magnitudeOf } from '../../src/tokens/values.ts';
import type { ShownToken } from '../data/catalog.ts';
import { Breakable } from '../ui/frame/Breakable.tsx';
import { RadiusPreview } from '../ui/previews/large-previews.tsx';
import type { PreviewProps } from '../ui/previews/preview-props.ts';
import { Preview } from '../ui/previews/Preview.tsx';
import { isFor } from '../ui/previews/purpose.ts';
import type { ShowcaseProps, Subject } from '../ui/showcase/showcase-props.ts';
import { Showcase } from '../ui/showcase/Showcase.tsx';
import { TokenItems } from '../ui/showcase/TokenItems.tsx';
import { dimensionFamilies } from './families.ts';
import css from './dimension-scale.css?inline';

export interface DimensionScaleProps extends ShowcaseProps {
  /** Draws each token as a bar, as the corners of a box, or as a square. @default 'length' */
  kind?: 'length' | 'radius' | 'size';
}

/** The side, in px, of the largest square that a tile has room for. */
const LARGEST_SQUARE = 96;

const pixelsOf = ({ value = '' }: ShownToken) =>
  /\d(?:px|rem|pt)\b/.test(value) ? magnitudeOf(value) : undefined;
const isTooLarge = (token: ShownToken) => Math.abs(pixelsOf(token) ?? 0) > LARGEST_SQUARE;

/** About the length, in px, that a row has room for. */
const ROOM = 256;

/** The length that fills a row, when most would not fit at true size, as with breakpoints. */
function fullLengthOf(tokens: readonly ShownToken[]): number | undefined {
  const lengths = tokens.map((token) => Math.abs(pixelsOf(token) ?? 0));
  const tooLong = lengths.filter((length) => length > ROOM);
  return tooLong.length > lengths.length / 2 ? Math.max(...tooLong) : undefined;
}

const FullLengthContext = createContext<number | undefined>(undefined);

function LengthBar({ token, paint }: PreviewProps) {
  const full = useContext(FullLengthContext);
  const pixels = pixelsOf(token);
  // The last tenth of the row is left for the fade.
  const width =
    full && pixels ? `${(90 * Math.abs(pixels)) / full}%` : `max(${paint}, -1 * ${paint})`;
  return (
    <span className="tks-ruler">
      <span
        className="tks-length"
        data-negative={(magnitudeOf(token.value ?? '') ?? 0) < 0 || undefined}
        style={{ width }}
      />
    </span>
  );
}

function Square({ token, paint }: PreviewProps) {
  const width = `min(max(${paint}, -1 * ${paint}), ${LARGEST_SQUARE}px)`;
  return (
    <span
      className="tks-shape tks-square"
      data-capped={isTooLarge(token) || undefined}
      style={{ width }}
    />
  );
}

function inPixels(token: ShownToken) {
  const pixels = pixelsOf(token);
  return pixels === undefined || token.value?.endsWith('px') ? undefined : `${round(pixels, 2)}px`;
}

const DIMENSIONS: Subject = {
  name: 'DimensionScale',
  styles: css,
  types: ['dimension'],
  order: (tokens) => sortTokens(tokens, 'value'),
  families: dimensionFamilies,
  paginate: (tokens) => pagesOf(tokens, 60),
};

const RADII: Subject = {
  ...DIMENSIONS,
  pick(tokens, { filter }) {
    const radii = tokens.filter((token) => isFor('radius', token));
    return filter || !radii.length ? tokens : radii;
  },
};

const KINDS = {
  length: {
    subject: DIMENSIONS,
    layout: 'rows',
    size: 'small',
    drawing: LengthBar,
    note: inPixels,
  },
  radius: {
    subject: RADII,
    layout: 'tiles',
    size: 'large',
    drawing: RadiusPreview,
    note: inPixels,
  },
  size: {
    subject: DIMENSIONS,
    layout: 'tiles',
    size: 'large',
    drawing: Square,
    note: (token: ShownToken) => (isTooLarge(token) ? 'not to scale' : inPixels(token)),
  },
} as const;

/**
 * Dimensions at their true size, family by family, and in each the smallest first.
 *
 * @example
 * <DimensionScale filter="radius" kind="radius" />
 */
export function DimensionScale({ kind = 'length', ...props }: DimensionScaleProps) {
  const known = own(KINDS, kind);
  const mistake = known
    ? undefined
    : `Unknown kind "${kind}". Use one of: ${Object.keys(KINDS).join(', ')}.`;
  const { subject, layout, size, drawing, note } = known ?? KINDS.length;
  return (
    <Showcase subject={subject} props={props} mistake={mistake}>
      {(page) =>
        [...groupBy(page.tokens, (token) => page.families?.get(token))].map(([family, tokens]) => {
          const full = kind === 'length' ? fullLengthOf(tokens) : undefined;
          return (
            <div
              key={family ?? ''}
              className="tks-family"
              role={family && 'group'}
              aria-label={family}
            >
              {family && (
                <div className="tks-family-name" aria-hidden="true">
                  <Breakable text={family} />
                </div>
              )}
              <FullLengthContext.Provider value={full}>
                <TokenItems
                  page={{ ...page, tokens }}
                  layout={layout}
                  note={note}
                  draw={(token) => (
                    <Preview catalog={page.catalog} token={token} size={size} drawing={drawing} />
                  )}
                />
              </FullLengthContext.Provider>
              {full && (
                <div className="tks-footnote">The bars are scaled down to fit, in proportion.</div>
              )}
            </div>
          );
        })
      }
    </Showcase>
  );
}
