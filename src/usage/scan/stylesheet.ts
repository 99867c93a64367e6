import type { Container } from 'postcss';
import { indentedStatementsOf, type Statement, statementsOf } from '../../sources/index.ts';
import type { Excerpt, Scanning } from './scanning.ts';
import { readStatements } from './styles.ts';

/** A tree's declarations, at-rules and selectors, as their text stands in the file. */
function collect(
  text: string,
  container: Container,
  parent: Statement | undefined,
  all: Statement[],
) {
  for (const node of container.nodes ?? []) {
    if (node.type === 'comment') continue;
    const start = node.source?.start?.offset ?? 0;
    const [first] = ('nodes' in node && node.nodes) || [];
    const end = first?.source?.start?.offset ?? node.source?.end?.offset ?? text.length;
    const own = text
      .slice(start, end)
      .replace(/\s*(;|\{\s*\}?)\s*$/, '')
      .trimEnd();
    const statement = { text: own, start, end: start + own.length, parent };
    all.push(statement);
    if (first && 'nodes' in node) collect(text, node, statement, all);
  }
  return all;
}

/**
 * Reads a stylesheet by its extension or its `lang`. PostCSS has no syntax for indented Sass, and
 * none that is kept up for Less, so those go to the scanner that finds their tokens.
 */
export async function readStylesheet(
  scanning: Scanning,
  { text, start }: Excerpt,
  lang: string,
): Promise<void> {
  if (lang === 'sass') return readStatements(scanning, indentedStatementsOf(text), start, 'sass');
  if (lang.startsWith('styl'))
    return readStatements(scanning, indentedStatementsOf(text), start, 'css');
  if (lang === 'less') return readStatements(scanning, statementsOf(text), start, 'less');
  const { parse } = lang === 'scss' ? await import('postcss-scss') : await import('postcss');
  let statements: Statement[];
  try {
    statements = collect(text, parse(text, { map: { prev: false } }), undefined, []);
  } catch (error) {
    const { reason, input } = Object(error);
    scanning.fail(String(reason ?? error), start + (input?.offset ?? 0));
    statements = statementsOf(text);
  }
  readStatements(scanning, statements, start, lang === 'scss' ? 'sass' : 'css');
}
