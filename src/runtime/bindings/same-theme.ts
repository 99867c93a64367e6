import { own } from '../../data/json.ts';
import type { Theme } from '../../tokens/model.ts';

function isSameTheme(a: Theme, b: Theme): boolean {
  const names = Object.keys(a);
  return names.length === Object.keys(b).length && names.every((name) => a[name] === own(b, name));
}

/** `next`, or `previous` when they say the same, so that comparing by identity is enough. */
export function stableTheme(previous: Theme | undefined, next: Theme): Theme {
  return previous && isSameTheme(previous, next) ? previous : next;
}
