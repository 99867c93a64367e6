import React, { useMemo, useSyncExternalStore } from 'react';
import { styled } from 'storybook/theming';
import type { EditSession } from '../../../editor/internal.ts';
import type { DataFeed } from '../edits/data-feed.ts';
import type { Saving } from '../edits/saving.ts';
import type { StatusFeed } from '../toolbar/status-feed.ts';
import { Empty } from '../ui/parts.tsx';
import { SessionBanners } from './Banners.tsx';
import { ContrastWarnings } from './ContrastWarnings.tsx';
import { Header, type ViewName } from './header/Header.tsx';
import { knownTheme, panelStateOf } from './panel-state.ts';
import { SaveReview } from './SaveReview.tsx';
import { useHistoryKeys } from './use-history-keys.ts';
import { AllTokens } from './views/AllTokens.tsx';
import { EditList } from './views/EditList.tsx';
import { StoryTokens } from './views/StoryTokens.tsx';

const Root = styled.section(({ theme }) => ({
  containerType: 'inline-size',
  display: 'flex',
  flexDirection: 'column',
  height: '100%',
  outline: 'none',
  background: theme.background.content,
  color: theme.color.defaultText,
  colorScheme: theme.base,
  fontSize: 13,
  lineHeight: '18px',
}));

const Body = styled.div({ flex: 1, minHeight: 0, overflowY: 'auto' });

export interface PanelSources {
  feed: StatusFeed;
  tokens: DataFeed;
  session: EditSession;
  /** Only in dev. */
  saving?: Saving;
}

interface OpenPanelProps extends PanelSources {
  view: ViewName;
  onView: (view: ViewName) => void;
  query: string;
  onQuery: (query: string) => void;
}

export function OpenPanel(props: OpenPanelProps) {
  const { feed, tokens, session, saving, view, onView, query, onQuery } = props;
  const status = useSyncExternalStore(feed.subscribe, feed.get);
  const data = useSyncExternalStore(tokens.subscribe, tokens.get);
  const state = useSyncExternalStore(session.subscribe, session.get);
  const shown = status?.view;
  const theme = useMemo(
    () => data && shown && knownTheme(data.axes, shown.resolved),
    [data, shown],
  );
  const panel = useMemo(
    () =>
      data && shown && theme && panelStateOf(data, theme, shown.colorFormat, state.edits, session),
    [data, shown, theme, state.edits, session],
  );

  return (
    <Root aria-label="Tokens" {...useHistoryKeys(session)}>
      <Header {...{ view, onView, session, state, status, panel }} onSave={saving?.review} />
      <SessionBanners session={session} state={state} />
      {saving && panel && <SaveReview saving={saving} panel={panel} />}
      <Body key={view}>
        {!panel && <Empty title="Waiting for the preview">The tokens load with the story.</Empty>}
        {panel && view === 'story' && <StoryTokens panel={panel} />}
        {panel && view === 'all' && <AllTokens panel={panel} query={query} onQuery={onQuery} />}
        {panel && view === 'edits' && <EditList panel={panel} />}
      </Body>
      {/* Below the list, so that a warning does not move the picker that is being dragged. */}
      {panel && <ContrastWarnings panel={panel} />}
    </Root>
  );
}
