import { atomsOf, closerOf, isComment, isContent } from '../../../text/css-scanner.ts';
import { lineAndColumn, lineStartsIn } from '../../../text/lines.ts';
import type { ParseWarning } from './parser.ts';

/** A declaration, an at-rule without a block, or a rule from its selector to its closing brace. */
interface Statement {
  start: number;
  end: number;
  /** What is wrong with it, if anything is. */
  cause?: string;
  /** Where that is, if not at its start. */
  at?: number;
}

/** The indexes of the atoms that open a bracket which is never closed. */
function unclosedBrackets(atoms: readonly string[]): Set<number> {
  const unclosed = new Set<number>();
  const open: number[] = [];
  for (const [index, atom] of [...atoms, '}'].entries()) {
    if (closerOf(atom)) open.push(index);
    else if (atom === closerOf(atoms[open.at(-1) ?? -1] ?? '')) open.pop();
    else if (atom === '}') for (const at of open.splice(0)) unclosed.add(at);
  }
  return unclosed;
}

/** Makes a stylesheet valid by blanking what is broken in it, so that all else keeps its position. */
export class CssRepair {
  text: string;
  readonly diagnostics: ParseWarning[] = [];
  private readonly statements: Statement[] = [];

  constructor(private readonly original: string) {
    this.text = original;
    this.scan(atomsOf(original));
    for (const statement of this.statements)
      if (statement.cause) this.blank(statement, statement.cause);
  }

  /** Blanks the innermost statement at a position. Says whether there was one. */
  drop(line: number, column: number, cause: string): boolean {
    const before = this.original.split('\n', line - 1);
    const offset = before.reduce((sum, { length }) => sum + length + 1, column - 1);
    const statement = this.statements.find(({ start, end }) => start <= offset && offset < end);
    if (statement)
      this.blank(
        statement,
        cause.replace(/^\w/, (letter) => letter.toLowerCase()),
      );
    return statement !== undefined;
  }

  private scan(atoms: readonly string[]): void {
    const unclosed = unclosedBrackets(atoms);
    const rules: Statement[] = [];
    let current: Statement | undefined;
    let [offset, depth] = [0, 0];
    const finish = (statement: Statement, end: number) =>
      this.statements.push({ ...statement, end });

    for (const [index, atom] of atoms.entries()) {
      const start = offset;
      offset += atom.length;
      if (isComment(atom) && !/^\/\*[^]*\*\/$/.test(atom))
        this.close('*/', start, 'a comment is never closed');
      if (!isContent(atom) && atom !== '\u00a0') continue;
      const isVariable = current !== undefined && this.original.startsWith('--', current.start);

      if (atom === '}' && depth === 0) {
        if (current) finish(current, start);
        current = undefined;
        finish(rules.pop() ?? { start, end: offset, cause: 'this "}" closes nothing' }, offset);
        continue;
      }
      current ??= { start, end: offset };
      const isQuote = atom === '"' || atom === "'";
      if (isQuote || unclosed.has(index)) {
        current.cause ??= `a ${isQuote ? 'string' : 'bracket'} is never closed`;
        current.at ??= start;
      } else if (closerOf(atom) || (atom === '{' && (isVariable || depth > 0))) depth++;
      else if (depth > 0) depth -= Number(/^[)\]}]$/.test(atom));
      else if (atom === '{' || atom === ';') {
        if (atom === '{') rules.push(current);
        else finish(current, offset);
        current = undefined;
      }
    }
    if (current) finish(depth ? { ...current, cause: 'a block is never closed' } : current, offset);
    for (const rule of rules.reverse()) {
      if (rule.cause) finish(rule, offset);
      else this.close('}', rule.start, 'a block is never closed');
    }
  }

  private positionOf(offset: number) {
    return lineAndColumn(lineStartsIn(this.original), offset);
  }

  private close(closer: string, start: number, cause: string): void {
    this.text += closer;
    const message = `The file is not valid CSS: ${cause}, so it runs to the end of the file. Add the missing "${closer}".`;
    this.diagnostics.push({
      severity: 'error',
      code: 'syntax-error',
      message,
      position: this.positionOf(start),
    });
  }

  private blank({ start, end, at = start }: Statement, cause: string): void {
    const lost = this.text.slice(start, end);
    this.text = this.text.slice(0, start) + lost.replace(/[^\n]/g, ' ') + this.text.slice(end);
    const variables = [...new Set(lost.match(/(?<![\w-]|var\(\s*)--[\w-]+/g))];
    const what = variables.slice(0, 3).join(', ') + (variables.length > 3 ? ' and more' : '');
    const remedy = lost.includes('\u00a0')
      ? 'It has a no-break space; replace that with an ordinary one.'
      : 'Correct it at this place.';
    this.diagnostics.push({
      // Only a lost custom property is a lost token.
      severity: variables.length ? 'error' : 'warning',
      code: 'syntax-error',
      message: `The file is not valid CSS here: ${cause}. That leaves out ${what || 'this part'}. ${remedy}`,
      path: variables[0]?.slice(2),
      position: this.positionOf(at),
    });
  }
}
