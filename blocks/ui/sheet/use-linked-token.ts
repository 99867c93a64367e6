import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { getAmbient } from '../../../src/runtime/internal.ts';
import { shortPath } from '../../../src/tokens/values.ts';

/** `isArrival` is false after Back or Forward within the page. */
type Show = (path: string | undefined, isArrival: boolean) => void;

/** The mounted places that can show a token, in page order. */
const places = { explorer: [] as object[], drawer: [] as object[] };

/** The place that the reader last opened a token in. */
let lastUsed: object | undefined;

/**
 * Calls `show` with the token that the address names, when the page opens and after Back or Forward.
 * One place is called: the one last used, or else the page's first explorer, or else the drawer of
 * its first block. The function that is returned puts a token in the address.
 */
export function useLinkedToken(kind: keyof typeof places, show: Show) {
  const { address } = getAmbient();
  const latest = useRef(show);
  useLayoutEffect(() => {
    latest.current = show;
  });
  // A layout effect, so that all are listed before any of the effects below runs.
  useLayoutEffect(() => {
    places[kind].push(latest);
    return () => {
      places[kind].splice(places[kind].indexOf(latest), 1);
      if (lastUsed === latest) lastUsed = undefined;
    };
  }, [kind]);

  useEffect(() => {
    const isFirst = () => (lastUsed ?? places.explorer[0] ?? places.drawer[0]) === latest;
    const path = address?.get();
    if (path !== undefined && isFirst()) latest.current(path, true);
    return address?.subscribe(() => isFirst() && latest.current(address.get(), false));
  }, [address]);
  return useCallback(
    (path: string | undefined) => {
      lastUsed = latest;
      address?.go(path && shortPath(path));
    },
    [address],
  );
}
