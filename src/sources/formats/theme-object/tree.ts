/** An object of a theme. Unlike JSON, it may hold functions. */
export type Tree = Readonly<Record<string, unknown>>;

export const isTree = (value: unknown): value is Tree =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The object under a key, or an empty one. */
export const treeAt = (parent: unknown, key: string): Tree =>
  isTree(parent) && isTree(parent[key]) ? parent[key] : {};

/** Objects merge, and any other value of `more` wins. */
export function merged(base: unknown, more: unknown): unknown {
  if (!isTree(base) || !isTree(more)) return more ?? base;
  const keys = new Set([...Object.keys(base), ...Object.keys(more)]);
  return Object.fromEntries([...keys].map((key) => [key, merged(base[key], more[key])]));
}
