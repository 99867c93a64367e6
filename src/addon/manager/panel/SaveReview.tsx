import React, { useSyncExternalStore } from 'react';
import { Button } from 'storybook/internal/components';
import { styled } from 'storybook/theming';
import { editKey, type Hunk, type SaveResult } from '../../../editor/internal.ts';
import { countedOnPage } from '../../../text/count.ts';
import { languageOfSymbol } from '../../../tokens/values.ts';
import type { Saving } from '../edits/saving.ts';
import { Action, Line, Mono, Muted } from '../ui/parts.tsx';
import { Banner } from './Banners.tsx';
import { ExportButtons } from './header/Share.tsx';
import type { PanelState } from './panel-state.ts';

const Frame = styled.section(({ theme }) => ({
  flex: 'none',
  display: 'flex',
  flexDirection: 'column',
  maxHeight: '70%',
  borderBottom: `1px solid ${theme.appBorderColor}`,
  background: theme.background.app,
}));

const Bar = styled.div({
  flex: 'none',
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '6px 16px',
  minHeight: 28,
  padding: '8px 10px 8px 15px',
});

const Details = styled.div({
  display: 'grid',
  gap: 10,
  padding: '0 10px 10px 15px',
  overflowY: 'auto',
});

const Lines = styled.div(({ theme }) => {
  const tinted = (color: string, sign: string) => ({
    background: `color-mix(in srgb, ${color} 16%, ${theme.background.content})`,
    '&::before': { content: `"${sign} "` },
  });
  return {
    marginTop: 2,
    overflow: 'hidden',
    border: `1px solid ${theme.appBorderColor}`,
    borderRadius: theme.appBorderRadius,
    font: `12px/20px ${theme.typography.fonts.mono}`,
    'del, ins': {
      display: 'block',
      padding: '0 8px',
      textDecoration: 'none',
      whiteSpace: 'pre-wrap',
      overflowWrap: 'anywhere',
    },
    del: tinted(theme.color.negative, '−'),
    ins: tinted(theme.color.positive, '+'),
  };
});

function HunkLines({ path, file, line, before, after }: Hunk) {
  return (
    <div role="group" aria-label={`${file}:${line}`}>
      <Mono>{path}</Mono>
      <Muted>{` in ${file}, line ${line}`}</Muted>
      <Lines>
        {before.map((text, index) => (
          <del key={index}>{text}</del>
        ))}
        {after.map((text, index) => (
          <ins key={index}>{text}</ins>
        ))}
      </Lines>
    </div>
  );
}

const filesOf = ({ hunks }: SaveResult) => [...new Set(hunks.map(({ file }) => file))];

function summaryOf(result: SaveResult): string {
  const { saved, hunks, followers } = result;
  if (saved.length === 0) return 'None of the edits can be saved.';
  if (hunks.length === 0) return 'The files have these values already.';
  const following = followers ? ` ${countedOnPage(followers, 'other token')} will follow.` : '';
  return `${countedOnPage(new Set(saved.map(({ path }) => path)).size, 'token')} will change in ${countedOnPage(filesOf(result).length, 'file')}.${following}`;
}

function Review({
  result,
  saving,
  panel,
}: {
  result: SaveResult;
  saving: Saving;
  panel: PanelState;
}) {
  const { saved, refused, hunks, notes } = result;
  // No export reaches what a compiler copies into the CSS.
  const isCompiled = (symbol?: string) => symbol && languageOfSymbol(symbol) !== 'Tailwind';
  const exportable = refused
    .map(({ edit }) => edit)
    .filter(({ path }) => !isCompiled(panel.original.tokenIn(path, panel.theme)?.symbol));
  return (
    <>
      <Bar>
        <span role="status">{summaryOf(result)}</span>
        <Line>
          <Action label="Cancel" onClick={saving.dismiss} />
          {saved.length > 0 && (
            <Button variant="solid" ariaLabel={false} onClick={saving.write}>
              {hunks.length ? 'Write' : 'Clear these edits'}
            </Button>
          )}
        </Line>
      </Bar>
      <Details tabIndex={0} role="group" aria-label="Changes">
        {hunks.map((hunk, index) => (
          <HunkLines key={index} {...hunk} />
        ))}
        {refused.map(({ edit, reason }) => (
          <div key={editKey(edit)}>
            <Mono>{edit.path}</Mono> is not saved. {reason}
          </div>
        ))}
        {exportable.length > 0 && <ExportButtons panel={{ ...panel, edits: exportable }} />}

        {notes.map((note) => (
          <Muted key={note}>{note}</Muted>
        ))}
      </Details>
    </>
  );
}

/** Shows the lines that a save will change, and afterwards offers to undo it. */
export function SaveReview({ saving, panel }: { saving: Saving; panel: PanelState }) {
  const state = useSyncExternalStore(saving.subscribe, saving.get);
  const dismiss = <Action label="Dismiss" onClick={saving.dismiss} />;
  if (state.step === 'idle') return null;
  return (
    <Frame aria-label="Save">
      {state.step === 'checking' && <Bar role="status">Checking the files…</Bar>}
      {state.step === 'writing' && <Bar role="status">Writing…</Bar>}
      {state.step === 'review' && <Review result={state.result} saving={saving} panel={panel} />}
      {state.step === 'failed' && (
        <div role="alert">
          <Banner
            actions={
              <>
                {panel.edits.length > 0 && (
                  <Action label="Show the lines again" onClick={saving.review} />
                )}
                {dismiss}
              </>
            }
          >
            {state.message}
          </Banner>
        </div>
      )}
      {state.step === 'saved' && (
        <Bar>
          <span role="status">Saved to {filesOf(state.result).join(', ')}.</span>
          <Line>
            <Action label="Undo the save" onClick={saving.undo} />
            {dismiss}
          </Line>
        </Bar>
      )}
    </Frame>
  );
}
