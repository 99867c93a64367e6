import type { Locator } from '@playwright/test';

/** `element property: value` for every standard property of an element and all inside it, pseudo-elements too. */
export function computedStyles(root: Locator): Promise<string[]> {
  return root.evaluate((top) => {
    for (const animation of document.getAnimations()) animation.finish();
    return [top, ...top.querySelectorAll('*')].flatMap((element, index) =>
      ['', '::before', '::after'].flatMap((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        if (pseudo && style.content === 'none') return [];
        return [...style]
          .filter((name) => !name.startsWith('--'))
          .map(
            (name) =>
              `${index} ${element.localName}${pseudo} ${name}: ${style.getPropertyValue(name)}`,
          );
      }),
    );
  });
}

/** The first few lines of `actual` that `expected` does not have. */
export function differences(actual: string[], expected: string[]): string[] {
  const known = new Set(expected);
  return actual.filter((line) => !known.has(line)).slice(0, 10);
}
