import { isRoundedHsl } from '../../color/rounded.ts';
import { unquoted } from '../../text/css-text.ts';
import { languageOf } from '../../text/style-files.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';
import { completeTheme } from '../themes/choices.ts';
import { spaceOf } from '../themes/space.ts';
import { isVariableSymbol } from '../values/code-name.ts';
import { asReference } from '../values/references.ts';
import { sameValue } from '../values/same-value.ts';
import { definitionIn, definitionsOf, type PlacedDefinition } from './definitions.ts';

/** Whether a variable gives a custom property its value. Sass drops a string's quotes, and a library may round a colour. */
const gives = (variable: Token, property: Token) =>
  sameValue(property, variable) ||
  property.value === unquoted(variable.value) ||
  isRoundedHsl(property.value, variable.value);

/** Where the Sass or Less variable of a name is set, even if a custom property has taken its path. */
export function variableDefinition(
  system: TokenSystem,
  path: string,
  theme: Theme,
): PlacedDefinition | undefined {
  const winner = definitionIn(system, path, theme);
  if (!winner || isVariableSymbol(winner.definition.symbol)) return winner;
  const space = spaceOf(system);
  const here = [space.where(completeTheme(system.axes, theme))];
  return definitionsOf(system, path).findLast(
    ({ definition, layer }) =>
      isVariableSymbol(definition.symbol) && space.within([space.ofLayer(layer)], here).length > 0,
  );
}

function variableIn(system: TokenSystem, path: string, theme: Theme): Token | undefined {
  const token = system.tokenIn(path, theme);
  const { symbol, value } = variableDefinition(system, path, theme)?.definition ?? {};
  if (!token || !symbol) return undefined;
  if (token.symbol) return token;
  const alias = asReference(value);
  const text = alias ? system.tokenIn(alias.path, theme)?.value : value;
  return typeof text === 'string' ? { ...token, symbol, value: text, raw: text } : undefined;
}

/**
 * The Sass or Less variable that a custom property is likely compiled from, as `--bs-body-bg` is from
 * `$body-bg`, and in dark from `$body-bg-dark`. It has the same value, and the same name but for a
 * prefix, a context and `-rgb`. Only a compiler can make sure of it.
 */
export function compiledFrom(system: TokenSystem, path: string, theme: Theme): Token | undefined {
  const token = system.tokenIn(path, theme);
  if (!token || token.symbol || token.aliasChain.length > 0) return undefined;
  if (!languageOf(token.file)) return undefined;
  const contexts = Object.values(definitionIn(system, path, theme)?.layer.when ?? {});
  const words = path.replace(/-(rgb|hsl)$/, '').split('-');
  return [0, 1, 2]
    .map((prefix) => words.slice(prefix).join('-'))
    .flatMap((name) => [...contexts.flatMap((one) => [`${name}-${one}`, `${one}-${name}`]), name])
    .map((name) => variableIn(system, name, theme))
    .find((other) => other && gives(other, token));
}
