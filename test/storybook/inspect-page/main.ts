import { Channel } from 'storybook/internal/channels';
import { STORY_PREPARED, STORY_RENDERED } from 'storybook/internal/core-events';
import { connectInspector } from '../../../src/addon/preview/inspect/inspector.ts';
import { mountTokenCss } from '../../../src/addon/preview/token-css.ts';
import * as protocol from '../../../src/addon/protocol/inspector.ts';
import { toPreviewCss } from '../../../src/emit/index.ts';
import { setAmbient } from '../../../src/runtime/bindings/ambient.ts';
import type { Theme, TokenData } from '../../../src/tokens/model.ts';
import { createSystem } from '../../../src/tokens/system/create.ts';

const channel = new Channel({});
const reports: protocol.Report[] = [];
channel.on(protocol.REPORT_EVENT, (json: string) => reports.push(JSON.parse(json)));
connectInspector(channel);

/** Stands in for the rest of the preview, and for the panel. */
const stage = {
  reports,
  load(data: TokenData) {
    const system = createSystem(data);
    mountTokenCss(toPreviewCss(system));
    setAmbient({ system });
  },
  prepare: (id: string) => channel.emit(STORY_PREPARED, { id }),
  finish: (id: string) => channel.emit(STORY_RENDERED, id),
  setTheme: (theme: Theme) => setAmbient({ theme }),
  watch: (isOpen: boolean) => channel.emit(protocol.WATCH_EVENT, { value: isOpen }),
  highlight: (id: string | null) => channel.emit(protocol.HIGHLIGHT_EVENT, { value: id }),
};
stage.prepare('a--story');
stage.finish('a--story');

declare global {
  var inspectStage: typeof stage;
}
globalThis.inspectStage = stage;
