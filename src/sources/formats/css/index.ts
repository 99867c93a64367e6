import type { Format } from '../format.ts';

/** Custom properties in stylesheets. A `.css` file's value is its text. */
export const css: Format = {
  label: 'CSS',
  claims: ({ stylesheet }) =>
    stylesheet && { evidence: 'A file that ends in .css is a stylesheet.', isCertain: true },
  async read(files, { loader, config }) {
    // This brings postcss with it, which other formats should not wait for.
    const { readStylesheets } = await import('./read-stylesheets.ts');
    return readStylesheets(files, loader, config);
  },
};
