import { type Edit, linkTo } from '../../../editor/internal.ts';
import { writeGlobals } from '../../protocol/globals.ts';
import { AXES_GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY, GLOBAL_KEY } from '../../protocol/ids.ts';
import type { Status } from '../../protocol/status.ts';

/** The page's address with the toolbar's theme and the edits. Throws when they are too many for one. */
export function shareLink(
  edits: readonly Edit[],
  { axes, view }: Status,
  href = location.href,
): Promise<string> {
  const url = new URL(href);
  if (view) {
    // The contexts that show, since "system" may mean another theme to whoever opens the link.
    const chosen = Object.entries(view.selected).map(([axis, choice]) => [
      axis,
      choice === 'system' ? (view.system[axis] ?? choice) : choice,
    ]);
    const contexts = Object.entries(
      writeGlobals(axes, Object.fromEntries(chosen), view.system)[AXES_GLOBAL_KEY] ?? {},
    );
    const others = (url.searchParams.get('globals') ?? '')
      .split(';')
      .filter(
        (pair) =>
          pair &&
          ![AXES_GLOBAL_KEY, GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY].some((key) =>
            pair.startsWith(key),
          ),
      );
    const ours = contexts.map(([axis, context]) => `${AXES_GLOBAL_KEY}.${axis}:${String(context)}`);
    url.searchParams.set(
      'globals',
      [...others, ...ours, `${COLOR_FORMAT_GLOBAL_KEY}:${view.colorFormat}`].join(';'),
    );
  }
  return linkTo(edits, url);
}
