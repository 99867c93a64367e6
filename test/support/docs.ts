import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

/** Every block of code in the docs. One with no language is a diagram or some output. */
export const SNIPPETS = PAGES.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter(([, language]) => language)
    .map(([, language, code]) => ({ page, language, code })),
);

/** The tests in `test/package/install` build these, as their packages are not installed here. */
export const isRecipe = ({ page, language, code }) =>
  (page === 'docs/frameworks.md' &&
    !language.startsWith('ts') &&
    /^(---\n)?(\/\/|<!--) /.test(code)) ||
  code.startsWith('// .storybook/preview.jsx');

export const isScript = ({ language }) => /^([jt]sx?|mdx)$/.test(language);
