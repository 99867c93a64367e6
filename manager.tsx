import React from 'react';
import { addons, types } from 'storybook/manager-api';
import { TokenThumbnail } from './blocks/ui/previews/TokenThumbnail.tsx';
import {
  connectEdits,
  connectFilter,
  connectSaving,
  EditsTool,
  FilterTool,
  followData,
  followOpenToken,
  followStatus,
  markEditedStories,
  Panel,
  takeLink,
  ThemeTool,
} from './src/addon/manager/index.ts';
import { hasDevServer } from './src/addon/protocol/files.ts';
import {
  ADDON_ID,
  EDITS_TOOL_ID,
  FILTER_TOOL_ID,
  PANEL_ID,
  TOOL_ID,
} from './src/addon/protocol/ids.ts';
import { followUsage } from './src/addon/protocol/usage-feed.ts';

// Before Storybook's router reads the address, or it would write the fragment back.
const link = takeLink();

// Storybook sends globals to its own preview alone, so the tools could not change a composed story.
const match = ({ viewMode, tabId, refId }: { viewMode?: string; tabId?: string; refId?: string }) =>
  !tabId && !refId && (viewMode === 'story' || viewMode === 'docs');

addons.register(ADDON_ID, (api) => {
  const feed = followStatus(api);
  const tokens = followData(api);
  followOpenToken(api);
  const session = connectEdits(api, tokens, link);
  const saving = hasDevServer() ? connectSaving(api, session) : undefined;
  const feeds = { tokens, usage: followUsage(api) };
  const filter = connectFilter(api, feeds);
  markEditedStories(api, feeds, session);
  addons.add(TOOL_ID, {
    type: types.TOOL,
    title: 'Theme',
    match,
    render: () => <ThemeTool feed={feed} />,
  });
  addons.add(EDITS_TOOL_ID, {
    type: types.TOOL,
    title: 'Token edits',
    match,
    render: () => <EditsTool session={session} />,
  });
  addons.add(FILTER_TOOL_ID, {
    type: types.TOOL,
    title: 'Stories of a token',
    render: () => <FilterTool filter={filter} />,
  });
  addons.add(PANEL_ID, {
    type: types.PANEL,
    title: 'Tokens',
    render: ({ active = false }) => (
      <Panel
        active={active}
        feed={feed}
        tokens={tokens}
        session={session}
        saving={saving}
        thumbnail={TokenThumbnail}
      />
    ),
  });
});
