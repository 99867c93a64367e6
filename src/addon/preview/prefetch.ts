import { repeat, SLICE_MS } from '../../data/slices.ts';
import { getAmbient } from '../../runtime/internal.ts';
import { resolveAhead } from '../../tokens/query.ts';
import { singleSwitches } from '../../tokens/themes.ts';
import { MENU_EVENT } from '../protocol/ids.ts';
import type { ToPreview } from '../protocol/wire.ts';
import type { PreviewChannel } from './frames.ts';

/** While the toolbar's menu is open over some blocks, resolves the themes that are one click away. */
export function prefetchForMenu(channel: PreviewChannel): void {
  let stop: (() => void) | undefined;
  channel.on(MENU_EVENT, ({ value: isOpen }: ToPreview<boolean>) => {
    stop?.();
    const { system, theme } = getAmbient();
    if (!isOpen || !system || !document.querySelector('[data-tokenscope-block]')) return;
    const switched = singleSwitches(system.axes).map((change) => ({ ...theme, ...change }));
    const step = resolveAhead(system, switched);
    stop = repeat(() => step(SLICE_MS));
  });
}
