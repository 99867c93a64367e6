import { setAmbient } from '../../runtime/internal.ts';
import { OPEN_TOKEN_EVENT, TOKEN_PARAM } from '../protocol/ids.ts';
import { toWire } from '../protocol/wire.ts';
import { docsWindow, type PreviewChannel } from './frames.ts';

/** The window whose address the reader sees: the manager's, unless that is another site's. */
function addressWindow(): Window {
  const page = docsWindow() ?? window;
  return page.frameElement?.id === 'storybook-preview-iframe' ? page.parent : page;
}

/** Lets blocks read and write `&token=<path>` in the page's address. */
export function connectTokenAddress(channel: PreviewChannel): void {
  const host = addressWindow();
  const hasManager = host !== (docsWindow() ?? window);
  const param = (name: string) => new URLSearchParams(host.location.search).get(name) ?? undefined;
  const listeners = new Set<() => void>();
  // Storybook carries the parameter along to the next page, which it is not meant for.
  let meantFor = param('path');

  function of(path: string | undefined): string {
    const url = new URL(host.location.href);
    // Not through `searchParams`, which would escape the slashes of Storybook's own parameters.
    const others = url.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && !pair.startsWith(`${TOKEN_PARAM}=`));
    const ours = path === undefined ? [] : [`${TOKEN_PARAM}=${encodeURIComponent(path)}`];
    return `${url.origin}${url.pathname}?${[...others, ...ours].join('&')}`;
  }

  const onHistory = () => {
    meantFor = param('path');
    for (const listener of listeners) listener();
  };
  host.addEventListener('popstate', onHistory);
  addEventListener(
    'pagehide',
    ({ persisted }) => persisted || host.removeEventListener('popstate', onHistory),
  );

  setAmbient({
    address: {
      get: () => (param('path') === meantFor ? param(TOKEN_PARAM) : undefined),
      of,
      go(path) {
        meantFor = param('path');
        if (path === param(TOKEN_PARAM)) return;
        if (hasManager) channel.emit(OPEN_TOKEN_EVENT, toWire(path ?? null));
        else host.history.pushState(null, '', of(path));
      },
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    },
  });
}
