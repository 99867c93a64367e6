// Which custom properties something sets.
import type { Matcher } from '../match/matcher.ts';
import { patternOf } from '../match/names.ts';
import { HOLE, hasHole } from '../scan/code.ts';

/** `radix`, for `@radix-ui/react-select`. Tailwind's own variables start with `tw`. */
const prefixOf = (specifier: string) =>
  /^@?([a-z]+)/.exec(specifier.replace(/^tailwind/, 'tw-'))?.[1];

export class Defined {
  private readonly names = new Set<string>();
  private readonly patterns: RegExp[];
  /** Set by the project's code, outside its token files. */
  private readonly overridden = new Set<string>();

  constructor(matcher: Matcher, known: readonly string[]) {
    const { index, sources, vocabulary } = matcher;
    const variables = [...vocabulary.variables.paths.keys()];
    const ours = new Set(variables.map((name) => name.split('-')[2]));
    const all = new Set([...variables, ...known.map((name) => name.replaceAll('*', HOLE))]);
    if (vocabulary.themeKeys.paths.size) all.add(`--tw-${HOLE}`);
    for (const { code, path, standing, targets } of index.files.values()) {
      for (const name of [...code.defined, ...code.themeKeys.keys()]) {
        const filled = matcher.filled(name);
        // A name that is all holes would hide every mistake.
        const fixed = filled.replace(/[#@]\{[^}]*\}/g, '');
        // So would a library's `--bs-#{$name}`, which is how it declares its tokens.
        const isOnlyPrefix =
          (standing === 'library' || sources.has(path)) &&
          ours.has(fixed.split('-')[2]) &&
          fixed !== filled &&
          /^--\w+-+$/.test(fixed);
        if (/\w/.test(fixed) && !isOnlyPrefix) all.add(filled);
      }
      if (standing === 'own' && !sources.has(path))
        for (const name of code.defined) this.overridden.add(name);
      // A library's scripts set variables that start with its name.
      for (const [specifier, target] of targets) {
        const prefix =
          !index.files.has(target ?? '') || specifier === 'tailwindcss'
            ? prefixOf(specifier)
            : undefined;
        if (prefix && !ours.has(prefix)) all.add(`--${prefix}-${HOLE}`);
      }
    }
    for (const name of all) if (!hasHole(name)) this.names.add(name);
    this.patterns = [...all].filter(hasHole).map((name) => patternOf(name));
  }

  has(variable: string): boolean {
    return this.names.has(variable) || this.patterns.some((pattern) => pattern.test(variable));
  }

  /** Whether code gives a variable another value somewhere, so that it and its equal are not the same there. */
  isOverridden(variable: string): boolean {
    return this.overridden.has(variable);
  }
}
