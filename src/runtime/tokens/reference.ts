/** A lone `var()`, or one inside the function that makes a colour of bare channels. */
const REFERENCE =
  /^(?:(hsl|rgb|oklch)\()?var\(\s*(--(?:\\[\da-f]{1,6} ?|\\[^]|[^\s,()\\])*)\s*(?:,([^]*))?\)$/i;

function parse(reference: string) {
  const text = reference.trim();
  const [, wrapper, variable, fallback] =
    REFERENCE.exec(/^var/i.test(text) ? text : text.slice(0, -1)) ?? [];
  if (variable === undefined) {
    throw new Error(
      `"${reference}" is no token reference. Pass one such as "var(--color-text, #111)".`,
    );
  }
  return { wrapper, variable, fallback: fallback?.trim() };
}

/**
 * The custom property that a reference reads, as `setProperty` takes it.
 *
 * @example
 * variableOf('var(--color-text, #111)'); // '--color-text'
 */
export function variableOf(reference: string): string {
  return parse(reference).variable.replace(
    /\\(?:([\da-f]{1,6}) ?|([^]))/gi,
    (_, code: string | undefined, letter: string) =>
      code ? String.fromCodePoint(Number.parseInt(code, 16)) : letter,
  );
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
