import type { TokenSystem } from '../../tokens/model.ts';
import type { ThemeOptions } from '../options.ts';

/** `{ [path]: Token }` for one theme, without `extensions`. */
export function toJson(system: TokenSystem, { axes }: ThemeOptions = {}): string {
  const tokens = [...system.resolve(axes)].map(([path, token]) => [
    path,
    { ...token, extensions: undefined },
  ]);
  return `${JSON.stringify(Object.fromEntries(tokens), null, 2)}\n`;
}
