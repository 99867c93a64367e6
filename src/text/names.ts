/** Finds `name` among `names`: as written, or else in any letter case. */
export function matchName(names: readonly string[], name: string): string | undefined {
  if (names.includes(name)) return name;
  return names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
}

/** A name in lower case, with a space where its camel case began a word. */
export function spaced(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
}

/** One name in kebab case. Digits, `_` and a leading `-` stay, so `-2`, `2` and `2_5` differ. */
export function kebab(name: string): string {
  if (/^[a-z0-9_-]*$/.test(name)) return name;
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')
    .replace(/([\p{Lu}\d])(\p{Lu}\p{Ll})/gu, '$1-$2')
    .replaceAll('%', ' percent ')
    .replaceAll('+', ' plus ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}_-]+/u)
    .filter(Boolean)
    .join('-');
}
