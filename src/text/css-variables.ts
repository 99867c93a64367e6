import { atomsOf, isContent, replaceCalls, unescapeIdent } from './css-scanner.ts';

export interface VariableUse {
  /** With its dashes, and without escapes. */
  variable: string;
  fallback: string | undefined;
}

/** Reads what stands between the brackets of a `var()`. */
export function readVariable(inner: string): VariableUse | undefined {
  const atoms = atomsOf(inner);
  const comma = atoms.indexOf(',');
  const name = atoms.slice(0, comma < 0 ? undefined : comma).filter(isContent);
  const [word] = name;
  if (name.length !== 1 || !word?.startsWith('--') || word === '--') return undefined;
  const fallback =
    comma < 0
      ? undefined
      : atoms
          .slice(comma + 1)
          .join('')
          .trim();
  return { variable: unescapeIdent(word), fallback };
}

/** As `replaceCalls`, for each `var()`. A fallback has been through `replace` already. */
export function replaceVariables(
  css: string,
  replace: (variable: string, fallback: string | undefined) => string | undefined,
): string {
  if (!/var\(/i.test(css)) return css;
  return replaceCalls(css, /^var$/i, (inner) => {
    const use = readVariable(inner);
    return use && replace(use.variable, use.fallback);
  });
}

/** The variables that a value reads, those in fallbacks too. */
export function variablesIn(text: string): string[] {
  const found = new Set<string>();
  replaceVariables(text, (variable) => void found.add(variable));
  return [...found];
}
