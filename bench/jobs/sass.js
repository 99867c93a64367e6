import { compileString, Logger } from 'sass';

/** Compiles some Sass files, imported one after another. */
export function run(...files) {
  const source = files.map((file) => `@import ${JSON.stringify(file)};`).join('\n');
  return {
    cssKiB: compileString(source, { logger: Logger.silent, loadPaths: ['/'] }).css.length / 1024,
  };
}
