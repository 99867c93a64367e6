import React, { useMemo } from 'react';
import { isJsonObject } from '../../src/data/json.ts';
import { useTokenscopeData } from '../../src/react/internal.ts';
import { formatCount } from '../../src/text/count.ts';
import { checkContrast, type ContrastCheck } from '../../src/tokens/checks.ts';
import type { ContrastPair, TokenSystem } from '../../src/tokens/model.ts';
import { knownPath } from '../../src/tokens/query.ts';
import type { Catalog } from '../data/catalog.ts';
import type { TokenEntry } from '../data/entry.ts';
import { matchingTokens, type Selection } from '../data/selection.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { usePage } from '../ui/controls/use-page.tsx';
import { Block } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps, useLabels } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { WrongProps } from '../ui/frame/WrongProps.tsx';
import { useOpenToken } from '../ui/sheet/use-open-token.ts';
import { ReportRow, verdictOf, VERDICTS } from './ReportRow.tsx';
import css from '../ui/contrast/contrast.css?inline';

const MOST_ROWS = 30;
const EXAMPLE = "{ foreground: 'color.text', background: 'color.surface', min: 4.5 }";
const NO_PAIRS: readonly ContrastPair[] = [];

export interface ContrastReportProps extends Omit<Selection, 'type'>, HeaderProps {
  /** @default the config's `contrast` */
  pairs?: readonly ContrastPair[];
  /** Called when a token's name is selected, in place of opening its detail. */
  onSelect?: (token: TokenEntry) => void;
}

function isPair(pair: unknown): boolean {
  if (!isJsonObject(pair)) return false;
  const { foreground, background, min = 1, ...unknown } = pair;
  const isRatio = typeof min === 'number' && min >= 1 && min <= 21;
  const hasPaths = typeof foreground === 'string' && typeof background === 'string';
  return isRatio && hasPaths && Object.keys(unknown).length === 0;
}

function checkPairs(pairs: unknown): string | undefined {
  if (!Array.isArray(pairs)) return `pairs must be a list, such as [${EXAMPLE}].`;
  const index = pairs.findIndex((pair) => !isPair(pair));
  if (index < 0) return undefined;
  return `pairs[${index}] must have two paths, and may have a min from 1 to 21: ${EXAMPLE}.`;
}

/**
 * The config's `contrast` pairs, each checked in every theme. Failures come first.
 *
 * @example
 * <ContrastReport title="Contrast" />
 */
export function ContrastReport(props: ContrastReportProps) {
  const system = useTokenscopeData();
  const catalog = useCatalog();
  const pairs = props.pairs ?? system?.data.settings.contrast ?? NO_PAIRS;
  const mistake = checkPairs(pairs);
  return (
    <Block name="ContrastReport" styles={css} className={props.className}>
      {!catalog && <NoTokens catalog={catalog} selection={props} />}
      {catalog && mistake && <WrongProps block="ContrastReport">{mistake}</WrongProps>}
      {system && catalog && !mistake && <Report {...props} {...{ system, catalog, pairs }} />}
    </Block>
  );
}

const rank = (check: ContrastCheck) => VERDICTS.indexOf(verdictOf(check));
const shortfall = ({ failures: [worst], min }: ContrastCheck) => (worst ? worst.ratio / min : 1);

function summarize(checks: readonly ContrastCheck[]): string {
  const words = { Fail: 'failing', Unchecked: 'unchecked', Pass: 'passing' };
  return VERDICTS.flatMap((verdict) => {
    const { length } = checks.filter((check) => verdictOf(check) === verdict);
    return length ? `${formatCount(length)} ${words[verdict]}` : [];
  }).join(', ');
}

interface ReportProps extends ContrastReportProps {
  system: TokenSystem;
  catalog: Catalog;
  pairs: readonly ContrastPair[];
}

function Report({
  system,
  catalog,
  pairs,
  filter,
  tier,
  category,
  title,
  caption,
  onSelect,
}: ReportProps) {
  const labels = useLabels({ title, caption });
  const open = useOpenToken(onSelect);
  const all = useMemo(
    () =>
      pairs
        .map((pair) =>
          checkContrast(system, {
            ...pair,
            foreground: knownPath(system, pair.foreground),
            background: knownPath(system, pair.background),
          }),
        )
        .sort((a, b) => rank(a) - rank(b) || shortfall(a) - shortfall(b)),
    [system, pairs],
  );
  const selected = useMemo(() => {
    if (!filter && !tier && !category) return undefined;
    return new Set(matchingTokens(catalog, { filter, tier, category }).map(({ path }) => path));
  }, [catalog, filter, tier, category]);
  const checks = all.filter(
    ({ pair }) => !selected || selected.has(pair.foreground) || selected.has(pair.background),
  );
  const { shown, pager } = usePage(checks, MOST_ROWS, 'pairs');

  const emptiness = () => {
    if (!all.length) {
      return (
        <EmptyState heading="No pairs to check">
          Add to the Tokenscope config: contrast: [{EXAMPLE}]
        </EmptyState>
      );
    }
    if (!selected?.size)
      return <NoTokens catalog={catalog} selection={{ filter, tier, category }} />;
    return (
      <EmptyState heading="No pairs match">
        None of these tokens is in a pair. Loosen filter or tier.
      </EmptyState>
    );
  };
  return (
    <>
      <BlockHeader title={title} caption={caption} labels={labels}>
        <span className="tks-muted" role="status">
          {summarize(checks)}
        </span>
      </BlockHeader>
      {checks.length ? (
        <div className="tks-scroller">
          <table
            className="tks-table tks-contrast-report"
            data-dense
            aria-label={title ? undefined : 'Contrast of colour pairs'}
            aria-labelledby={labels.labelledBy}
            aria-describedby={labels.describedBy}
          >
            <thead>
              <tr>
                {['Pair', 'Result', 'This theme', 'Lowest'].map((header) => (
                  <th key={header} scope="col">
                    {header}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map((check) => (
                <ReportRow key={all.indexOf(check)} {...{ system, catalog, check, open }} />
              ))}
            </tbody>
          </table>
        </div>
      ) : (
        emptiness()
      )}
      {pager && <div className="tks-contrast-footer">{pager}</div>}
    </>
  );
}
