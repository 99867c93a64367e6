import React, { Fragment } from 'react';
import type { Diagnostic } from '../../src/tokens/model.ts';
import { SeverityIcon } from '../ui/diagnostics/DiagnosticList.tsx';
import { tally } from '../ui/diagnostics/rows.ts';

interface HealthProps {
  diagnostics: readonly Diagnostic[];
  expanded: boolean;
  onToggle: (expanded: boolean) => void;
}

/** Counts the diagnostics, and is the button that shows them. */
export function Health({ diagnostics, expanded, onToggle }: HealthProps) {
  if (!diagnostics.length) {
    return (
      <span className="tks-health">
        <SeverityIcon severity="healthy" />
        No problems
      </span>
    );
  }
  return (
    <button
      type="button"
      className="tks-button tks-health"
      data-outlined=""
      aria-expanded={expanded}
      onClick={() => onToggle(!expanded)}
    >
      {tally(diagnostics).map(({ severity, text }) => (
        <Fragment key={severity}>
          <SeverityIcon severity={severity} />
          <span>{text}</span>{' '}
        </Fragment>
      ))}
    </button>
  );
}
