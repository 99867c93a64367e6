import React, { useMemo } from 'react';
import { useTokenscopeData } from '../../src/react/internal.ts';
import type { Diagnostic } from '../../src/tokens/model.ts';
import { pathMatcher } from '../../src/tokens/values.ts';
import { DiagnosticList, SeverityIcon } from '../ui/diagnostics/DiagnosticList.tsx';
import { SEVERITIES, tally } from '../ui/diagnostics/rows.ts';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { WrongProps } from '../ui/frame/WrongProps.tsx';
import { type Memory, useRemembered } from '../ui/hooks/use-remount-memory.ts';
import { Reading } from './Reading.tsx';
import css from './reading.css?inline';

export interface DiagnosticsProps extends HeaderProps {
  /** Path globs, which keep the diagnostics about those tokens, or a predicate. */
  filter?: string | readonly string[] | ((diagnostic: Diagnostic) => boolean);
  /** Only errors, or only warnings. */
  severity?: Diagnostic['severity'];
}

/**
 * What is wrong in the project's tokens, by severity and file. Unfiltered, it also says how the files were read.
 *
 * @example
 * <Diagnostics severity="error" />
 */
export function Diagnostics(props: DiagnosticsProps) {
  const { filter, severity, className } = props;

  const system = useTokenscopeData();
  return (
    <RememberingBlock
      name="Diagnostics"
      className={className}
      styles={css}
      signature={[filter, severity]}
    >
      {(memory) => {
        if (severity && !SEVERITIES.includes(severity))
          return (
            <WrongProps block="Diagnostics">
              Unknown severity "{severity}". Use one of: {SEVERITIES.join(', ')}.
            </WrongProps>
          );
        if (!system) return <NoTokens catalog={undefined} selection={{}} />;
        const { explanation } = system.data;
        return (
          <>
            <DiagnosticsContent {...props} all={system.diagnostics} memory={memory} />
            {explanation && !filter && !severity && (
              <Reading explanation={explanation} memory={memory} />
            )}
          </>
        );
      }}
    </RememberingBlock>
  );
}

function testOf(filter: DiagnosticsProps['filter']): (diagnostic: Diagnostic) => boolean {
  if (!filter) return () => true;
  if (typeof filter === 'function') return filter;
  const matches = pathMatcher(filter);
  return ({ path, paths = path === undefined ? [] : [path] }) => paths.some(matches);
}

function DiagnosticsContent(
  props: DiagnosticsProps & { all: readonly Diagnostic[]; memory: Memory },
) {
  const { all, memory, filter, severity, title, caption } = props;
  const [pressed, setPressed] = useRemembered(memory, 'severity');
  const selected = useMemo(
    () => all.filter(testOf(filter)).filter((one) => !severity || one.severity === severity),
    [all, filter, severity],
  );
  const counts = tally(selected);
  // A save may fix the last diagnostic of the chosen severity.
  const only = counts.some((count) => count.severity === pressed) ? pressed : undefined;
  const shown = useMemo(
    () => selected.filter((one) => !only || one.severity === only),
    [selected, only],
  );
  const others = tally(all)
    .map(({ text }) => text)
    .join(' and ');
  return (
    <>
      <BlockHeader title={title} caption={caption}>
        {counts.length > 0 && (
          <div className="tks-tally" aria-live="polite">
            {counts.map((count) => (
              <button
                key={count.severity}
                type="button"
                className="tks-button"
                data-outlined=""
                aria-pressed={only === count.severity}
                onClick={() => setPressed(only === count.severity ? undefined : count.severity)}
              >
                <SeverityIcon severity={count.severity} />
                {count.text}
              </button>
            ))}
          </div>
        )}
      </BlockHeader>
      {shown.length ? (
        <DiagnosticList diagnostics={shown} memory={memory} resetOn={only} />
      ) : (
        <EmptyState icon="healthy" heading={others ? 'No diagnostics match' : 'No problems'}>
          {others
            ? `The project has ${others} outside this block's filter and severity.`
            : 'The tokens loaded without errors or warnings.'}
        </EmptyState>
      )}
    </>
  );
}
