import type { SourceFile } from '../../files/source.ts';
import type { Format } from '../format.ts';

function compiled(language: NonNullable<SourceFile['language']>, label: string): Format {
  return {
    label,
    claims: (file) =>
      file.language === language
        ? { evidence: `Its name ends as a ${label} file's does.`, isCertain: true }
        : undefined,
    readsAllAtOnce: true,
    async read(files, reading) {
      const { readCompiled } = await import('./read-compiled.ts');
      return readCompiled(language, files, reading);
    },
  };
}

/** The variables of these languages, as the project's own compiler evaluates them. */
export const sass = compiled('sass', 'Sass');
export const less = compiled('less', 'Less');
