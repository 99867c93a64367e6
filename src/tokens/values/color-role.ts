import { dig, type Json } from '../../data/json.ts';
import { spaced } from '../../text/names.ts';
import type { TokenLike } from '../model.ts';

/** What a colour is for. */
export type ColorRole = 'text' | 'border' | 'fill';

/** A "text field" is a component. `color.onAccent` and `on-surface` are the text that lies on a colour. */
const WORDS: [ColorRole, RegExp][] = [
  [
    'text',
    /\b(text(?! ?(field|input|area|box))|fg|foreground|content|ink|label|(?<=^|\bcolou?r )on(?= [a-z]))\b/g,
  ],
  ['border', /\b(borders?|stroke|outline|divider|separator|ring)\b/g],
  ['fill', /(?<!\bon )\b(bg|background|surface|fill|canvas|shadow|icon)\b/g],
];

/** Where design tools keep the properties that a variable is offered for. */
const SCOPES = [['com.figma.scopes'], ['com.figma', 'scopes'], ['org.primer.figma', 'scopes']];

/** The role whose word comes last: `button.outline.bg` is a fill, and `surface.text` is text. */
function roleOfName(name: string): ColorRole | undefined {
  const words = spaced(name).replace(/[^a-z]+/g, ' ');
  const places = WORDS.map(([role, pattern]) => ({
    role,
    at: [...words.matchAll(pattern)].at(-1)?.index ?? -1,
  }));
  return places.filter(({ at }) => at >= 0).sort((a, b) => b.at - a.at)[0]?.role;
}

function roleOfScopes(scopes: Json | undefined): ColorRole | undefined {
  if (!Array.isArray(scopes)) return undefined;
  const roles = new Set(
    scopes.map((scope) =>
      typeof scope === 'string' ? roleOfName(scope.replace('TEXT_FILL', 'text')) : undefined,
    ),
  );
  return roles.size === 1 ? [...roles][0] : undefined;
}

/** What a colour token is for, if its scopes or its name tell. */
export function colorRoleOf({
  path,
  extensions,
}: Pick<TokenLike, 'path' | 'extensions'>): ColorRole | undefined {
  return (
    SCOPES.map((keys) => roleOfScopes(dig(extensions, keys))).find(Boolean) ?? roleOfName(path)
  );
}
