import { displayColor } from '../../../color/format.ts';
import { cssColor } from '../../../color/parse.ts';
import { piecesOf, unescapeIdent } from '../../../text/css-scanner.ts';
import { readVariable, type VariableUse } from '../../../text/css-variables.ts';

/** What a value holds, leaving aside what is in the fallbacks. */
export interface Contents {
  variables: VariableUse[];
  /** In hex, and without those that paint nothing. */
  colors: string[];
  words: string[];
}

export function readValue(value: string): Contents {
  const contents: Contents = { variables: [], colors: [], words: [] };
  const read = (css: string): void => {
    for (const { text, name, inner } of piecesOf(css)) {
      if (inner !== undefined && name.toLowerCase() === 'var') {
        const use = readVariable(inner);
        if (use) contents.variables.push(use);
        continue;
      }
      const color = /^[#a-z]/i.test(text) ? cssColor(text) : undefined;
      if (color && color.alpha !== 0) contents.colors.push(displayColor(text, 'hex').text);
      else if (inner !== undefined) read(inner);
      if (inner === undefined && /^[\w"-]/.test(text)) {
        contents.words.push(unescapeIdent(text.replace(/^"|"$/g, '')));
      }
    }
  };
  read(value);
  return contents;
}
