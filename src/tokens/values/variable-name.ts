import { cachedByName } from '../../data/collections.ts';
import { kebab } from '../../text/names.ts';

/** The names in a path that make up its variable: all but `$root`. */
export function variableSegments(path: string): string[] {
  return path === '$root' ? ['root'] : path.split('.').filter((segment) => segment !== '$root');
}

/** Empty for `$root`. */
const wordOf = /* @__PURE__ */ cachedByName((segment) =>
  segment === '$root' ? '' : kebab(segment.replace(/^--(?=.)/, '')) || '_',
);

/** `color.bgMuted` → `--color-bg-muted`, or `--ds-color-bg-muted` with the prefix `ds`. */
export function defaultVariable(path: string, prefix?: string): string {
  // A token that is named as a variable is that variable.
  if (path.startsWith('--') && /^--[^.]+$/.test(path))
    return `--${prefix ? `${prefix}-` : ''}${path.slice(2)}`;
  const name = path === '$root' ? 'root' : path.split('.').map(wordOf).filter(Boolean).join('-');
  return `--${prefix ? `${prefix}-` : ''}${name}`;
}
