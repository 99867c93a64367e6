import type { TokenSystem } from '../../tokens/model.ts';
import { type ListedToken, listTokens } from '../../tokens/system.ts';
import type { ThemeOptions } from '../options.ts';
import { globalRulesText } from './global-rules.ts';
import { freeName, type Leaf, objectModule } from './object-module.ts';

function leavesOf({ token, present, parts }: ListedToken): Leaf[] {
  if (!present) return [];
  const keys = token.path.split('.');
  if (parts.length === 0) return [{ keys, value: token.value, about: token }];
  return parts.map(({ name, value }) => ({ keys: [...keys, name], value }));
}

export interface JssOptions extends ThemeOptions {
  /** Also exports `globalRules`: the custom properties of every theme, as a style object. */
  globals?: boolean;
}

/** A JavaScript module of one theme's values, nested, for CSS-in-JS. Typography is a style object. */
export function toJss(system: TokenSystem, { axes, globals }: JssOptions = {}): string {
  const leaves = listTokens(system, axes).flatMap(leavesOf);
  const rules = globals
    ? `\nexport const ${freeName(leaves, 'globalRules')} = ${globalRulesText(system, axes)};\n`
    : '';
  return `${objectModule(leaves)}${rules}\nexport default tokens;\n`;
}
