import { splitTopLevel, unescapeIdent } from '../../../text/css-scanner.ts';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

const IMPORTANT = /\s*!\s*important$/i;

export const isCustom = (property: string) => property.startsWith('--');

/** From text, since the longhands of a shorthand that holds `var()` have no value to read. */
export function readDeclarations(cssText: string): Declaration[] {
  return splitTopLevel(cssText, ';').flatMap((text) => {
    const [, name, rest = ''] = /^((?:\\[^]|[^:\\])+?)\s*:\s*([^]*)$/.exec(text) ?? [];
    if (!name) return [];
    const property = isCustom(name) ? unescapeIdent(name) : name.toLowerCase();
    return { property, value: rest.replace(IMPORTANT, ''), important: IMPORTANT.test(rest) };
  });
}

/** What is left of `font: var(--x); font-weight: 600`: longhands without a value. */
export function isLost({ property, value }: Declaration): boolean {
  return value === '' && !isCustom(property);
}

const longhands = new Map<string, string[]>();

export function longhandsOf(property: string): string[] {
  if (isCustom(property)) return [property];
  let found = longhands.get(property);
  if (!found) {
    const { style } = document.createElement('div');
    style.setProperty(property, 'initial');
    found = style.length > 0 ? [...style] : [property];
    longhands.set(property, found);
  }
  return found;
}
