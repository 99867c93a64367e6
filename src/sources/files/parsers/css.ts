import { UnreadableFile } from '../source.ts';
import { CssRepair } from './css-repair.ts';
import type { Parsed } from './parser.ts';

/** A file with more errors than this, beyond those that `CssRepair` finds by itself, is no CSS. */
const MOST_ERRORS = 50;

/** A stylesheet's value is its text. As in a browser, a syntax error costs one declaration or rule. */
export async function parseCss(text: string): Promise<Parsed> {
  const { parse, CssSyntaxError } = await import('postcss');
  let repair: CssRepair | undefined;
  for (let errors = 0; ; errors++) {
    try {
      // A source map would move positions to a file that the project may not have.
      const stylesheet = parse(repair?.text ?? text, { map: { prev: false } });
      return {
        value: text,
        stylesheet,
        locate: () => undefined,
        warnings: repair?.diagnostics ?? [],
      };
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error;
      const { reason, line = 1, column = 1 } = error;
      if (!repair) repair = new CssRepair(text);
      else if (errors > MOST_ERRORS || !repair.drop(line, column, reason)) {
        const message = `The file is not valid CSS: ${reason}. Correct it at this place.`;
        throw new UnreadableFile('syntax-error', message, { line, column });
      }
    }
  }
}
