// Every name by which code can read a system's tokens.
import { cached } from '../../data/collections.ts';
import { identifierFor, sassName } from '../../emit/index.ts';
import type { Token, TokenSystem } from '../../tokens/model.ts';
import { definitionsOf, mappingsOf, pathsOf } from '../../tokens/query.ts';
import { listTokens } from '../../tokens/system.ts';
import { shortPath } from '../../tokens/values.ts';
import { symbolKey } from '../scan/symbols.ts';
import { keyOfThemePath } from '../tailwind/utilities.ts';
import { Names } from './names.ts';

export interface Vocabulary {
  /** By path, each as it is in the default theme, or else in one that has it. */
  tokens: Map<string, Token>;
  variables: Names;
  paths: Names;
  /** With or without `$root`. */
  shortPaths: Names;
  /** `$steps.sm`, for the tokens that Sass and Less define. */
  symbols: Names;
  /** The variables that `tokenscope build` gives Sass. */
  builtSymbols: Names;
  /** The tokens that are keys of Tailwind's theme. */
  themeKeys: Names;
  /** The name that a generated module exports → its group. */
  groups: Map<string, string>;
}

/** `$steps.sm`, for `map.get($steps, sm)`. The path may have a module's name in front. */
function dotted(symbol: string, path: string): string {
  const [variable = ''] = /[$@][\w-]+/.exec(symbol) ?? [];
  const name = variable.slice(1);
  const names = path.split('.');
  return [symbolKey(variable), ...names.slice(names.indexOf(name) + 1)].join('.');
}

export const vocabularyOf = /* @__PURE__ */ cached((system: TokenSystem): Vocabulary => {
  const listed = listTokens(system);
  const all: Vocabulary = {
    tokens: new Map(listed.map(({ token }) => [token.path, token])),
    variables: new Names(),
    paths: new Names(),
    shortPaths: new Names(),
    symbols: new Names(),
    builtSymbols: new Names(),
    themeKeys: new Names(),
    groups: new Map(),
  };
  const mappings = mappingsOf(system);
  for (const path of pathsOf(system)) {
    const variable = system.variableOf(path);
    const symbol = all.tokens.get(path)?.symbol;
    const [group = ''] = path.split('.');
    // To read a mapping is to read its token.
    const read = [mappings.get(path) ?? [], path].flat();
    all.variables.add(variable, ...read);
    all.paths.add(path, path);
    for (const name of [path, shortPath(path)]) all.shortPaths.add(name, path);
    all.groups.set(identifierFor(group), group);
    if (symbol?.startsWith('theme(')) all.themeKeys.add(keyOfThemePath(path), ...read);
    else if (symbol) all.symbols.add(dotted(symbol, path), path);
    all.builtSymbols.add(symbolKey(`$${sassName({ variable })}`), path);
    if (definitionsOf(system, path).some(({ definition }) => definition.inTheme))
      all.themeKeys.add(variable, ...read);
  }
  for (const { token, parts } of listed)
    for (const { variable } of parts) {
      if (!variable) continue;
      all.variables.add(variable, token.path);
      all.builtSymbols.add(symbolKey(`$${sassName({ variable })}`), token.path);
    }
  return all;
});
