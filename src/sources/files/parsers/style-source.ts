import type { SourceFile } from '../source.ts';
import type { Parsed } from './parser.ts';

export function languageOf(path: string): SourceFile['language'] {
  if (/\.s[ac]ss$/i.test(path)) return 'sass';
  return /\.less$/i.test(path) ? 'less' : undefined;
}

/** Only its compiler can say what a Sass or Less file holds, so its value is its text. */
export function parseStyleSource(text: string, path: string): Parsed {
  return { value: text, language: languageOf(path), locate: () => undefined, warnings: [] };
}
