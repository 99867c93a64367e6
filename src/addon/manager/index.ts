// The addon's part in Storybook's manager: the toolbar and the panel.
export { connectEdits, takeLink } from './edits/connect.ts';
export { followData } from './edits/data-feed.ts';
export { Panel } from './panel/Panel.tsx';
export { EditsTool } from './toolbar/EditsTool.tsx';
export { followStatus } from './toolbar/status-feed.ts';
export { ThemeTool } from './toolbar/ThemeTool.tsx';
export { followOpenToken } from './token-address.ts';
export { connectFilter } from './sidebar/filter.ts';
export { FilterTool } from './sidebar/FilterTool.tsx';
export { markEditedStories } from './sidebar/marks.ts';
export { connectSaving } from './edits/saving.ts';
