import { type Piece, piecesOf } from '../../text/css-scanner.ts';
import { readVariable, type VariableUse } from '../../text/css-variables.ts';

/** The one call that `css` consists of, if it is one. */
function callIn(css: string): Piece | undefined {
  const [only, other] = piecesOf(css.trim());
  return other ? undefined : only;
}

/** Reads a lone `var()`, or one inside the function that makes a colour of bare channels. */
function parse(reference: string): VariableUse & { wrapper?: string } {
  const outer = callIn(reference);
  const wrapper = /^(hsl|rgb|oklch)$/i.test(outer?.name ?? '') ? outer?.name : undefined;
  const call = wrapper ? callIn(outer?.inner ?? '') : outer;
  const use = call?.name.toLowerCase() === 'var' ? readVariable(call.inner ?? '') : undefined;
  if (use) return { ...use, wrapper };
  throw new Error(
    `"${reference}" is no token reference. Pass one such as "var(--color-text, #111)".`,
  );
}

/**
 * The custom property that a reference reads, as `setProperty` takes it.
 *
 * @example
 * variableOf('var(--color-text, #111)'); // '--color-text'
 */
export function variableOf(reference: string): string {
  return parse(reference).variable;
}

/**
 * The value that a reference falls back on, if it has one.
 *
 * @example
 * fallbackOf('var(--color-text, #111)'); // '#111'
 */
export function fallbackOf(reference: string): string | undefined {
  const { wrapper, fallback } = parse(reference);
  return wrapper && fallback ? `${wrapper}(${fallback})` : fallback;
}
