import { useLayoutEffect, useRef } from 'react';

interface DocsType {
  color: string;
  text: string;
  code: string;
}

/** By the docs container's classes, which change with its theme. */
const known = new Map<string, DocsType>();

function docsType(docs: Element): DocsType {
  const kept = known.get(docs.className);
  if (kept) return kept;
  const paragraph = docs.appendChild(document.createElement('p'));
  const code = getComputedStyle(paragraph.appendChild(document.createElement('code'))).fontFamily;
  const { color, fontFamily: text } = getComputedStyle(paragraph);
  paragraph.remove();
  known.set(docs.className, { color, text, code });
  return { color, text, code };
}

/** What a browser gives a page that names no font. */
const NO_FONT = /^"?(Times( New Roman)?|(-webkit-standard|serif))"?$/;

/**
 * Storybook's docs style their paragraphs but not their container, so a block would inherit black
 * Times even on a dark page. The element given this ref takes the paragraphs' colour and fonts,
 * unless it is in a story or something around it has set its own.
 */
export function usePageType() {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    const parent = element?.parentElement;
    if (!element || !parent) return undefined;
    const docs = element.closest('.sbdocs-content');
    if (!docs || element.closest('.sb-story')) {
      if (NO_FONT.test(getComputedStyle(parent).fontFamily))
        element.style.fontFamily = 'system-ui, sans-serif';
      return undefined;
    }
    const follow = () => {
      const [around, page] = [getComputedStyle(parent), getComputedStyle(docs)];
      const { color, text, code } = docsType(docs);
      const [isUncolored, hasNoFont] = [
        around.color === page.color,
        around.fontFamily === page.fontFamily,
      ];
      element.style.color = isUncolored ? color : '';
      element.style.fontFamily = hasNoFont ? text : '';
      if (code !== 'monospace') element.style.setProperty('--tks-mono', code);
    };
    follow();
    // Once before the next paint: reading a style at each change would have it computed each time.
    let frame = 0;
    const observer = new MutationObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(follow);
    });
    observer.observe(docs, { attributeFilter: ['class'] });
    // The theme's attributes are here, and a wrapper's colour may be a token.
    observer.observe(document.documentElement, { attributes: true });
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, []);
  return ref;
}
