import { groupBy } from '../../data/collections.ts';
import { uniqueNames } from '../unique-names.ts';
import { clashes, narrowKeys } from './built-ins.ts';
import { type Namespace, OTHER_GROUPS } from './namespaces.ts';

export interface Placed {
  namespace: Namespace;
  /** The token's variable, without its dashes and prefix. */
  name: string;
}

const keyOf = ({ namespace }: Placed, name: string) =>
  name ? `--${namespace.name}-${name}` : `--${namespace.name}`;

const nameIn = (key: string, { namespace }: Placed) => key.slice(`--${namespace.name}-`.length);

const isOwn = ({ namespace, name }: Placed) => name.startsWith(`${namespace.name}-`);

const without = (lead: string | undefined, name: string) =>
  lead ? name.replace(new RegExp(`^(${lead})(-|$)`), '') : name;

function shortKey(token: Placed): string {
  const key = keyOf(token, without(token.namespace.lead, token.name));
  // `--spacing` scales every `p-4` and `w-4`, so only a token of that very name sets it.
  return key === '--spacing' && token.name !== 'spacing' ? keyOf(token, token.name) : key;
}

/** Tokens that want the same short key get their whole names. */
function firstChoices(tokens: readonly Placed[]): Map<Placed, string> {
  const claims = groupBy(tokens, shortKey);
  const wholes = new Set(tokens.map((token) => keyOf(token, token.name)));
  const wanted = (token: Placed) => {
    const short = shortKey(token);
    // `text.body` keeps `--text-body`, unless that is another's whole name.
    const keeps = claims.get(short)?.length === 1 || (isOwn(token) && !wholes.has(short));
    return keeps ? short : keyOf(token, token.name);
  };
  return uniqueNames(tokens, wanted, '-');
}

/** The key for a token whose first choice clashes with a built-in utility. */
function fallbackKey(token: Placed): string {
  const { namespace, name } = token;
  return keyOf(token, clashes(namespace.name, name) ? `token-${name}` : name);
}

/** Each token's theme keys. The first is in its namespace, and so serves all of its utilities. */
export function themeKeys(tokens: readonly Placed[]): Map<Placed, string[]> {
  const choices = firstChoices(tokens);
  const chosen = (token: Placed) => nameIn(choices.get(token) ?? '', token);
  const isClash = (token: Placed) => clashes(token.namespace.name, chosen(token));
  const main = uniqueNames(
    [...tokens.filter((token) => !isClash(token)), ...tokens.filter(isClash)],
    (token) => (isClash(token) ? fallbackKey(token) : keyOf(token, chosen(token))),
    '-',
  );

  const keys = new Map([...main].map(([token, key]) => [token, [key]]));
  const taken = new Set(main.values());
  const offer = (token: Placed, key: string) => {
    if (!taken.has(key)) keys.get(token)?.push(key);
    taken.add(key);
  };
  const offerNarrow = (token: Placed, name: string) => {
    for (const key of narrowKeys(token.namespace.name, name)) offer(token, key);
  };

  for (const token of [...tokens.filter(isOwn), ...tokens.filter((other) => !isOwn(other))]) {
    const namespace = token.namespace.name;
    const short = without(OTHER_GROUPS[namespace], token.name);
    if (short && short !== token.name && !taken.has(keyOf(token, short))) {
      if (!clashes(namespace, short)) offer(token, keyOf(token, short));
      if (namespace === 'container') offerNarrow(token, short);
    }
    // `--container-*` holds a fixed value for queries, so widths read the variable through narrow keys.
    if (namespace === 'container') offerNarrow(token, chosen(token));
  }
  for (const token of tokens.filter(isClash)) offerNarrow(token, chosen(token));
  return keys;
}
