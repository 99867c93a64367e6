import { cachedByName } from '../../data/collections.ts';

/** Keys under which tools keep facts about a token, in lower case and without punctuation. */
const METADATA = /* @__PURE__ */ new Set(
  `schema id uuid guid key name label title description comment note notes doc docs documentation
  usage example examples tags keywords category group component meta metadata attributes
  deprecated deprecatedcomment renamed replacement replacedby since version author license
  private public hidden internal themeable status tier stability order sortorder
  path filepath issource original originalvalue originaltype prefix scopes codesyntax`.split(/\s+/),
);

/** Whether what stands under a key describes a token, and is no value of it. */
export const isMetadata = /* @__PURE__ */ cachedByName(
  // Resolved output names the alias that a value came from under `ref`.
  (key) =>
    key === 'ref' ||
    METADATA.has(key.toLowerCase().replace(/[$_-]/g, '')) ||
    /(^|\.)figma/i.test(key),
);

const DESIGN_VALUE =
  /^(#[\da-f]{3,8}|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color)\(.*\)|-?[\d.]+(px|r?em|m?s|%)|\{[^{}\s]+\})$/i;

/** A colour, a size, a time or a reference, which can be nothing but a value wherever it stands. */
export function isDesignValue(text: unknown): boolean {
  return typeof text === 'string' && DESIGN_VALUE.test(text);
}
