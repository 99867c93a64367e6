import { useEffect, useLayoutEffect, useRef } from 'react';
import { getAmbient } from '../../../src/runtime/internal.ts';

/** `isArrival` is false after Back or Forward within the page. */
type Show = (path: string | undefined, isArrival: boolean) => void;

/** The mounted places that can show a token, in page order. */
const places = { explorer: [] as object[], drawer: [] as object[] };

/**
 * Calls `show` with the token that the address names, when the page opens and after Back or Forward.
 * Only the page's first explorer is called or, if it has none, the drawer of its first block.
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
    return () => void places[kind].splice(places[kind].indexOf(latest), 1);
  }, [kind]);

  useEffect(() => {
    const isFirst = () => (places.explorer[0] ?? places.drawer[0]) === latest;
    const path = address?.get();
    if (path !== undefined && isFirst()) latest.current(path, true);
    return address?.subscribe(() => isFirst() && latest.current(address.get(), false));
  }, [address]);
  return address;
}
