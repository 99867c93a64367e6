import { languageOf } from '../../../text/style-files.ts';
import type { Parsed } from './parser.ts';

/** Only its compiler can say what a Sass or Less file holds, so its value is its text. */
export function parseStyleSource(text: string, path: string): Parsed {
  return { value: text, language: languageOf(path), locate: () => undefined, warnings: [] };
}
