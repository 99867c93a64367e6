import { dig, isJsonObject, type Json, type Keys } from '../../data/json.ts';
import { atomsOf, isString, isUrl } from '../../text/css-scanner.ts';
import { cssVar } from '../../text/css-text.ts';
import type { Token } from '../model.ts';
import { bareChannels, referenceTo } from './bare-channels.ts';
import { LIMITS } from './limits.ts';
import {
  asReference,
  asTemplate,
  hasReferences,
  type Reference,
  type Template,
} from './references.ts';
import { type Link, linkKey } from './render.ts';
import { TokenError } from './token-error.ts';
import { isTokenType } from './types/index.ts';

/** A token that is referred to. One that is `pinned` to another context cannot be left to `var()`. */
export type Target = Token & { pinned?: true };

/** Gives the token that a reference names, or throws the `TokenError` that keeps it from doing so. */
export type Lookup = (reference: Reference, keys: Keys) => Target;

export interface Substituted {
  raw: Json;
  links: Map<string, Link>;
  /** How the value was made from others, where that is more than aliasing. */
  derivation?: string;
}

export function checkLength(length: number): void {
  if (length <= LIMITS.valueLength) return;
  const cause = `resolves to more than ${LIMITS.valueLength} characters.`;
  throw new TokenError('limit', `${cause} Look for references that repeat one another.`);
}

/** `var()` stands for whole CSS tokens: it cannot join `{a}px`, or work inside a string or URL. */
function canHoldVariables(template: Template): boolean {
  const outline = template.map((piece) => (typeof piece === 'string' ? piece : '\0')).join('');
  const hidesReference = (atom: string) => (isString(atom) || isUrl(atom)) && atom.includes('\0');
  if (atomsOf(outline).some(hidesReference)) return false;
  return !/[^\s(,/*]\0|\0[^\s),/*]/.test(outline);
}

/** A token's bare channels, where the text around it is the function that they need: `hsl({a} / 50%)`. */
function channelsBetween(before: string, token: Token, after: Template[number] | undefined) {
  const bare = bareChannels(token);
  if (!bare || typeof after !== 'string') return undefined;
  const opens = new RegExp(`\\b${bare.name}a?\\($`, 'i').test(before.trimEnd().slice(-8));
  const goesOn = (bare.commas ? /^\s*[,)]/ : /^\s*[/)]/).test(after);
  return opens && goesOn ? bare.channels : undefined;
}

/** Puts the values of other tokens in place of the references in `value`. */
export function substitute(
  value: Json,
  lookup: Lookup,
  isText?: (reference: Reference) => boolean,
): Substituted {
  const result: Substituted = { raw: null, links: new Map() };
  if (!hasReferences(value)) return { raw: value, links: result.links };
  let length = 0;
  const find: Lookup = (reference, keys) => {
    const token = lookup(reference, keys);
    checkLength((length += token.value.length));
    return token;
  };

  const follow = (reference: Reference, keys: Keys): Json => {
    const token = find(reference, keys);
    if (reference.into.length === 0) {
      result.links.set(linkKey(keys), {
        value: token.value,
        live: token.pinned ? undefined : referenceTo(token),
        target: token,
      });
      // Bare channels are a colour only in the variable that holds them.
      return bareChannels(token) ? token.value : token.raw;
    }
    const part = dig(token.raw, reference.into);
    if (part === undefined) {
      const cause = `points at "${reference.into.join('/')}" in {${token.path}}, whose value has no such part`;
      throw new TokenError('invalid-pointer', `${cause}. Correct the $ref.`, { keys });
    }
    result.links.set(linkKey(keys), { value: '' });
    result.derivation = 'part';
    return part;
  };

  const interpolate = (template: Template, keys: Keys): string => {
    let [text, live] = ['', ''];
    let alive = canHoldVariables(template);
    for (const [index, piece] of template.entries()) {
      if (typeof piece === 'string') {
        text += piece;
        live += piece;
        continue;
      }
      const token = find(piece, keys);
      const channels = channelsBetween(text, token, template[index + 1]);
      const inserted =
        !isTokenType(token.type) && typeof token.raw === 'string' ? token.raw : token.value;
      alive &&= inserted === token.value && !token.pinned;
      text += channels ?? inserted;
      live += channels === undefined ? referenceTo(token) : cssVar(token.variable);
    }
    result.links.set(linkKey(keys), { value: text, live: alive ? live : undefined });
    result.derivation = 'template';
    return text;
  };

  const visit = (part: Json | undefined, keys: Keys): Json => {
    const reference = asReference(part);
    if (reference) return follow(reference, keys);
    if (Array.isArray(part)) return part.map((item, index) => visit(item, [...keys, index]));
    if (isJsonObject(part)) {
      return Object.fromEntries(
        Object.entries(part).map(([key, item]) => [key, visit(item, [...keys, key])]),
      );
    }
    const template = asTemplate(part)?.map((piece) =>
      typeof piece !== 'string' && isText?.(piece) ? `{${piece.path}}` : piece,
    );
    const isLinked = template?.some((piece) => typeof piece !== 'string');
    return template && isLinked ? interpolate(template, keys) : (part ?? null);
  };

  result.raw = visit(value, []);
  return result;
}
