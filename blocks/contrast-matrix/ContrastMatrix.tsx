import React, { useMemo } from 'react';
import { contrastLevel, formatRatio } from '../../src/color/contrast.ts';
import { useActiveAxes, useTokenscopeData } from '../../src/react/internal.ts';
import { contrastIn, explainSkip } from '../../src/tokens/checks.ts';
import type { ContrastPair, TokenSystem } from '../../src/tokens/model.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import type { TokenEntry } from '../data/entry.ts';
import { matchingTokens, type Selection } from '../data/selection.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { Grade, PathButton, Sample } from '../ui/contrast/pair-parts.tsx';
import { usePage } from '../ui/controls/use-page.tsx';
import { Block } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps, useLabels } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { useOpenToken } from '../ui/sheet/use-open-token.ts';
import { Absent, ValueText } from '../ui/values/ValueText.tsx';
import { sideTokens } from './matrix-sides.ts';
import css from '../ui/contrast/contrast.css?inline';

const MOST_ROWS = 20;
const MOST_COLUMNS = 10;

export interface ContrastMatrixProps extends Omit<Selection, 'type'>, HeaderProps {
  /** The rows: path globs or a predicate. @default colours with names such as text or fg */
  foreground?: Selection['filter'];
  /** The columns. @default colours with names such as surface or bg */
  background?: Selection['filter'];
  /** Called when a token's name is selected, in place of opening its detail. */
  onSelect?: (token: TokenEntry) => void;
}

/**
 * Each foreground colour on each background colour, with its WCAG 2 ratio and level.
 *
 * @example
 * <ContrastMatrix foreground="color.text" background="color.surface" />
 */
export function ContrastMatrix(props: ContrastMatrixProps) {
  const system = useTokenscopeData();
  const catalog = useCatalog();
  return (
    <Block name="ContrastMatrix" styles={css} className={props.className}>
      {system && catalog ? (
        <Matrix {...props} system={system} catalog={catalog} />
      ) : (
        <NoTokens catalog={catalog} selection={props} />
      )}
    </Block>
  );
}

function Ratio({ system, pair }: { system: TokenSystem; pair: ContrastPair }) {
  const result = contrastIn(system, pair, useActiveAxes());
  if (result.skipped) return <Absent label={explainSkip(system, result)} />;
  const level = contrastLevel(result.ratio);
  return (
    <span className="tks-contrast-cell">
      <Sample seen={result.seen} />
      <span className="tks-mono">{formatRatio(result.ratio)}</span> <Grade grade={level} />
    </span>
  );
}

function Matrix(props: ContrastMatrixProps & { system: TokenSystem; catalog: Catalog }) {
  const { system, catalog, foreground, background, filter, tier, category, title, caption } = props;
  const labels = useLabels(props);
  const open = useOpenToken(props.onSelect);
  const { colors, fronts, backs } = useMemo(() => {
    const all = matchingTokens(catalog, { filter, tier, category, type: 'color' });
    return {
      colors: all,
      fronts: sideTokens(catalog, all, 'foreground', foreground),
      backs: sideTokens(catalog, all, 'background', background),
    };
  }, [catalog, filter, tier, category, foreground, background]);
  const rows = usePage(fronts.tokens, MOST_ROWS, 'foregrounds');
  const columns = usePage(backs.tokens, MOST_COLUMNS, 'backgrounds');
  const problem = fronts.problem ?? backs.problem;

  const heading = (token: ShownToken, scope: 'row' | 'col') => (
    <th key={token.path} scope={scope}>
      <PathButton path={token.path} token={token} open={open} />
      <ValueText token={token} chip />
    </th>
  );
  const content = () => {
    if (!colors.length)
      return <NoTokens catalog={catalog} selection={{ filter, tier, category, type: 'color' }} />;
    if (problem) return <EmptyState heading="No tokens match">{problem}</EmptyState>;
    return (
      <>
        <div className="tks-contrast-frame" tabIndex={0}>
          <table
            className="tks-contrast-matrix"
            aria-label={title ? undefined : 'Contrast of foregrounds on backgrounds'}
            aria-labelledby={labels.labelledBy}
            aria-describedby={labels.describedBy}
          >
            <thead>
              <tr>
                <td>
                  <span className="tks-muted">Foreground on background</span>
                </td>
                {columns.shown.map((token) => heading(token, 'col'))}
              </tr>
            </thead>
            <tbody>
              {rows.shown.map((front) => (
                <tr key={front.path} data-key={front.path}>
                  {heading(front, 'row')}
                  {columns.shown.map(({ path }) => (
                    <td key={path}>
                      <Ratio system={system} pair={{ foreground: front.path, background: path }} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <div className="tks-contrast-footer">
          <span className="tks-muted">
            WCAG 2: AAA from 7, AA from 4.5, large text and icons from 3
          </span>
          {rows.pager}
          {columns.pager}
        </div>
      </>
    );
  };
  return (
    <>
      <BlockHeader title={title} caption={caption} labels={labels} />
      {content()}
    </>
  );
}
