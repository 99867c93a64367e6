/** One name in kebab case. Digits, `_` and a leading `-` stay, so `-2`, `2` and `2_5` differ. */
export function kebab(name: string): string {
  if (/^[a-z0-9_-]*$/.test(name)) return name;
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')
    .replace(/([\p{Lu}\d])(\p{Lu}\p{Ll})/gu, '$1-$2')
    .replaceAll('%', ' percent ')
    .replaceAll('+', ' plus ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}_-]+/u)
    .filter(Boolean)
    .join('-');
}

/** The names in a path that make up its variable: all but `$root`. */
export function variableSegments(path: string): string[] {
  return path === '$root' ? ['root'] : path.split('.').filter((segment) => segment !== '$root');
}

/** `color.bgMuted` → `--color-bg-muted`, or `--ds-color-bg-muted` with the prefix `ds`. */
export function defaultVariable(path: string, prefix?: string): string {
  const name = variableSegments(path).map((segment) => kebab(segment) || '_');
  return `--${prefix ? `${prefix}-` : ''}${name.join('-')}`;
}
