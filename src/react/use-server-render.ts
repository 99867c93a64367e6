import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';

/** A layout effect. React 18 warns of one on a server. */
export const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

const never = () => () => {};

/** Whether this render is the server's, or hydrates what the server rendered. */
export function useIsServerRender(): boolean {
  return useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
}
