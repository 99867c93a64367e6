import { rulesInside } from '../dom.ts';
import { type Declaration, isLost, longhandsOf, readDeclarations } from './declarations.ts';

// The CSSOM cannot print a shorthand that holds `var()` once one of its longhands is set again
// (CSS Variables, "Variables in Shorthand Properties"). So the sheet's source is parsed once more,
// with a custom property as a twin beside each such shorthand.
const TWIN = '--tokenscope-twin-';
const WITH_VARIABLE = /(?<=[{;])\s*([a-z][a-z-]*)\s*:([^;{}]*var\([^;{}]*)(?=[;}])/gi;

type Twins = Map<string, Declaration[]>;
export type StyledRule = CSSRule & { style: CSSStyleDeclaration };

const twinsBySheet = new WeakMap<CSSStyleSheet, Twins>();

export function hasStyle(rule: CSSRule): rule is StyledRule {
  return 'style' in rule;
}

function keyOf(rule: StyledRule): string {
  let key = rule.style.cssText;
  for (let outer: CSSRule | null = rule; outer; outer = outer.parentRule) {
    if (outer instanceof CSSStyleRule) key += outer.selectorText;
    if (outer instanceof CSSConditionRule) key += outer.conditionText;
  }
  return key;
}

function collect(rules: Iterable<CSSRule>, twins: Twins): void {
  for (const rule of rules) {
    collect(rulesInside(rule), twins);
    if (!hasStyle(rule)) continue;
    const found = readDeclarations(rule.style.cssText).filter(({ property }) =>
      property.startsWith(TWIN),
    );
    for (const { property } of found) rule.style.removeProperty(property);
    const shorthands = found.map((twin) => ({
      ...twin,
      property: twin.property.slice(TWIN.length),
    }));
    if (found.length > 0) twins.set(keyOf(rule), shorthands);
  }
}

function parse(source: string, twins: Twins): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    source
      .replace(/\/\*[^]*?\*\/|@import\s(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;"'(])*;/g, '')
      .replace(WITH_VARIABLE, `$&;${TWIN}$1:$2`),
  );
  collect(sheet.cssRules, twins);
}

async function download(href: string): Promise<string> {
  try {
    return await (await fetch(href, { cache: 'force-cache' })).text();
  } catch {
    return '';
  }
}

/** The declarations with `var()` in a rule's source. A linked sheet answers only after `onLoad`. */
export function sourceOf(rule: StyledRule, onLoad: () => void): Declaration[] {
  const sheet = rule.parentStyleSheet;
  if (!sheet) return [];
  const twins: Twins = twinsBySheet.get(sheet) ?? new Map();
  if (!twinsBySheet.has(sheet)) {
    twinsBySheet.set(sheet, twins);
    if (sheet.href) {
      void download(sheet.href)
        .then((source) => parse(source, twins))
        .then(onLoad);
    } else parse(sheet.ownerNode?.textContent ?? '', twins);
  }
  return twins.get(keyOf(rule)) ?? [];
}

/** Puts back the shorthands that a block has lost, from the block as it was written. */
export function restore(block: Declaration[], written: () => Declaration[]): Declaration[] {
  const lost = new Set(block.filter(isLost).map(({ property }) => property));
  if (lost.size === 0) return block;
  const shorthands = written().filter(({ property }) =>
    longhandsOf(property).some((longhand) => lost.has(longhand)),
  );
  return [...shorthands, ...block].filter((declaration) => !isLost(declaration));
}
