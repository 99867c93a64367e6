import { TOKEN_CSS_ID } from './token-css.ts';

export function createElement(
  tag: string,
  style: object,
  ...children: (Node | string)[]
): HTMLElement {
  const created = document.createElement(tag);
  Object.assign(created.style, style);
  created.append(...children);
  return created;
}

/** The page's stylesheets. None under happy-dom, or jsdom before 29, which lack the classes that it takes to walk them. */
export const sheetsOfPage = (): CSSStyleSheet[] =>
  typeof CSSRuleList === 'undefined'
    ? []
    : [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])];

/** The rules of one of the project's stylesheets. Nothing for ours, or for one from another origin. */
export function rulesOfSheet(sheet: CSSStyleSheet | null): CSSRuleList | undefined {
  if (sheet?.ownerNode instanceof Element && sheet.ownerNode.id === TOKEN_CSS_ID) return undefined;
  try {
    return sheet?.cssRules;
  } catch {
    return undefined;
  }
}

export const rulesInside = (rule: CSSRule): CSSRule[] =>
  'cssRules' in rule && rule.cssRules instanceof CSSRuleList ? [...rule.cssRules] : [];
