import { useLayoutEffect, useRef } from 'react';

/** By the docs container's classes, which change with its theme. */
const colors = new Map<string, string>();

function paragraphColor(docs: Element): string {
  const known = colors.get(docs.className);
  if (known) return known;
  const probe = docs.appendChild(document.createElement('p'));
  const { color } = getComputedStyle(probe);
  probe.remove();
  colors.set(docs.className, color);
  return color;
}

/**
 * Storybook's docs colour their paragraphs but not their container, so a block would inherit
 * black even on a dark page. The element given this ref takes the paragraphs' colour, unless it
 * is in a story or something around it has set a colour.
 */
export function useDocsTextColor() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    const parent = element?.parentElement;
    const docs = element?.closest('.sbdocs-content');
    if (!element || !parent || !docs || element.closest('.sb-story')) return undefined;
    const follow = () => {
      const unset = getComputedStyle(parent).color === getComputedStyle(docs).color;
      element.style.color = unset ? paragraphColor(docs) : '';
    };
    follow();
    const observer = new MutationObserver(follow);
    observer.observe(docs, { attributeFilter: ['class'] });
    // The theme's attributes are here, and a wrapper's colour may be a token.
    observer.observe(document.documentElement, { attributes: true });
    return () => observer.disconnect();
  }, []);
  return ref;
}
