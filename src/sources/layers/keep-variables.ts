import type { TokenData } from '../../tokens/model.ts';
import { createSystem, listTokens } from '../../tokens/system.ts';
import { bareChannels, holdsCss } from '../../tokens/values.ts';

/**
 * Where another format redefines a stylesheet's token, the variable keeps its name, and bare
 * channels stay bare: the team's CSS still reads it as `hsl(var(--primary))`.
 */
export function keepVariables(data: TokenData): void {
  if (!data.documents.some(holdsCss)) return;
  const definitions = data.documents.flatMap(({ tokens }) => tokens);
  const inCss = new Set(
    definitions.flatMap(({ dialect, path, variable }) =>
      dialect === 'css' && variable ? path : [],
    ),
  );
  const others = definitions.filter(({ dialect, path }) => dialect !== 'css' && inCss.has(path));
  if (others.length === 0) return;

  const documents = data.documents.map((document) => ({
    ...document,
    tokens: document.tokens.filter(({ dialect }) => dialect === 'css'),
  }));
  const listed = listTokens(createSystem({ ...data, documents }));
  const tokens = new Map(listed.map(({ token }) => [token.path, token]));
  for (const definition of others) {
    const token = tokens.get(definition.path);
    const bare = token && bareChannels(token);
    if (token) definition.variable = token.variable;
    if (bare) definition.colorForm = { name: bare.name, commas: bare.commas };
  }
}
