// From a value as someone typed it to the one that is saved.
import { type Json, mapLeaves } from '../../data/json.ts';
import { replaceVariables } from '../../text/css-variables.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { hasPath, pathOfVariable, type PlacedDefinition } from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { asReference, partsOf } from '../../tokens/values.ts';
import { partsOfText } from './notation/shorthands.ts';
import { Refusal } from './refusal.ts';

const mapText = (value: Json, change: (text: string) => string) =>
  mapLeaves(value, (leaf) => (typeof leaf === 'string' ? change(leaf) : leaf));

/** Spells `$sea`, `@sea` and `{sea.value}` as `{sea}`. */
export function withPlainAliases(system: TokenSystem, value: Json): Json {
  const pathOfSymbol = (symbol: string) =>
    system.data.documents.flatMap(({ tokens }) => tokens).find((one) => one.symbol === symbol)
      ?.path;
  return mapText(value, (text) => {
    const named = /^[$@][\w-]+$/.test(text) ? pathOfSymbol(text) : undefined;
    if (named) return `{${named}}`;
    return text.replace(/\{([^{}]+)\.\$?value\}/g, (whole, path: string) =>
      hasPath(system, path) && !hasPath(system, whole.slice(1, -1)) ? `{${path}}` : whole,
    );
  });
}

/** Spells `var(--sea)` as `{sea}`, which is what it means in a stylesheet. */
export function withVariablesAsAliases(system: TokenSystem, value: Json): Json {
  const aliasOf = (variable: string) => pathOfVariable(system, variable)?.replace(/.*/s, '{$&}');
  return mapText(value, (text) => replaceVariables(text, aliasOf));
}

/** A composite that its file has in parts stays in parts. Throws a `Refusal` for text that does not give them. */
export function inShapeOf(
  system: TokenSystem,
  target: PlacedDefinition | undefined,
  value: Json,
): Json {
  const [region] = target?.wins ?? [];
  if (!target || !region || typeof value !== 'string' || asReference(value)) return value;
  const token = system.tokenIn(target.definition.path, spaceOf(system).themeIn(region));
  const names = token ? partsOf(token).map(({ name }) => name) : [];
  if (!token || names.length === 0 || token.type === 'strokeStyle') return value;
  const parts = partsOfText(token.type, value);
  if (parts !== undefined) return parts;
  throw new Refusal(
    `${target.file} has it in parts, and the text does not give them. Change one part, such as ${token.path}.${names[0]}. Its parts are: ${names.join(', ')}.`,
  );
}
