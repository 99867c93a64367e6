import { rulesInside, rulesOfSheet } from '../dom.ts';
import { type Declaration, isCustom, readDeclarations } from './declarations.ts';
import { hasStyle, restore, sourceOf, type StyledRule } from './lost-shorthands.ts';
import { readTarget, type Target, unnest } from './selectors.ts';

export type Root = Document | ShadowRoot;

/** What the rules around a rule say about it. */
interface Setting {
  selectors: string[];
  /** Empty outside any layer. */
  layer: string;
  /** An at-rule of which a script cannot tell whether it applies. */
  condition?: string;
  /** Matches what lies beyond the limits of the `@scope` rules. */
  outside?: string;
}

export interface Rule extends Setting {
  targets: Target[];
  declarations: Declaration[];
}

export interface Styles {
  /** In the order of the cascade. */
  rules: Rule[];
  keyframes: Map<string, Declaration[]>;
  /** The custom properties that any rule sets or registers, whether it matches or not. */
  variables: Set<string>;
}

const targets = new WeakMap<CSSRule, { text: string; parsed: Target[] }>();
const blocks = new WeakMap<CSSRule, { text: string; parsed: Declaration[] }>();

/** A scan follows every change to the story, and nearly all rules are then as they were. */
function parsedOnce<Parsed>(
  cache: WeakMap<CSSRule, { text: string; parsed: Parsed }>,
  rule: CSSRule,
  text: string,
  parse: () => Parsed,
): Parsed {
  const known = cache.get(rule);
  if (known?.text === text) return known.parsed;
  const parsed = parse();
  cache.set(rule, { text, parsed });
  return parsed;
}

function rulesOf(sheet: CSSStyleSheet | null): Iterable<CSSRule> {
  if (!sheet || sheet.disabled || !applies(sheet.media)) return [];
  return rulesOfSheet(sheet) ?? [];
}

function applies({ mediaText }: MediaList): boolean {
  return mediaText === '' || matchMedia(mediaText).matches;
}

// By its members, since not every browser has the class.
function isScope(rule: CSSRule): rule is CSSScopeRule {
  return 'start' in rule && 'end' in rule;
}

function enterScope({ start, end }: CSSScopeRule, place: Setting): Setting {
  const roots = `:where(${unnest(start ?? ':has(> style)', place.selectors).join(', ')})`;
  const limits = end ? unnest(end, [roots]).flatMap((limit) => [limit, `${limit} *`]) : [];
  const outside = [place.outside ?? [], limits].flat().join(', ');
  return { ...place, selectors: [roots], outside };
}

/** Where the rules inside a rule stand, or nothing if they don't apply now. */
function enter(rule: CSSRule, place: Setting): Setting | undefined {
  if (rule instanceof CSSStyleRule) {
    return { ...place, selectors: unnest(rule.selectorText, place.selectors) };
  }
  if (rule instanceof CSSMediaRule) return applies(rule.media) ? place : undefined;
  if (rule instanceof CSSSupportsRule) return CSS.supports(rule.conditionText) ? place : undefined;
  if (rule instanceof CSSLayerBlockRule) return { ...place, layer: `${place.layer}.${rule.name}` };
  if (isScope(rule)) return enterScope(rule, place);
  if (rule instanceof CSSGroupingRule) {
    return { ...place, condition: /^@[\w-]+/.exec(rule.cssText)?.[0] };
  }
  return place;
}

/** Reads the sheets of a document or shadow root. `onLoad` says that a new reading will find more. */
export function readStyles(root: Root, onLoad: () => void): Styles {
  const styles: Styles = { rules: [], keyframes: new Map(), variables: new Set() };

  function declarationsOf(rule: StyledRule): Declaration[] {
    const text = rule.style.cssText;
    const block = parsedOnce(blocks, rule, text, () => readDeclarations(text));
    for (const { property } of block) if (isCustom(property)) styles.variables.add(property);
    return restore(block, () => sourceOf(rule, onLoad));
  }

  function visit(rule: CSSRule, outer: Setting): void {
    if (rule instanceof CSSImportRule) {
      const layer = rule.layerName === null ? outer.layer : `${outer.layer}.${rule.layerName}`;
      if (!applies(rule.media)) return;
      for (const inner of rulesOf(rule.styleSheet)) visit(inner, { ...outer, layer });
    } else if (rule instanceof CSSKeyframesRule) {
      styles.keyframes.set(rule.name, [...rule.cssRules].filter(hasStyle).flatMap(declarationsOf));
    } else if ('syntax' in rule && 'name' in rule) {
      styles.variables.add(String(rule.name));
    } else {
      const place = enter(rule, outer);
      if (place) visitBody(rule, place);
    }
  }

  function visitBody(rule: CSSRule, place: Setting): void {
    const { selectors } = place;
    if (hasStyle(rule) && selectors.length > 0) {
      styles.rules.push({
        ...place,
        targets: parsedOnce(targets, rule, selectors.join(), () => selectors.map(readTarget)),
        declarations: declarationsOf(rule),
      });
    }
    for (const inner of rulesInside(rule)) visit(inner, place);
  }

  for (const sheet of [...root.styleSheets, ...root.adoptedStyleSheets]) {
    for (const rule of rulesOf(sheet)) visit(rule, { selectors: [], layer: '' });
  }
  return styles;
}
