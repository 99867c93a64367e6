import { matchName } from '../../text/names.ts';
import type { Axis } from '../model.ts';

export interface Pin {
  path: string;
  axis: string;
  context: string;
}

/** Reads `dark:colors.primary` or `mode=dark:colors.primary`: a token as it is in another context. */
export function asPin(reference: string, axes: readonly Axis[]): Pin | undefined {
  // A context's name may hold a colon too.
  for (const { index } of reference.matchAll(/:/g)) {
    const prefix = reference.slice(0, index);
    for (const { name, contexts } of axes) {
      const context = matchName(
        contexts,
        prefix.startsWith(`${name}=`) ? prefix.slice(name.length + 1) : prefix,
      );
      if (context !== undefined) return { path: reference.slice(index + 1), axis: name, context };
    }
  }
  return undefined;
}
