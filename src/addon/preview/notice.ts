import css from './notice.css?inline';

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

/** Gives a function that shows some items under `title`, over the page. Without items, it takes them away. */
export function createNotice(title: string) {
  let host: HTMLElement | undefined;
  return (items: readonly { code: string; text: string }[]): void => {
    host?.remove();
    if (items.length === 0) return;
    const details = element(
      'details',
      element('summary', title),
      element('ul', ...items.map(({ code, text }) => element('li', element('code', code), text))),
    );
    details.toggleAttribute('open', true);
    host = element('tokenscope-notice');
    host.setAttribute('role', 'alert');
    // A shadow root keeps the project's CSS and ours apart.
    host.attachShadow({ mode: 'open' }).append(element('style', css), details);
    document.body.append(host);
  };
}
