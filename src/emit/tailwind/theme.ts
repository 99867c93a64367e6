import { cssVar } from '../../text/css-text.ts';
import { kebab } from '../../text/names.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { type ListedToken, listTokens } from '../../tokens/system.ts';
import { referenceTo } from '../../tokens/values.ts';
import { declarationBlock } from '../css/blocks.ts';
import type { AliasOptions } from '../options.ts';
import { uniqueNames } from '../unique-names.ts';
import { NAMESPACES } from './namespaces.ts';

/** What Tailwind sets along with a font size. */
const WITH_SIZE = ['lineHeight', 'letterSpacing', 'fontWeight'];

function place(listed: ListedToken, prefix: string | undefined) {
  const { variable, type } = listed.token;
  const start = prefix && variable.startsWith(`--${prefix}-`) ? prefix.length + 3 : 2;
  const name = kebab(variable.slice(start));
  const namespace = NAMESPACES.find(
    (found) => found.type === type && (found.hint?.test(name) ?? true),
  );
  if (!namespace) return [];
  const rest = name.replace(new RegExp(`^(${namespace.lead})(-|$)`), '');
  const key = `--${namespace.name}`;
  return [
    {
      ...listed,
      namespace,
      short: rest ? `${key}-${rest}` : key,
      long: `${key}-${name}`,
      isOwn: name.startsWith(`${namespace.name}-`),
    },
  ];
}

function declarationsOf(
  { token, parts }: ListedToken,
  key: string,
  literal: boolean,
): [string, string][] {
  if (token.type !== 'typography') return [[key, literal ? token.value : referenceTo(token)]];
  const declare = (wanted: string, name: string) =>
    parts
      .filter((part) => part.name === wanted)
      .map(({ variable, value }): [string, string] => [
        name,
        variable && !literal ? cssVar(variable) : value,
      ]);
  const size = declare('fontSize', key);
  return size.length
    ? [...size, ...WITH_SIZE.flatMap((part) => declare(part, `${key}--${kebab(part)}`))]
    : [];
}

/**
 * A Tailwind 4 `@theme` block whose utilities read the variables of `toCss`, and so follow every
 * theme scope. With `resolveAliases` it holds one theme's values, and needs no other CSS.
 */
export function toTailwind(
  system: TokenSystem,
  { axes, resolveAliases = false }: AliasOptions = {},
): string {
  const placed = listTokens(system, axes)
    .filter(({ synonym }) => !synonym)
    .flatMap((listed) => place(listed, system.data.settings.cssVarPrefix))
    .filter(({ present, namespace }) => present || !(resolveAliases || namespace.literal));
  const claims = new Map<string, number>();
  for (const { short } of placed) claims.set(short, (claims.get(short) ?? 0) + 1);
  // Tokens that want the same short key get their whole names. `text.body` keeps `--text-body`, unless that is another's whole name.
  const longs = new Set(placed.map(({ long }) => long));
  const keys = uniqueNames(
    placed,
    ({ short, long, isOwn }) =>
      claims.get(short) === 1 || (isOwn && !longs.has(short)) ? short : long,
    '-',
  );
  const declarations = [...keys].flatMap(([entry, key]) =>
    declarationsOf(entry, key, resolveAliases || entry.namespace.literal === true),
  );
  // Without `reference`, Tailwind would declare `--color-text: var(--color-text)`, which is a cycle.
  return declarationBlock(resolveAliases ? '@theme' : '@theme inline reference', declarations);
}
