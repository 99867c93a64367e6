import { kebab } from '../../text/names.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { type ListedToken, listTokens } from '../../tokens/system.ts';
import { referenceTo } from '../../tokens/values.ts';
import { declarationBlock } from '../css/blocks.ts';
import type { AliasOptions } from '../options.ts';
import { type Placed, themeKeys } from './keys.ts';
import { namespaceOf } from './namespaces.ts';
import { type Declaration, declarationsOf } from './values.ts';

function place(listed: ListedToken, prefix: string | undefined): (ListedToken & Placed)[] {
  const { variable } = listed.token;
  const start = prefix && variable.startsWith(`--${prefix}-`) ? prefix.length + 3 : 2;
  const name = kebab(variable.slice(start));
  const namespace = namespaceOf(listed.token, name);
  return namespace ? [{ ...listed, namespace, name }] : [];
}

/**
 * `bg-2` for the colour `2`, as a utility of its own. Every theme key that `bg-2` reads would also
 * turn the length in `mask-b-from-2` into a colour.
 */
function numberedBackground({ token }: ListedToken, keys: string[], literal: boolean): string[] {
  const number = keys.flatMap((key) => /^--text-color-(\d+)$/.exec(key)?.[1] ?? [])[0];
  if (!number) return [];
  const value = literal ? token.value : referenceTo(token);
  return [declarationBlock(`@utility bg-${number}`, [['background-color', value]])];
}

/** Opacities are inlined, so that a token's own `--opacity-50: 0.5` never reaches `color-mix()`. */
function blocksOfValues(declarations: Declaration[]): string[] {
  const isOpacity = ([key]: Declaration) => key.startsWith('--opacity');
  const opacities = declarations.filter(isOpacity);
  const others = declarations.filter((declaration) => !isOpacity(declaration));
  return [
    declarationBlock('@theme', others),
    ...(opacities.length ? [declarationBlock('@theme inline', opacities)] : []),
  ];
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
    .filter(
      ({ present, namespace }) => present || !(resolveAliases || namespace.name === 'breakpoint'),
    );
  const keys = themeKeys(placed);
  const declarations = placed.flatMap((token) =>
    (keys.get(token) ?? []).flatMap((key) => declarationsOf(token, key, resolveAliases)),
  );
  // Without `reference`, Tailwind would declare `--color-text: var(--color-text)`, which is a cycle.
  const blocks = resolveAliases
    ? blocksOfValues(declarations)
    : [declarationBlock('@theme inline reference', declarations)];
  const utilities = placed.flatMap((token) =>
    numberedBackground(token, keys.get(token) ?? [], resolveAliases),
  );
  return [...blocks, ...utilities].join('\n');
}
