import type { TokenscopeConfig } from '../../../sources/index.ts';

/** Starter tokens for a folder: its files, as text or JSON, and the config that reads them. */
export type Template = (folder: string) => {
  files: Record<string, string | object>;
  config: TokenscopeConfig;
};

/** A DTCG group of one type. */
export function group($type: string, values: Record<string, unknown>): object {
  const tokens = Object.entries(values).map(([name, $value]) => [name, { $value }]);
  return { $type, ...Object.fromEntries(tokens) };
}

/** A resolver over `<set>.tokens.json` and `<axis>/<context>.tokens.json`. */
export function resolver(sets: string[], axes: Record<string, string[]>): object {
  const sources = (name: string) => [{ $ref: `${name}.tokens.json` }];
  const modifiers = Object.entries(axes).map(([axis, names]) => [
    axis,
    {
      contexts: Object.fromEntries(names.map((name) => [name, sources(`${axis}/${name}`)])),
      default: names[0],
    },
  ]);
  return {
    version: '2025.10',
    sets: { base: { sources: sets.flatMap(sources) } },
    modifiers: Object.fromEntries(modifiers),
    resolutionOrder: [
      { $ref: '#/sets/base' },
      ...Object.keys(axes).map((axis) => ({ $ref: `#/modifiers/${axis}` })),
    ],
  };
}

/** Lets an app's `mode` follow the operating system. */
export const SYSTEM_DARK = { dark: '(prefers-color-scheme: dark)' };
