/** The language that a file is compiled from, by its extension in any letter case. */
export function languageOf(path: string): 'sass' | 'less' | undefined {
  if (/\.s[ac]ss$/i.test(path)) return 'sass';
  return /\.less$/i.test(path) ? 'less' : undefined;
}

/** Whether a file is CSS, Sass or Less. */
export const isStyleFile = (path: string): boolean =>
  /\.css$/i.test(path) || languageOf(path) !== undefined;
