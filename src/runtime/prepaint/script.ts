import { checkChoices, DEFAULT_KEY, planOf, validChoices } from '../store/plan.ts';
import type { ThemeChoices, ThemeStoreOptions } from '../store/types.ts';
import {
  decide,
  isHistoryVisit,
  marksOf,
  paint,
  type Plan,
  readCookie,
  readForced,
  readStored,
} from './first-paint.ts';
import { literal } from './script-literal.ts';

const RESOLVED = 'Object.fromEntries(d.map(a=>[a.name,a.resolved]))';

/** Without the indentation that a server's unminified code has. Line breaks may end comments, and stay. */
const textOf = (shared: (...values: never[]) => unknown) => String(shared).replace(/\n\s+/g, '\n');

export interface ThemeScriptOptions extends ThemeStoreOptions {
  /** The choices of a controlled `ThemeProvider`. As there, nothing is stored unless `storage` is given. */
  value?: ThemeChoices | null;
}

function storedText({
  value,
  storage = value ? 'memory' : 'local',
  storageKey = DEFAULT_KEY,
}: ThemeScriptOptions): string {
  const key = literal(storageKey);
  if (storage === 'cookie') return `(${textOf(readCookie)})(document.cookie,${key})`;
  if (storage === 'memory') return 'null';
  // The store copies an async adapter's answer to local storage.
  return `${storage === 'session' ? 'session' : 'local'}Storage.getItem(${key})`;
}

/** An expression for the layers of choices, given the plan `p` and the stored text `s`. */
function layersText(plan: Plan, { value, initial }: ThemeScriptOptions): string {
  const held = value ? `${literal(validChoices(plan.axes, value))},` : '';
  const stored = `(${textOf(readStored)})(p.axes,s)`;
  if (!initial) return `[${held}${stored}]`;
  return `(s=${stored},[${held}(${textOf(isHistoryVisit)})()?s:{},${literal(initial)},s])`;
}

/**
 * The text of an inline script that puts the theme on `<html>` before the first paint. Give it the
 * store's options.
 *
 * @example
 * `<script nonce="${nonce}">${themeScript(options)}</script>`
 */
export function themeScript(options: ThemeScriptOptions = {}): string {
  const { tokens, themeColor } = options;
  const plan = planOf(options);
  const forced = literal(checkChoices(plan.axes, options.forced));
  return [
    // `l` is what the page forced when the theme was last painted.
    `(function(p,l,o){function r(){var s,d,f={};try{f=(${textOf(readForced)})(document)}catch(e){}`,
    `if(l===(l=JSON.stringify(f)))return;try{s=${storedText(options)}}catch(e){}`,
    `d=(${textOf(decide)})(p.axes,[f,${forced}],${layersText(plan, options)},q=>self.matchMedia?.(q).matches);`,
    `(${textOf(paint)})(p,(${textOf(marksOf)})(p,d),document.documentElement);`,
    tokens && themeColor ? tokens.colorScript(themeColor, RESOLVED) : '',
    // The element that forces a page may come later in its HTML.
    `}r();if(document.readyState=="loading"){o=new MutationObserver(r);o.observe(document,{childList:!0,subtree:!0});`,
    `document.addEventListener("readystatechange",()=>{o.disconnect();r()},{once:!0})}`,
    `})(${literal(plan)})`,
  ].join('');
}
