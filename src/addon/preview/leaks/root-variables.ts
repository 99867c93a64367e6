// A story with a theme of its own stands for a page in that theme. So it needs what the project's
// CSS declares on the root as well: an app's overrides of its tokens, and what it derives from them.
import { splitTopLevel } from '../../../text/css-scanner.ts';
import { OWN_THEME, replaceMark } from './guard-selector.ts';

const repeated = new WeakSet<CSSRule>();

/** The selectors that match such a story as `selectors` match the root, with the same specificity. */
function forStories(selectors: string): string[] {
  return splitTopLevel(selectors, ',').flatMap((selector) => {
    if (/[\s>+~]/.test(selector.replaceAll(', ', ','))) return [];
    const story = replaceMark(
      replaceMark(selector, ':root', OWN_THEME),
      'html',
      `:is(html, :where(${OWN_THEME}))`,
    );
    return story === selector ? [] : story;
  });
}

/**
 * Declares a root rule's variables on those stories too. As a nested rule, it keeps every other rule's
 * index. The `queried` ones are left out, as a media query gives them the scheme of the whole page.
 */
export function repeatOnStories(
  rule: CSSStyleRule,
  selectors: string,
  queried: ReadonlySet<string>,
): void {
  if (repeated.has(rule) || !/:root|html/.test(selectors) || !rule.insertRule) return;
  repeated.add(rule);
  const stories = forStories(selectors);
  if (stories.length === 0) return;
  const [root, body] = [
    getComputedStyle(document.documentElement),
    getComputedStyle(document.body),
  ];
  // What `body` sets again hides the root's value from the whole page.
  const variables = [...rule.style].filter(
    (name) =>
      name.startsWith('--') &&
      !queried.has(name) &&
      root.getPropertyValue(name) === body.getPropertyValue(name),
  );
  if (variables.length === 0) return;
  // With an `&` in it, a nested selector need not match below its parent.
  rule.insertRule(`${stories.map((story) => `${story}:where(&, :not(&))`).join(', ')} {}`);
  const [copy] = rule.cssRules;
  if (!(copy instanceof CSSStyleRule)) return;
  repeated.add(copy);
  for (const name of variables)
    copy.style.setProperty(
      name,
      rule.style.getPropertyValue(name) || ' ',
      rule.style.getPropertyPriority(name),
    );
}
