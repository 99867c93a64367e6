// The addon's part in Storybook's manager: the toolbar and the panel.
export { connectEdits, takeLink } from './edits/connect.ts';
export { followData } from './edits/data-feed.ts';
export { connectSaving } from './edits/saving.ts';
export { Panel } from './panel/Panel.tsx';
export { FilterTool } from './sidebar/FilterTool.tsx';
export { connectFilter } from './sidebar/filter.ts';
export { markEditedStories } from './sidebar/marks.ts';
export { followOpenToken } from './token-address.ts';
export { EditsTool } from './toolbar/EditsTool.tsx';
export { ThemeTool } from './toolbar/ThemeTool.tsx';
export { followStatus } from './toolbar/status-feed.ts';
