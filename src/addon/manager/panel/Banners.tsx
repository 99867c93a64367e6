import { AlertIcon } from '@storybook/icons';
import React, { type ReactNode } from 'react';
import { styled } from 'storybook/theming';
import type { EditSession, EditState } from '../../../editor/internal.ts';
import { countedOnPage } from '../../../text/count.ts';
import { Action, Line } from '../ui/parts.tsx';

const Strip = styled.div(({ theme }) => ({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '6px 10px',
  padding: '6px 10px 6px 15px',
  background: `color-mix(in srgb, ${theme.color.warning} 12%, ${theme.background.content})`,
  boxShadow: `inset 3px 0 ${theme.color.warning}`,
  p: { flex: '1 1 240px', margin: 0, overflowWrap: 'anywhere' },
}));

export function Banner({ actions, children }: { actions?: ReactNode; children: ReactNode }) {
  return (
    <Strip>
      <AlertIcon aria-hidden style={{ flex: 'none' }} />
      <p>{children}</p>
      {actions && <Line>{actions}</Line>}
    </Strip>
  );
}

export function SessionBanners({ session, state }: { session: EditSession; state: EditState }) {
  const { problem, offer, edits } = state;
  return (
    <div role="alert">
      {problem && (
        <Banner actions={<Action label="Dismiss" onClick={() => session.showProblem()} />}>
          {problem}
        </Banner>
      )}
      {offer && (
        <Banner
          actions={
            <>
              <Action label="Replace mine" onClick={() => session.answer('replace')} />
              <Action label="Add to mine" onClick={() => session.answer('add')} />
              <Action label="Keep mine" onClick={() => session.answer('decline')} />
            </>
          }
        >
          This link brings {countedOnPage(offer.length, 'edit')}, and you have {edits.length} of
          your own.
        </Banner>
      )}
    </div>
  );
}
