import type { TokenSystem } from '../../tokens/model.ts';
import { type ListedToken, listTokens } from '../../tokens/system.ts';
import type { ThemeOptions } from '../options.ts';
import { type Leaf, objectModule } from './object-module.ts';

function leavesOf({ token, present, parts }: ListedToken): Leaf[] {
  if (!present) return [];
  const keys = token.path.split('.');
  if (parts.length === 0) return [{ keys, value: token.value, about: token }];
  return parts.map(({ name, value }) => ({ keys: [...keys, name], value }));
}

/** A JavaScript module of one theme's values, nested, for CSS-in-JS. Typography is a style object. */
export function toJss(system: TokenSystem, { axes }: ThemeOptions = {}): string {
  return `${objectModule(listTokens(system, axes).flatMap(leavesOf))}\nexport default tokens;\n`;
}
