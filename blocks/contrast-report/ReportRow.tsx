import React from 'react';
import { formatRatio } from '../../src/color/contrast.ts';
import { useActiveAxes } from '../../src/react/internal.ts';
import { formatCount } from '../../src/text/count.ts';
import {
  type ContrastCheck,
  contrastIn,
  explainSkip,
  MOST_CASES,
} from '../../src/tokens/checks.ts';
import type { TokenSystem } from '../../src/tokens/model.ts';
import { spaceOf } from '../../src/tokens/themes.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { Grade, PathButton, Sample } from '../ui/contrast/pair-parts.tsx';
import { Absent } from '../ui/values/ValueText.tsx';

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
  system: TokenSystem;
  catalog: Catalog;
  check: ContrastCheck;
  open: (token: ShownToken) => void;
}

export function ReportRow({ system, catalog, check, open }: ReportRowProps) {
  const { pair, min, measured, failures, skipped, complete } = check;
  const space = spaceOf(system);
  const here = contrastIn(system, pair, useActiveAxes());
  const verdict = verdictOf(check);
  const lowest = failures.length ? failures.slice(0, MOST_FAILURES) : measured.slice(0, 1);
  const notes = skipped.slice(0, 2).map((one) => explainSkip(system, one, one.regions));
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
          <Absent label={explainSkip(system, here)} />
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
