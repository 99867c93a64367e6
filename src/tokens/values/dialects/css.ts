import { cssText } from '../../../text/css-text.ts';
import { replaceVariables, variablesIn } from '../../../text/css-variables.ts';
import type { Definition, Tier, Token } from '../../model.ts';
import { contentOf, functionForChannels } from '../bare-channels.ts';
import type { Evaluated, Surroundings } from '../evaluated.ts';
import { fitsType, inferType } from '../infer-type.ts';
import { cssOf, type Reference, variableReference } from '../references.ts';
import { checkLength } from '../substitute.ts';
import { quoteValue, TokenError } from '../token-error.ts';

/** On the root element, each of these leaves a custom property without a value. */
const UNSET = /^(initial|inherit|unset|revert(-layer)?)$/i;
const TWO_ALPHAS = /\b(hsl|rgb|oklch)a?\([^()/]*\/[^()/]*\//i;
/** `hsl(var(--x))`, which makes a colour of bare channels. */
const WRAPPED = /^\w+\(\s*(var\([^()]*\))\s*\)$/;
const SIZE_WORD = /radius|spac(e|ing)|size|width|height|gap|padding|margin|offset|inset|tracking/i;
const RATIO_WORD = /line-height|leading|scal(e|ing)|factor|ratio|opacity/i;

function typeOf(text: string, path: string, stated: string | undefined): string {
  if (stated && fitsType(stated, text)) return stated;
  if (UNSET.test(text)) return 'string';
  if (text === '0' && SIZE_WORD.test(path) && !RATIO_WORD.test(path)) return 'dimension';
  const type = inferType(text, path);
  // A variable that the app sets has no value here, so only the token's name can give its type.
  if (
    type === 'string' &&
    text.startsWith('var(') &&
    /(^|-)font-(sans|serif|mono|family|heading|body)/.test(path)
  )
    return 'fontFamily';
  return type;
}

/** The token that `text` is an alias of: a lone `var()`, or the `var()` that it falls back on. */
function aliasIn(text: string, find: (variable: string) => Token | undefined): Token | undefined {
  const found: Token[] = [];
  const outline = replaceVariables(text, (variable, fallback) => {
    const token = find(variable);
    return token ? `\0${found.push(token) - 1}` : fallback;
  });
  return outline.startsWith('\0') && /^\d+$/.test(outline.slice(1))
    ? found[Number(outline.slice(1))]
    : undefined;
}

function failIfBroken(reference: Reference, around: Surroundings): void {
  try {
    around.lookup(reference, []);
  } catch (error) {
    if (!(error instanceof TokenError) || error.code !== 'missing-reference') throw error;
  }
}

/** Fills in each `var()` as the browser would. One that nothing defines stays as it is. */
export function evaluateCss(definition: Definition, around: Surroundings): Evaluated {
  const written = cssOf(definition);
  const find = (variable: string) => {
    const reference = variableReference(variable, definition);
    const token = reference && around.find(reference);
    // A Sass variable is no custom property, whatever name ours has for it.
    const isDeclared = token?.variable === variable && !token.symbol;
    return isDeclared && !UNSET.test(token.value) ? token : undefined;
  };
  let [length, isLinked] = [0, false];
  const filled = replaceVariables(written, (variable, fallback) => {
    const token = find(variable);
    // A token whose own var() stayed has no value in the browser either.
    if (!token || (fallback !== undefined && variablesIn(token.value).length > 0)) return fallback;
    checkLength((length += token.value.length));
    isLinked = true;
    return contentOf(token);
  }).trim();
  // What is left is either set by the app, which is fine, or a broken token, which is an error.
  const read = new Set(variablesIn(written));
  for (const variable of variablesIn(filled)) {
    const reference = read.has(variable) && variableReference(variable, definition);
    if (reference) failIfBroken(reference, around);
  }

  if (isLinked && TWO_ALPHAS.test(filled)) {
    const cause = `comes to ${quoteValue(filled)}, which has two alphas.`;
    throw new TokenError('invalid-value', `${cause} Keep the channels that it reads opaque.`);
  }

  const raw = cssText(filled);
  // Tailwind's `--font: var(--font)` hands on a value from outside; as written it would be a cycle.
  const live =
    definition.passesOn && written === `var(--${definition.path})` ? 'inherit' : cssText(written);
  const aliased = isLinked ? aliasIn(written, find) : undefined;
  if (aliased && raw === contentOf(aliased)) {
    const { type, value } = aliased;
    return {
      type,
      value,
      raw: aliased.raw,
      live,
      followsReferences: true,
      tier: 'semantic',
      aliased,
    };
  }
  const wrapped =
    definition.symbol && isLinked ? aliasIn(written.replace(WRAPPED, '$1'), find) : undefined;
  if (wrapped?.value === raw) {
    const { type, value } = wrapped;
    return { type, value, raw, live, followsReferences: true, tier: 'semantic', aliased: wrapped };
  }
  const wrapper = functionForChannels(raw, around.path);
  const tier: Tier = isLinked ? 'derived' : 'primitive';
  return {
    type: wrapper ? 'color' : typeOf(raw, around.path, definition.type),
    value: wrapper ? `${wrapper}(${raw})` : raw,
    raw,
    live,
    followsReferences: true,
    tier,
    derivation: isLinked ? 'template' : undefined,
  };
}
