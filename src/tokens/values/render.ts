import { dig, type Json, type Keys } from '../../data/json.ts';
import { TokenError } from './token-error.ts';
import { isTokenType, typeNamed } from './types/index.ts';

/** A place in a value that was filled from other tokens. */
export interface Link {
  /** The CSS text of what was filled in. */
  value: string;
  /** The same with `var()` in place of the references, where CSS can say it. */
  live?: string;
  /** Set when the place is an alias of one whole token. */
  target?: { path: string; type: string };
}

export interface Rendered {
  /** CSS text with everything resolved. */
  value: string;
  /** CSS text with references kept as `var()`, as far as possible. */
  live: string;
  /** `live` has a `var()` for every reference, so it stays right whatever their values are. */
  followsReferences: boolean;
}

export const linkKey = (keys: Keys): string => keys.map((key) => `${key}\0`).join('');

const NO_LINKS: ReadonlyMap<string, Link> = new Map();
const NUMERIC_TYPES = ['number', 'fontWeight'];

function checkTarget(type: string, { target }: Link): void {
  if (!target || target.type === type || !isTokenType(target.type) || !isTokenType(type)) return;
  if (NUMERIC_TYPES.includes(target.type) && [...NUMERIC_TYPES, 'dimension'].includes(type)) return;
  const cause = `refers to {${target.path}}, a ${target.type} token, where a ${type} belongs.`;
  throw new TokenError('type-mismatch', `${cause} Refer to a ${type} token, or correct the $type.`);
}

/** Checks the part of `raw` at `start` as a value of `type`, and writes it as CSS. */
export function render(type: string, raw: Json, links = NO_LINKS, start: Keys = []): Rendered {
  const followed = new Set<Link>();
  const write = (partType: string, keys: Keys, live: boolean): string => {
    const link = links.size ? links.get(linkKey(keys)) : undefined;
    const literal = (alive: boolean) =>
      typeNamed(partType).css(dig(raw, keys), (inner, ...more) =>
        write(inner, [...keys, ...more], alive),
      );
    try {
      if (!link) return literal(live);
      checkTarget(partType, link);
      const direct = link.target && (link.target.type === partType || !isTokenType(partType));
      const text = direct ? link.value : literal(false);
      if (!live || link.live === undefined || text !== link.value) return text;
      if (direct || !link.target) followed.add(link);
      return link.live;
    } catch (error) {
      if (error instanceof TokenError) error.keys ??= keys;
      throw error;
    }
  };
  const value = write(type, start, false);
  const live = links.size ? write(type, start, true) : value;
  return { value, live, followsReferences: followed.size === links.size };
}
