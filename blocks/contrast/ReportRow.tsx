import React from 'react';
import { formatRatio } from '../../src/color/contrast.ts';
import { useActiveAxes } from '../../src/react/contexts.ts';
import { explainSkip } from '../../src/tokens/checks/contrast-diagnostics.ts';
import { type ContrastCheck, contrastIn, MOST_CASES } from '../../src/tokens/checks/contrast.ts';
import type { TokenData } from '../../src/tokens/model.ts';
import { resolverOf } from '../../src/tokens/resolve/resolver.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { formatCount } from '../ui/frame/BlockHeader.tsx';
import { Absent } from '../ui/values/ValueText.tsx';
import { Grade, PathButton, Sample } from './pair-parts.tsx';

const MOST_FAILURES = 4;

/** In the order of the report. */
export const VERDICTS = ['Fail', 'Unchecked', 'Pass'] as const;

/** A theme that lacks a token cannot show the pair, so it does not count against it. */
export function verdictOf(check: ContrastCheck): (typeof VERDICTS)[number] {
  if (check.failures.length) return 'Fail';
  const measurable = check.skipped.every(({ skipped }) => skipped.reason === 'absent');
  return check.complete && measurable && check.measured.length ? 'Pass' : 'Unchecked';
}

interface ReportRowProps {
  data: TokenData;
  catalog: Catalog;
  check: ContrastCheck;
  open: (token: ShownToken) => void;
}

export function ReportRow({ data, catalog, check, open }: ReportRowProps) {
  const { pair, min, measured, failures, skipped, complete } = check;
  const { space } = resolverOf(data);
  const here = contrastIn(data, pair, useActiveAxes());
  const verdict = verdictOf(check);
  const lowest = failures.length ? failures.slice(0, MOST_FAILURES) : measured.slice(0, 1);
  const notes = skipped.slice(0, 2).map((one) => explainSkip(data, one, one.regions));
  if (failures.length > MOST_FAILURES)
    notes.unshift(`And ${formatCount(failures.length - MOST_FAILURES)} more below ${min}.`);
  if (!complete)
    notes.push(
      `Only the first ${formatCount(MOST_CASES)} combinations of its colours were checked.`,
    );
  const name = (path: string) => <PathButton path={path} token={catalog.find(path)} open={open} />;
  return (
    <tr className="tks-row">
      <th scope="row">
        <div>{name(pair.foreground)}</div>
        <div className="tks-contrast-on">
          <span className="tks-muted">on</span> {name(pair.background)}
        </div>
      </th>
      <td data-label="Result">
        <Grade grade={verdict} /> <span className="tks-detail">needs {min}</span>
      </td>
      <td data-label="This theme">
        {here.skipped ? (
          <Absent label={explainSkip(data, here)} />
        ) : (
          <div className="tks-contrast-case" data-fails={here.ratio < min || undefined}>
            <Sample seen={here.seen} />
            <span className="tks-mono">{formatRatio(here.ratio)}</span>
          </div>
        )}
      </td>
      <td data-label="Lowest">
        {lowest.map(({ ratio, seen, regions }, index) => (
          <div key={index} className="tks-contrast-case" data-fails={ratio < min || undefined}>
            <Sample seen={seen} />
            <span className="tks-mono">{formatRatio(ratio)}</span>
            <span className="tks-detail">{space.describe(regions) || ' in every theme'}</span>
          </div>
        ))}
        {notes.map((note) => (
          <span key={note} className="tks-detail">
            {note}
          </span>
        ))}
      </td>
    </tr>
  );
}
