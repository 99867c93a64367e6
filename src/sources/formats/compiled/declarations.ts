// Which declaration gives a variable its value. It is a reading of the text, which tells a token's
// line, comment and alias. The value itself is always the compiler's.

import { unquoted } from '../../../text/css-text.ts';
import type { Language } from './find-import.ts';
import { entriesOf, type Pair, pairOf, type Statement } from './scan.ts';
import type { Load, Sheet } from './sheet.ts';

/** A variable, or an entry of a map. */
export interface Declaration extends Pair {
  sheet: Sheet;
  /** Finds what a name in its value means. */
  lookUp: (name: string, namespace?: string) => Declaration | undefined;
  entries: () => Declaration[];
}

/** By name, without the `$` or `@`. */
export type Scope = Map<string, Declaration>;

/** To Sass, `$a_b` and `$a-b` are one variable. */
const keyOf = (language: Language, name: string) =>
  language === 'sass' ? name.replace(/^\$/, '').replaceAll('_', '-') : name.replace(/^@/, '');

const BRANCH = /^@(if|else|each|for|while)\b/;
const isGlobal = ({ parent }: Statement): boolean =>
  !parent || (BRANCH.test(parent.text) && isGlobal(parent));

function declare(pair: Pair, sheet: Sheet, lookUp: Declaration['lookUp']): Declaration {
  let entries: Declaration[] | undefined;
  return {
    ...pair,
    sheet,
    lookUp,
    entries: () =>
      (entries ??= entriesOf(pair.value).map((entry) => declare(entry, sheet, lookUp))),
  };
}

/** Follows the loads of one compilation, in the order in which the compiler does. */
export class Scopes {
  /** The variables of each module that `@use` or `@forward` has loaded. */
  readonly modules = new Map<Sheet, Scope>();

  constructor(private readonly language: Language) {}

  /** The variables that these files leave, if they are imported one after another. */
  of(sheets: readonly Sheet[]): Scope {
    const scope: Scope = new Map();
    for (const sheet of sheets) this.run(sheet, scope, []);
    return scope;
  }

  private module(sheet: Sheet, config: Scope): Scope {
    const known = this.modules.get(sheet);
    if (known) return known;
    // What configures a module comes before its `!default`s.
    const scope = new Map(config);
    this.modules.set(sheet, scope);
    this.run(sheet, scope, []);
    return scope;
  }

  private run(sheet: Sheet, scope: Scope, trail: readonly Sheet[]): void {
    if (trail.includes(sheet)) return;
    const { language } = this;
    const used: { as?: string; scope: Scope }[] = [];
    const lookUp: Declaration['lookUp'] = (name, namespace) => {
      const others = used.filter(({ as }) => as === (namespace ?? '*')).map((one) => one.scope);
      const key = keyOf(language, name);
      return (namespace ? others : [scope, ...others]).find((one) => one.has(key))?.get(key);
    };
    const follow = ({ kind, target, as, config }: Load) => {
      if (!target) return;
      if (kind === 'import') return this.run(target, scope, [...trail, sheet]);
      const given: Scope = new Map(
        config.map((pair) => [keyOf(language, pair.name), declare(pair, sheet, lookUp)]),
      );
      if (kind === 'use') return void used.push({ as, scope: this.module(target, given) });
      const prefix = as?.replace('*', '') ?? '';
      // What this module was configured with passes on to the one that it forwards.
      const passed = [...scope].filter(
        ([name]) => name.startsWith(prefix) && declares(target, name.slice(prefix.length)),
      );
      for (const [name, declaration] of passed) given.set(name.slice(prefix.length), declaration);
      for (const [name, declaration] of this.module(target, given))
        scope.set(prefix + name, declaration);
    };

    for (const statement of sheet.statements) {
      const { text } = statement;
      const isVariable = language === 'sass' ? text.startsWith('$') : /^@[\w-]+\s*:/.test(text);
      if (!isGlobal(statement) && !(isVariable && text.includes('!global'))) continue;
      sheet.loads.get(statement)?.forEach(follow);
      if (!isVariable) continue;
      const declaration =
        language === 'less' && text.endsWith(':') ? ruleset(statement, sheet, lookUp) : undefined;
      const pair = declaration ?? pairOf(statement);
      if (!pair) continue;
      const key = keyOf(language, pair.name);
      const known = scope.get(key);
      // Which branch runs, or whether a mixin is included, only the compiler knows.
      const yields =
        /!default\b/.test(text.slice(pair.value.end - statement.start)) || statement.parent;
      if (!known || !yields || known.value.text === 'null')
        scope.set(key, declaration ?? declare(pair, sheet, lookUp));
    }
  }
}

/** Whether a module, or one that it forwards, may have this variable. */
function declares(sheet: Sheet, name: string): boolean {
  return sheet.text.replaceAll('_', '-').includes(`$${name}`) || sheet.loads.size > 0;
}

/** Less's map: `@sizes: { small: 4px; }`. */
function ruleset(head: Statement, sheet: Sheet, lookUp: Declaration['lookUp']): Declaration {
  const entries = sheet.statements
    .filter(({ parent }) => parent === head)
    .flatMap((statement) =>
      statement.text.endsWith(':')
        ? ruleset(statement, sheet, lookUp)
        : [pairOf(statement) ?? []].flat().map((pair) => declare(pair, sheet, lookUp)),
    );
  return {
    name: head.text.replace(/\s*:$/, ''),
    value: head,
    span: head,
    sheet,
    lookUp,
    entries: () => entries,
  };
}

const REFERENCES: Record<Language, RegExp> = {
  sass: /^(?:map[.-]get\(\s*)?(?:([\w-]+)\.)?(\$[\w-]+)((?:\s*,\s*[^,()$]+)*)\s*\)?$/,
  less: /^()(@[\w-]+)((?:\[[^\]]+\])*)$/,
};

/** The variable that a value does nothing but name, and the keys by which it looks into it. */
export function referenceIn(
  language: Language,
  { value, lookUp }: Declaration,
): { target: Declaration; keys: string[] } | undefined {
  const [, namespace, name, rest = ''] = REFERENCES[language].exec(value.text) ?? [];
  const target = name && lookUp(name, namespace || undefined);
  const keys = rest.split(/[,[\]]/).flatMap((key) => unquoted(key.trim()).replace(/^@/, '') || []);
  return target ? { target, keys } : undefined;
}
