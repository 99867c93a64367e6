import React from 'react';
import { addons, types } from 'storybook/manager-api';
import { ADDON_ID, TOOL_ID } from './src/addon/ids.ts';
import { followStatus } from './src/addon/toolbar/status-feed.ts';
import { ThemeTool } from './src/addon/toolbar/ThemeTool.tsx';

addons.register(ADDON_ID, (api) => {
  const feed = followStatus(api);
  addons.add(TOOL_ID, {
    type: types.TOOL,
    title: 'Theme',
    match: ({ viewMode, tabId }) => !tabId && (viewMode === 'story' || viewMode === 'docs'),
    render: () => <ThemeTool feed={feed} />,
  });
});
