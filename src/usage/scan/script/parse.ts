import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { Expression, Program } from '@babel/types';
import type { Excerpt } from '../scanning.ts';

const OPTIONS: ParserOptions = {
  sourceType: 'module',
  // What only a compiler would object to, such as a name that is declared twice, hides no token.
  errorRecovery: true,
  attachComment: false,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  createImportExpressions: true,
};

const LATEST: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors', 'exportDefaultFrom'];

/** The syntaxes to try. In a `.ts` file, `<T>x` is a cast and no element. */
function syntaxesOf(lang: string): ParserPlugin[][] {
  if (/^[cm]?ts$/.test(lang)) return [['typescript']];
  return lang === 'tsx'
    ? [['typescript', 'jsx']]
    : [['jsx'], ['jsx', 'typescript'], ['jsx', 'flow']];
}

/** Throws the parser's error, whose `pos` is an offset in the file. */
export function parseProgram({ text, start }: Excerpt, lang: string): Program {
  const errors: unknown[] = [];
  for (const plugins of syntaxesOf(lang)) {
    try {
      return parse(text, { ...OPTIONS, startIndex: start, plugins: [...plugins, ...LATEST] })
        .program;
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

/** An expression in a template. Nothing if it is in the template's own language, as `item of list` is. */
export function expressionIn({ text, start }: Excerpt): Expression | undefined {
  try {
    return parseExpression(text, { ...OPTIONS, startIndex: start, plugins: ['typescript', 'jsx'] });
  } catch {
    return undefined;
  }
}
