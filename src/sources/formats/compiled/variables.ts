// Turns a compilation's variables into definitions.
import { basename } from 'node:path';
import { CSS_FUNCTION } from '../../../text/css-functions.ts';
import type { Definition, Position } from '../../../tokens/model.ts';
import { placeAt } from '../../../tokens/values.ts';
import type { FileLoader } from '../../files/loader.ts';
import { notesIn, sectionAt } from '../css/comments.ts';
import type { Compilation } from './compilation.ts';
import { type Declaration, referenceIn } from './declarations.ts';
import type { Language } from './find-import.ts';
import type { Value } from './job.ts';
import { commentOn } from './scan.ts';
import { inPackage, positionIn, withLoaded } from './sheet.ts';

/** A token, and where it is written. */
export interface Variable {
  definition: Definition;
  /** The compiler's value. */
  text: string;
  /** The path that its declaration names as its whole value. */
  target?: string;
  file: string;
  locate: () => Position | undefined;
}

/** A variable, or an entry of a map at any depth. */
interface Leaf {
  path: string;
  symbol: string;
  text: string | false;
  /** The nearest that is written out, and the keys from there. */
  written?: Declaration;
  keys: string[];
}

function leavesOf(value: Value, leaf: Omit<Leaf, 'text'>): Leaf[] {
  if (!Array.isArray(value))
    return value === null || value === '' ? [] : [{ ...leaf, text: value }];
  const entries = leaf.keys.length === 0 ? (leaf.written?.entries() ?? []) : [];
  return value.flatMap(({ key, code, value: inner }) => {
    const entry = entries.findLast(({ name }) => name.replace(/^@/, '') === key);
    // `map.get` takes all of its keys at once.
    const joins = code.startsWith('map.get(') && leaf.symbol.startsWith('map.get(');
    return leavesOf(inner, {
      path: `${leaf.path}.${key}`,
      symbol: joins
        ? leaf.symbol.slice(0, -1) + code.slice('map.get(%'.length)
        : code.replace('%', () => leaf.symbol),
      written: entry ?? leaf.written,
      keys: entry ? [] : [...leaf.keys, key],
    });
  });
}

const DROPPED_IN_SASS_2 =
  /^(darken|lighten|desaturate|transparentize|opacify|fade-(in|out)|adjust-hue)$/;

/** A compiler passes on a function that it does not know, as if it were CSS. */
function unknownFunctionIn(text: string): string | undefined {
  const calls = text
    .replace(/"[^"]*"|'[^']*'|url\([^)]*\)/g, '')
    .matchAll(/(?<![\w:.-])([a-z-][\w-]*)\(/gi);
  return [...calls].map(([, name = '']) => name).find((name) => !CSS_FUNCTION.test(name));
}

/** `space`, for `_space.scss` and for `space/_index.scss`. */
const nameOfModule = (path: string) =>
  basename(path.replace(/[\\/]_?index\.\w+$/, '')).replace(/^_|\..*$/g, '');

/** Bootstrap's `$utilities` says which classes to generate: each entry has `values`, for a `property`. */
function generatesClasses(value: Value): boolean {
  const has = (entry: Value, pattern: RegExp) =>
    Array.isArray(entry) && entry.some(({ key }) => pattern.test(key));
  const entries = Array.isArray(value) ? value.filter((entry) => entry.value) : [];
  return (
    entries.length > 0 &&
    entries.every(
      ({ value: entry }) => has(entry, /^values$/) && has(entry, /^(property|css-var)$/),
    )
  );
}

/** The leaves of all of a compilation's variables, and the path of each variable's declaration. */
function collect(
  language: Language,
  { compiled, scopes, roots, prelude }: Compilation,
  { report, ledger }: FileLoader,
) {
  const own = withLoaded(roots);
  const borrowed = new Set([...withLoaded(prelude)].filter((sheet) => !own.has(sheet)));
  const paths = new Map<Declaration, string>();
  const taken = new Set<string>();
  const leaves: Leaf[] = [];
  for (const [index, { declared, module, isTool }] of scopes.entries()) {
    for (const [key, value] of compiled.scopes[index] ?? []) {
      const written = declared.get(key);
      if (written && paths.has(written)) continue;
      if (isTool && (!written || inPackage(written.sheet))) continue;
      // As it is spelt, unless `@forward` has put a prefix on it.
      const name = written?.name.length === key.length + 1 ? written.name.slice(1) : key;
      const isTaken = module && taken.has(name);
      const path = isTaken ? `${nameOfModule(module.path)}.${name}` : name;
      if (written) paths.set(written, path);
      if (written && borrowed.has(written.sheet)) continue;
      if (generatesClasses(value)) {
        const evidence =
          'Its entries have a property and values, from which classes are generated.';
        ledger.guesses.push({ about: 'source', choice: `$${name} holds no tokens`, evidence });
        continue;
      }
      taken.add(path);
      leaves.push(
        ...leavesOf(value, {
          path,
          symbol: (language === 'sass' ? '$' : '@') + name,
          written,
          keys: [],
        }),
      );
      if (!isTaken || value === null) continue;
      const message = `Another module has a $${name} too, so this one is ${path}. To choose its name, forward the module with a prefix.`;
      report({
        severity: 'warning',
        code: 'renamed-token',
        message,
        path,
        topic: '',
        ...placeAt(module.file, written && positionIn(written.sheet, written.span)),
      });
    }
  }
  return { leaves, paths };
}

/** A compilation's tokens. */
export function variablesOf(
  language: Language,
  compilation: Compilation,
  loader: FileLoader,
): Variable[] {
  const { report } = loader;
  const { leaves, paths } = collect(language, compilation, loader);
  const fallback = compilation.roots[0]?.file ?? '';
  const placeOf = (written?: Declaration) =>
    placeAt(written?.sheet.file ?? fallback, written && positionIn(written.sheet, written.span));

  return leaves.flatMap(({ path, symbol, text, written, keys }) => {
    const warn = (code: string, message: string, topic = '') =>
      report({ severity: 'warning', code, message, path, topic, ...placeOf(written) });
    if (text === false) {
      warn(
        'not-a-token',
        `${symbol} is a function, a mixin or a set of rules, and is left out. Make its values variables.`,
      );
      return [];
    }
    const unknown = unknownFunctionIn(text);
    if (unknown)
      warn(
        'unknown-function',
        `${symbol} calls ${unknown}(), which is neither defined nor CSS, so the call is its value. ${DROPPED_IN_SASS_2.test(unknown) ? 'Sass 2 has dropped that function: use sass:color, or install Sass 1.' : 'List the file that defines it first in "tokens".'}`,
        unknown,
      );

    const isWritten = written && keys.length === 0;
    const reference = written && referenceIn(language, written);
    const target = reference && paths.get(reference.target);
    const { sheet } = written ?? {};
    const notes =
      written &&
      sheet &&
      notesIn(
        isWritten ? commentOn(sheet.text, written.span) : undefined,
        sectionAt(sheet.sections, written.span.start),
      );
    const isFlag = text === 'true' || text === 'false';
    const definition: Definition = isFlag
      ? { path, symbol, ...notes, value: text === 'true', type: 'boolean' }
      : {
          path,
          symbol,
          ...notes,
          value: text,
          dialect: 'css',
          ...(text.includes(`--${path}`) && { passesOn: true }),
        };
    return {
      definition,
      text,
      target: target && [target, ...reference.keys, ...keys].join('.'),
      file: sheet?.file ?? fallback,
      locate: () =>
        written &&
        positionIn(
          written.sheet,
          written.span,
          isWritten && !compilation.isStale ? written.value : undefined,
        ),
    };
  });
}
