import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { __unstable__loadDesignSystem, compile } from 'tailwindcss';
import { loadTokens } from '../../src/node.ts';

const THEME = readFileSync(createRequire(import.meta.url).resolve('tailwindcss/theme.css'), 'utf8');

/** Tailwind with its default theme, and `css` after it. */
export const tailwindWith = (css) => __unstable__loadDesignSystem(`${THEME}\n${css}`);

/** The stylesheet that Tailwind builds for these classes. */
export const stylesheet = async (css, classes) =>
  (await compile(`@layer theme { ${THEME} }\n${css}\n@tailwind utilities;`)).build(classes);

/** A system of `[path, type, value]` rows. */
export function systemOf(rows, config = {}) {
  const tokens = {};
  for (const [path, $type, $value] of rows) {
    const token = path.split('.').reduce((group, name) => (group[name] ??= {}), tokens);
    Object.assign(token, { $type, $value });
  }
  return loadTokens({ tokens, ...config }, { cwd: import.meta.dirname });
}
