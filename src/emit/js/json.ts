import type { TokenSystem } from '../../tokens/model.ts';
import type { ThemeOptions } from '../options.ts';

/** `{ [path]: Token }` for one theme. */
export function toJson(system: TokenSystem, { axes }: ThemeOptions = {}): string {
  return `${JSON.stringify(Object.fromEntries(system.resolve(axes)), null, 2)}\n`;
}
