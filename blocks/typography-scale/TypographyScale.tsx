import React, { createContext, useContext } from 'react';
import { pagesOf } from '../../src/data/collections.ts';
import { splitTopLevel } from '../../src/text/css-scanner.ts';
import { sortTokens } from '../../src/tokens/query.ts';
import type { ShownToken } from '../data/catalog.ts';
import { fontSizeOf, letterSpacingOf } from '../ui/previews/font-parts.ts';
import type { PreviewProps } from '../ui/previews/preview-props.ts';
import { Preview } from '../ui/previews/Preview.tsx';
import { isFor } from '../ui/previews/purpose.ts';
import { typographyStyle } from '../ui/previews/text-previews.tsx';
import type { ShowcaseProps, Subject } from '../ui/showcase/showcase-props.ts';
import { Showcase } from '../ui/showcase/Showcase.tsx';
import { TokenItems } from '../ui/showcase/TokenItems.tsx';
import css from './typography-scale.css?inline';

export interface TypographyScaleProps extends ShowcaseProps {
  /** The text to set in each style. */
  sample?: string;
}

const SAMPLE = 'Sphinx of black quartz, judge my vow';
const SampleContext = createContext(SAMPLE);

const TYPES = ['typography', 'dimension', 'fontFamily', 'fontWeight'];

const SUBJECT: Subject = {
  name: 'TypographyScale',
  styles: css,
  types: TYPES,
  pick(tokens, { filter, type }) {
    if (type) return tokens;
    const styles = tokens.filter((token) => token.type === 'typography');
    if (styles.length) return styles;
    const parts = tokens.filter((token) => token.type !== 'dimension' || isFor('fontSize', token));
    return filter && !parts.length ? tokens : parts;
  },
  order: (tokens) =>
    sortTokens(tokens).toSorted(
      (a, b) =>
        TYPES.indexOf(a.type) - TYPES.indexOf(b.type) ||
        fontSizeOf(b) - fontSizeOf(a) ||
        Number(b.value) - Number(a.value) ||
        0,
    ),
  paginate: (tokens) => pagesOf(tokens, 40),
};

function Sample(props: PreviewProps) {
  const { token, paint } = props;
  const text = useContext(SampleContext);
  if (token.type === 'typography') {
    return (
      <span className="tks-sample tks-typography" style={typographyStyle(props)}>
        {text}
      </span>
    );
  }
  const property = token.type === 'dimension' ? 'fontSize' : token.type;
  return (
    <span className="tks-sample tks-font-part" style={{ [property]: paint }}>
      {text}
    </span>
  );
}

function withoutFallbackFonts({ type, value = '' }: ShownToken) {
  const [first, ...fallbacks] = splitTopLevel(value, ',');
  return type === 'typography' && fallbacks.length ? `${first}, …` : undefined;
}

function spacingNote(token: ShownToken) {
  const spacing = letterSpacingOf(token);
  return spacing && Number.parseFloat(spacing) ? `letter spacing ${spacing}` : undefined;
}

/**
 * Text styles at their true size, largest first. Where the selection has no `typography` tokens,
 * it shows font sizes, families and weights.
 *
 * @example
 * <TypographyScale filter="text" sample="Grumpy wizards" />
 */
export function TypographyScale({ sample = SAMPLE, ...props }: TypographyScaleProps) {
  return (
    <Showcase subject={SUBJECT} props={props}>
      {(page) => (
        <SampleContext.Provider value={sample}>
          <TokenItems
            page={page}
            layout="specimens"
            abridge={withoutFallbackFonts}
            note={spacingNote}
            draw={(token) => (
              <Preview catalog={page.catalog} token={token} size="large" drawing={Sample} />
            )}
          />
        </SampleContext.Provider>
      )}
    </Showcase>
  );
}
