import { displayColor } from '../../../color/format.ts';
import { parseColor } from '../../../color/parse.ts';
import { unescapeIdent } from '../../../text/css-variables.ts';
import { piecesOf, splitAt } from '../../../text/css-scanner.ts';

/** What a value holds, leaving aside what is in the fallbacks. */
export interface Contents {
  variables: { name: string; fallback?: string }[];
  /** As `colorKey` gives them. */
  colors: string[];
  words: string[];
}

const TAKES_COLOR =
  /color|shadow|filter|image|^(-webkit-)?(background|border|outline|fill|stroke|column-rule|text-(decoration|emphasis|stroke))/;

/** Elsewhere, `tan` or `red` is the name of a font, an animation or a grid area. */
export const takesColor = (property: string) => TAKES_COLOR.test(property);

/** The same text for all ways to write a colour. Nothing for other text, or for no paint at all. */
export function colorKey(text: string): string | undefined {
  // culori would read `100` and `fade` as hex without its `#`.
  const color = /^[\da-f]+$/i.test(text) ? undefined : parseColor(text);
  return color && color.alpha !== 0 ? displayColor(text, 'hex').text : undefined;
}

export function readValue(value: string): Contents {
  const contents: Contents = { variables: [], colors: [], words: [] };
  const read = (css: string): void => {
    for (const { text, name, inner } of piecesOf(css)) {
      if (inner !== undefined && name.toLowerCase() === 'var') {
        const [variable = '', ...rest] = splitAt(',', inner);
        const fallback = rest.length > 0 ? rest.join(', ') : undefined;
        contents.variables.push({ name: unescapeIdent(variable), fallback });
        continue;
      }
      const color = /^[#a-z]/i.test(text) ? colorKey(text) : undefined;
      if (color) contents.colors.push(color);
      else if (inner !== undefined) read(inner);
      if (inner === undefined && /^[\w"-]/.test(text)) {
        contents.words.push(unescapeIdent(text.replace(/^"|"$/g, '')));
      }
    }
  };
  read(value);
  return contents;
}
