import type { Statement } from '../../sources/index.ts';
import { unquoted } from '../../text/css-text.ts';
import { HOLE } from './code.ts';
import type { Excerpt, Scanning } from './scanning.ts';

export type Language = 'css' | 'sass' | 'less';

/** To Sass, `$a_b` and `$a-b` are one variable. */
export const symbolKey = (symbol: string): string =>
  symbol.startsWith('@') ? symbol : symbol.replaceAll('_', '-');

const SYNTAX = {
  sass: {
    variable: /(?:([\w-]+)\.)?(\$[\w-]+)(?![\w-]|\s*:)/g,
    declared: /^(\$[\w-]+)\s*:/,
    /** A head, as far as it names the variables of its block. */
    binding: /^(?:@mixin|@function|=)[^]*|^@(?:each|for)\b[^]*?\s(?:in|from)\s|\busing\s*\([^]*/,
    bound: /(?<=(?:[(,]|@each|@for)\s*)\$[\w-]+|[()]/g,
    callable: /^(?:@mixin\s+|@function\s+|=)([\w-]+)/,
    call: /(?:@include\s+|^\+)(?:[\w-]+\.)?([\w-]+)|([\w-]+)\(/g,
  },
  less: {
    variable: /()((?<!^|[\w@])@[\w-]+(?![\w-]|\s*:)|@\{[\w-]+\})/g,
    declared: /^(@[\w-]+)\s*:/,
    binding: /^[.#][\w-]+\s*\([^]*/,
    bound: /(?<=[(,;]\s*)@[\w-]+|[()]/g,
    callable: /^([.#][\w-]+)\s*\(.*\)[^;]*$/s,
    call: /([.#][\w-]+)\s*\(|^([.#][\w-]+)$/g,
  },
};

/** A string, but for what is filled into it. */
const TEXT = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/g;
const withoutText = (text: string) =>
  text.replace(TEXT, (found) =>
    found.replace(/[#@]\{[^}]*\}|[^]/g, (piece) => (piece.length > 1 ? piece : ' ')),
  );

const keyOf = (written: string) => (/[$@(]/.test(written) ? HOLE : unquoted(written.trim()));

/** The keys that follow a map: `map.get($m, a, b)`, `map-get(map-get($m, a), b)` or `@m[a]`. */
function keysAround(before: string, after: string): string[] {
  const depth = /(?:map[.-]get\(\s*)*$/.exec(before)?.[0].match(/\(/g)?.length ?? 0;
  if (depth === 0)
    return [...(/^(\[[^\]]*\])*/.exec(after)?.[0].matchAll(/[^[\]]+/g) ?? [])].map(([key]) =>
      keyOf(key.replace(/^@/, '')),
    );
  return after
    .split(')', depth)
    .flatMap((keys) => keys.split(',').slice(1))
    .map(keyOf);
}

/** The Sass or Less variables that a sheet reads, less those that are its own. */
export class Symbols {
  /** By the head of a block, the variables that exist only inside it. */
  private readonly locals = new Map<Statement, Set<string>>();
  private readonly heads: Set<Statement | undefined>;
  private readonly syntax;

  constructor(
    private readonly scanning: Scanning,
    statements: readonly Statement[],
    language: 'sass' | 'less',
  ) {
    this.syntax = SYNTAX[language];
    this.heads = new Set(statements.map(({ parent }) => parent));
    const { declared } = this.syntax;
    const add = (head: Statement, name: string) =>
      this.locals.set(head, (this.locals.get(head) ?? new Set()).add(symbolKey(name)));
    for (const statement of statements) {
      const { text, parent } = statement;
      for (const name of this.boundIn(statement).values()) add(statement, name);
      const [, name] = declared.exec(text) ?? [];
      if (name && parent && !text.includes('!global')) add(parent, name);
    }
  }

  /** By their offsets, the parameters or the loop variables that a head names. */
  private boundIn(statement: Statement): Map<number, string> {
    const names = new Map<number, string>();
    const head = this.heads.has(statement) && this.syntax.binding.exec(statement.text);
    let depth = 0;
    for (const { 0: piece, index } of head ? head[0].matchAll(this.syntax.bound) : []) {
      if (piece === '(' || piece === ')') depth += piece === '(' ? 1 : -1;
      else if (head && depth <= 1) names.set(head.index + index, piece);
    }
    return names;
  }

  /** The name of the variable, mixin or function that a statement at the top declares. */
  partOf(statement: Statement): string | undefined {
    const { declared, callable } = this.syntax;
    const [, variable] = declared.exec(statement.text) ?? [];
    const [, name] = (this.heads.has(statement) && callable.exec(statement.text)) || [];
    return variable ? symbolKey(variable) : name && symbolKey(`${name}()`);
  }

  private isLocal(name: string, head: Statement | undefined): boolean {
    return (
      head !== undefined && (this.locals.get(head)?.has(name) || this.isLocal(name, head.parent))
    );
  }

  read(statement: Statement, { text, start }: Excerpt, owner: string | undefined): void {
    const { scanning, syntax } = this;
    const bare = withoutText(text);
    const bound = this.boundIn(statement);
    for (const [, mixin, name = mixin] of bare.matchAll(syntax.call))
      scanning.part.needs.add(symbolKey(`${name}()`));
    for (const { 0: whole, 1: namespace, 2: written = '', index } of bare.matchAll(
      syntax.variable,
    )) {
      const name = symbolKey(written.replace(/[{}]/g, ''));
      // A parameter's default is read from outside.
      if (bound.has(index) || (!namespace && this.isLocal(name, statement.parent))) continue;
      const end = index + whole.length;
      scanning.part.needs.add(name);
      scanning.mention({
        kind: 'symbol',
        name,
        namespace,
        keys: keysAround(text.slice(Math.max(0, index - 100), index), text.slice(end, end + 200)),
        start: start + end - written.length,
        end: start + end,
        owner,
        ownerKey:
          owner && /([\w-]+)["']?\s*:[^:]*$/.exec(text.slice(Math.max(0, index - 200), index))?.[1],
        readsAll: text.startsWith('@each'),
      });
    }
  }
}
