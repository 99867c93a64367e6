import { UnreadableFile } from '../source.ts';
import type { Parsed } from './parser.ts';

/** A stylesheet's value is its text. Its syntax is checked here, so that a broken save is not kept. */
export async function parseCss(text: string): Promise<Parsed> {
  const { parse, CssSyntaxError } = await import('postcss');
  try {
    // A source map would move positions to a file that the project may not have.
    parse(text, { map: { prev: false } });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const { reason, line = 1, column = 1 } = error;
    const remedy = text.split('\n')[line - 1]?.includes('\u00a0')
      ? 'This line has a no-break space; replace it with an ordinary one.'
      : 'Correct it at this place.';
    const message = `The file is not valid CSS: ${reason}. ${remedy}`;
    throw new UnreadableFile('syntax-error', message, { line, column });
  }
  return { value: text, locate: () => undefined, warnings: [] };
}
