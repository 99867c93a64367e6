import { cssIdent, cssString } from '../text/css-text.ts';
import type { TokenSystem } from '../tokens/model.ts';
import { type ListedToken, listTokens } from '../tokens/system.ts';
import type { AliasOptions } from './options.ts';
import { uniqueNames } from './unique-names.ts';

interface Entry {
  variable: string;
  value: string;
  /** The variable of the token that it is an alias of. */
  target?: string;
  note?: string;
}

const NUMBER = String.raw`-?\d*\.?\d+`;
const CHANNELS = `${NUMBER}%?(( ${NUMBER}%?){2}( / ${NUMBER}%?)?|(, ?${NUMBER}%?){2,3})`;
/** Numbers, colours and keywords, which Sass can compute with and writes back with the same meaning. */
const NATIVE = new RegExp(
  String.raw`^(${NUMBER}([a-z]+|%)?|#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgba?|hsla?)\(${CHANNELS}\)|(ok)?l(ab|ch)\([^,]*(?<=\(${CHANNELS})\)|(?!(null|not|and|or)$)[a-z]+)$`,
  'i',
);

/** Anything else is passed through as text, or Sass would divide `16px/1.5` and run `#{…}`. */
function sassValue(value: string): string {
  return NATIVE.test(value) ? value : `#{${cssString(value).replaceAll('#{', '\\#{')}}`;
}

/** A Sass name cannot start with a digit, and is private if it starts with `-` or `_`. */
export function sassName({ variable }: { variable: string }): string {
  return variable.slice(2).replace(/^(?!\p{L})/u, 'token-');
}

/**
 * Sass variables with one theme's values. Each is `!default`, and an alias refers to its target's
 * variable, so `@use … with` carries a change through.
 */
export function toScss(system: TokenSystem, { axes, resolveAliases }: AliasOptions = {}): string {
  const tokens = system.resolve(axes);
  const entriesOf = ({ token, parts }: ListedToken): Entry[] => {
    const target = resolveAliases ? undefined : tokens.get(token.aliasChain[0] ?? '');
    return [
      {
        variable: token.variable,
        value: token.value,
        note: token.description,
        target: target?.value === token.value ? target.variable : undefined,
      },
      ...parts.flatMap(({ variable, value }) => (variable ? [{ variable, value }] : [])),
    ];
  };
  const entries = listTokens(system, axes)
    .filter(({ present, synonym }) => present && !synonym)
    .flatMap(entriesOf);
  // To Sass, `-` and `_` are one letter.
  const names = uniqueNames(entries, sassName, '-', (name) => name.replaceAll('_', '-'));
  const nameOf = (entry: Entry) => `$${cssIdent(names.get(entry) ?? '')}`;
  const byVariable = new Map<string | undefined, Entry>(
    entries.map((entry) => [entry.variable, entry]),
  );

  const lines = new Map<Entry, string>();
  for (const entry of entries) {
    // A target has to be declared before its alias.
    const waiting = new Set<Entry>();
    for (
      let next: Entry | undefined = entry;
      next && !lines.has(next) && !waiting.has(next);
      next = byVariable.get(next.target)
    )
      waiting.add(next);
    for (const next of [...waiting].reverse()) {
      const target = byVariable.get(next.target);
      const value = target && lines.has(target) ? nameOf(target) : sassValue(next.value);
      const note = next.note ? `/// ${next.note.replace(/\s+/g, ' ')}\n` : '';
      lines.set(next, `${note}${nameOf(next)}: ${value} !default;\n`);
    }
  }
  return [...lines.values()].join('');
}
