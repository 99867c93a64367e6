// Tells `dark-dimmed.json`, which is another theme than `dark.json`, from `dark-shadows.json`, which is a part of it.
import { VARIANT_WORD, wordsOf } from './context-names.ts';

/** A file or a set whose name has "light" or "dark" in it. */
export interface SchemeMember {
  name: string;
  scheme: string;
  paths: ReadonlySet<string>;
}

/** Words for what is meant to lie on top of its namesake, or is a copy of it. */
const ADDITION = /^(overrides?|extras?|custom|patch(es)?|local|tokens?|dist|build|lib|src|min)$/;

export function shareTokens(
  a: Pick<SchemeMember, 'paths'>,
  b: Pick<SchemeMember, 'paths'>,
): boolean {
  for (const path of a.paths) if (b.paths.has(path)) return true;
  return false;
}

/** The words in one name that another lacks. */
export function extraWords(name: string, other: string): string[] {
  const known = wordsOf(other);
  return [...new Set(wordsOf(name))].filter((word) => !known.includes(word));
}

/** The words that make a member a variant: what it adds to the name of one whose tokens it redefines. */
function variantOf(member: SchemeMember, all: readonly SchemeMember[]): string[] {
  const added = all
    .filter(
      (other) => other.scheme === member.scheme && extraWords(other.name, member.name).length === 0,
    )
    .filter((other) => other !== member && shareTokens(member, other))
    .map((other) => extraWords(member.name, other.name).filter((word) => !ADDITION.test(word)))
    .sort((a, b) => b.length - a.length);
  if (added[0]?.length) return added[0];
  const known = [...new Set(wordsOf(member.name))].filter((word) => VARIANT_WORD.test(word));
  return known.some((word) => !/^(high|low|medium)$/.test(word)) ? known : [];
}

/** The context of each member: its scheme, or a variant of it such as `dark-dimmed`. */
export function schemeContexts(members: readonly SchemeMember[]): Map<SchemeMember, string> {
  const contexts = new Map(
    members.map((one) => [one, [one.scheme, ...variantOf(one, members)].join('-')]),
  );
  const names = new Set(contexts.values());
  const hasPlain = names.has('light') || names.has('dark');
  for (const { scheme } of members) {
    // The only dark theme is "dark", whatever its file is called. Files without a scheme may be the light one.
    const own = [...names].filter((name) => name.startsWith(scheme));
    if (own.length === 1 && (scheme === 'dark' || !hasPlain))
      for (const member of members) if (member.scheme === scheme) contexts.set(member, scheme);
  }
  return contexts;
}
