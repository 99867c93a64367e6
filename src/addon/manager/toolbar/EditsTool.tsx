import React, { useState, useSyncExternalStore } from 'react';
import { Button, PopoverProvider } from 'storybook/internal/components';
import { useStorybookApi, useStorybookState } from 'storybook/manager-api';
import { styled } from 'storybook/theming';
import type { EditSession } from '../../../editor/internal.ts';
import { countedOnPage } from '../../../text/count.ts';
import { PANEL_ID } from '../../protocol/ids.ts';

const Marker = styled.span(({ theme }) => ({
  padding: '0 8px',
  borderRadius: 10,
  background: theme.background.warning,
  color: theme.color.warningText,
  lineHeight: '20px',
  whiteSpace: 'nowrap',
}));

const Body = styled.div({
  display: 'grid',
  gap: 10,
  width: 300,
  padding: 12,
  fontSize: 13,
  lineHeight: '18px',
});
const Actions = styled.div({ display: 'flex', flexWrap: 'wrap', gap: 6 });

/** Shows that the tokens on screen are edited, and asks about a link's edits where no panel is to hand. */
export function EditsTool({ session }: { session: EditSession }) {
  const api = useStorybookApi();
  const { viewMode } = useStorybookState();
  const { edits, offer, problem } = useSyncExternalStore(session.subscribe, session.get);
  const question = offer ?? (edits.length === 0 ? problem : undefined);
  const panelShows =
    viewMode === 'story' && api.getIsPanelShown() && api.getSelectedPanel() === PANEL_ID;
  // A new question opens the popover by itself; after that it is the user's to open and close.
  const [toggled, setToggled] = useState<{ question: typeof question; visible: boolean }>();
  const needsAnswer = question !== undefined;
  const visible =
    toggled && toggled.question === question ? toggled.visible : needsAnswer && !panelShows;
  const setVisible = (next: boolean) => setToggled({ question, visible: next });
  if (edits.length === 0 && !needsAnswer) return null;

  const action = (label: string, act: () => void) => (
    <Button
      ariaLabel={false}
      onClick={() => {
        setVisible(false);
        act();
      }}
    >
      {label}
    </Button>
  );
  const openPanel = () => {
    api.togglePanel(true);
    api.setSelectedPanel(PANEL_ID);
  };
  const edited = new Set(edits.map(({ path }) => path)).size;
  const label = edited ? countedOnPage(edited, 'token edit') : 'Edits not loaded';
  const popover = (
    <Body>
      {problem && <div role="alert">{problem}</div>}
      {offer && (
        <div>
          This link has {countedOnPage(offer.length, 'token edit')}, and you have {edits.length} of
          your own.
        </div>
      )}
      {!offer && edits.length > 0 && (
        <div>What you see differs from the token files. Edits live only in this browser.</div>
      )}
      <Actions>
        {offer && action('Keep mine', () => session.answer('decline'))}
        {offer && action('Add to mine', () => session.answer('add'))}
        {offer && action('Replace mine', () => session.answer('replace'))}
        {!offer && edits.length > 0 && viewMode === 'story' && action('Open the panel', openPanel)}
        {!offer && edits.length > 0 && action('Reset all', session.clear)}
        {problem && action('Dismiss', () => session.showProblem())}
      </Actions>
    </Body>
  );
  return (
    <PopoverProvider
      ariaLabel="Token edits"
      padding={0}
      visible={visible}
      onVisibleChange={setVisible}
      popover={popover}
    >
      <Button
        variant="ghost"
        padding="small"
        ariaLabel={label}
        tooltip="These are not the real tokens"
      >
        <Marker>{label}</Marker>
      </Button>
    </PopoverProvider>
  );
}
