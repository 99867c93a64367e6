import { placeOf } from '../../tokens/checks.ts';
import type { Diagnostic } from '../../tokens/model.ts';
import css from './stale-notice.css?inline';

let host: HTMLElement | undefined;

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

/** Shows why the latest save is not on the page, or takes the notice away when there is no error. */
export function showStaleNotice(errors: readonly Diagnostic[]): void {
  host?.remove();
  if (errors.length === 0) return;
  const items = errors.map((error) =>
    element('li', element('code', placeOf(error)), error.message),
  );
  const details = element(
    'details',
    element('summary', 'Your tokens have errors. What they affect keeps its last good value.'),
    element('ul', ...items),
  );
  details.toggleAttribute('open', true);
  host = element('tokenscope-notice');
  host.setAttribute('role', 'alert');
  // A shadow root keeps the project's CSS and ours apart.
  host.attachShadow({ mode: 'open' }).append(element('style', css), details);
  document.body.append(host);
}
