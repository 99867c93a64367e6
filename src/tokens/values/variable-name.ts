import { kebab } from '../../text/names.ts';

/** The names in a path that make up its variable: all but `$root`. */
export function variableSegments(path: string): string[] {
  return path === '$root' ? ['root'] : path.split('.').filter((segment) => segment !== '$root');
}

/** `color.bgMuted` → `--color-bg-muted`, or `--ds-color-bg-muted` with the prefix `ds`. */
export function defaultVariable(path: string, prefix?: string): string {
  // A token that is named as a variable is that variable.
  if (/^--[^.]+$/.test(path)) return `--${prefix ? `${prefix}-` : ''}${path.slice(2)}`;
  const name = /^[a-z\d]+(\.[a-z\d]+)*$/.test(path)
    ? path.replaceAll('.', '-')
    : variableSegments(path)
        .map((segment) => kebab(segment.replace(/^--(?=.)/, '')) || '_')
        .join('-');
  return `--${prefix ? `${prefix}-` : ''}${name}`;
}
