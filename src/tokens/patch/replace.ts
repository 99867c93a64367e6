import { displayColor } from '../../color/format.ts';
import { paintedColor } from '../../color/parse.ts';
import { bareChannels } from '../values/bare-channels.ts';
import type { Definition, Json } from '../model.ts';
import type { Resolver } from '../resolve/resolver.ts';
import type { Region } from '../themes/space.ts';

/** A definition of `path` with another value, and otherwise as the token is in `theme`. */
export function replacement(
  resolver: Resolver,
  path: string,
  theme: Region,
  value: Json,
): Definition {
  const { token, variant } = resolver.outcome(path, theme) ?? {};
  const definition: Definition = {
    path,
    value,
    type: token?.type ?? variant?.item.type,
    description: variant?.item.description,
    deprecated: token?.deprecated,
    tier: token?.tier,
    stability: token?.stability,
    variable: resolver.variables.of(path),
  };
  // Stylesheets read such a variable as hsl(var(--x)), so it must go on holding only channels.
  const format = token && bareChannels(token)?.name;
  if (
    typeof value !== 'string' ||
    !paintedColor(value) ||
    (format !== 'hsl' && format !== 'rgb' && format !== 'oklch')
  )
    return definition;
  const { text, outOfGamut } = displayColor(value, format);
  return outOfGamut
    ? definition
    : { ...definition, dialect: 'css', value: text.slice(format.length + 1, -1) };
}
