import { cssVar } from '../../text/css-text.ts';
import { kebab } from '../../text/names.ts';
import type { Token } from '../../tokens/model.ts';
import type { ListedToken } from '../../tokens/system.ts';
import { asQuantity, numberText, referenceTo } from '../../tokens/values.ts';

export type Declaration = [key: string, value: string];

/** What Tailwind sets along with a font size. */
const WITH_SIZE = ['lineHeight', 'letterSpacing', 'fontWeight'];

const PER_REM = new Map([
  ['px', 16],
  ['pt', 12],
  ['em', 1],
]);

/** Tailwind sorts queries by unit before size, and its own are in rem. */
function inRem(length: string): string {
  const quantity = asQuantity(length);
  const perRem = quantity && PER_REM.get(quantity.unit);
  return perRem ? `${numberText(quantity.value / perRem)}rem` : length;
}

/** `bg-black/50` puts an opacity into `color-mix()`, which takes only a percentage. */
function opacityOf(token: Token, literal: boolean): string {
  const text = literal ? token.value : referenceTo(token);
  if (token.value.endsWith('%')) return text;
  const number = Number(token.value);
  if (number > 1) return literal ? `${text}%` : `calc(${text} * 1%)`;
  // Tailwind itself turns a plain number into a percentage.
  return literal && !Number.isNaN(number) ? text : `calc(${text} * 100%)`;
}

function typographyOf({ parts }: ListedToken, key: string, literal: boolean): Declaration[] {
  const declare = (wanted: string, name: string) =>
    parts
      .filter((part) => part.name === wanted)
      .map(({ variable, value }): Declaration => [
        name,
        variable && !literal ? cssVar(variable) : value,
      ]);
  const size = declare('fontSize', key);
  return size.length
    ? [...size, ...WITH_SIZE.flatMap((part) => declare(part, `${key}--${kebab(part)}`))]
    : [];
}

/** What a token declares under one theme key: its value if `literal`, and else its variable. */
export function declarationsOf(listed: ListedToken, key: string, literal: boolean): Declaration[] {
  const { token, present } = listed;
  // These go into media and container queries, where `var()` doesn't work.
  if (/^--(breakpoint|container)(-|$)/.test(key)) return present ? [[key, inRem(token.value)]] : [];
  if (/^--opacity(-|$)/.test(key)) return [[key, opacityOf(token, literal)]];
  if (token.type === 'typography') return typographyOf(listed, key, literal);
  return [[key, literal ? token.value : referenceTo(token)]];
}
