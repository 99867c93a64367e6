import type { Definition } from '../model.ts';
import type { Surroundings } from './evaluated.ts';
import type { Reference } from './references.ts';
import { isTokenType } from './types/index.ts';

const SIZE = /\d(px|r?em)\b/;
/** Signs of CSS or arithmetic, in text whose references have been replaced by NUL. */
const CODE = /\w\(|\0(px|r?em|%)|\s[*/+]\s|\d\s+[\d\0]|\b(solid|dashed|inset|ease)\b|^\P{L}*$/u;

/**
 * Whether braces among other text are part of that text, as in "Hello {name}". They are if the token
 * is text, and no token or group has the first name between them.
 */
export function isPlaceholder(
  { path }: Reference,
  { value, type }: Definition,
  around: Surroundings,
): boolean {
  if (typeof value !== 'string' || around.hasName(path)) return false;
  const stated = type ?? around.groupType() ?? '';
  const words = value.replace(/\{[^{}]*\}/g, '\0');
  if (isTokenType(stated) || SIZE.test(words)) return false;
  return /^(string|text|content)$/.test(stated) || !CODE.test(words);
}
