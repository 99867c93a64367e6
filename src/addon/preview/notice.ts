import { createElement } from './dom.ts';
import css from './notice.css?inline';

/** Gives a function that shows some items under `title`, over the page. Without items, it takes them away. */
export function createNotice(title: string) {
  let host: HTMLElement | undefined;
  return (items: readonly { code: string; text: string }[]): void => {
    host?.remove();
    if (items.length === 0) return;
    const details = createElement(
      'details',
      {},
      createElement('summary', {}, title),
      createElement(
        'ul',
        {},
        ...items.map(({ code, text }) =>
          createElement('li', {}, createElement('code', {}, code), text),
        ),
      ),
    );
    details.toggleAttribute('open', true);
    host = createElement('tokenscope-notice', {});
    host.setAttribute('role', 'alert');
    // A shadow root keeps the project's CSS and ours apart.
    host.attachShadow({ mode: 'open' }).append(createElement('style', {}, css), details);
    document.body.append(host);
  };
}
