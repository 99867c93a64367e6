// Storybook's channel takes a render of the manager and several tasks to bring the preview new
// globals. Where the two share an origin, the toolbar calls the preview ahead of that.
import type { Globals } from './globals.ts';

const SHORTCUT = Symbol.for('tokenscope.show-globals');

/** In the preview: `show` gets the globals that are on their way. */
export function offerShortcut(show: (globals: Globals) => void): void {
  Reflect.set(window, SHORTCUT, (json: string) => show(JSON.parse(json)));
}

/** In the manager: shows the globals in the preview now, and says whether that worked. */
export function takeShortcut(globals: Globals): boolean {
  const frame = document.querySelector<HTMLIFrameElement>('#storybook-preview-iframe');
  // There is no document to be had of a frame from another origin.
  const show: unknown = Reflect.get(frame?.contentDocument?.defaultView ?? {}, SHORTCUT);
  if (typeof show !== 'function') return false;
  show(JSON.stringify(globals));
  return true;
}
