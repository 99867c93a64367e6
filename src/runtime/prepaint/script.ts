import { checkChoices, DEFAULT_KEY, planOf } from '../store/plan.ts';
import type { ThemeStoreOptions } from '../store/types.ts';
import { decide, marksOf, paint, readCookie, readStored } from './first-paint.ts';
import { literal } from './script-literal.ts';

const RESOLVED = 'Object.fromEntries(d.map(a=>[a.name,a.resolved]))';

/** Without the indentation that a server's unminified code has. Line breaks may end comments, and stay. */
const textOf = (shared: (...values: never[]) => unknown) => String(shared).replace(/\n\s+/g, '\n');

function storedText({ storage = 'local', storageKey = DEFAULT_KEY }: ThemeStoreOptions): string {
  const key = literal(storageKey);
  if (storage === 'cookie') return `(${textOf(readCookie)})(document.cookie,${key})`;
  if (storage === 'local' || storage === 'session') return `${storage}Storage.getItem(${key})`;
  return 'null';
}

/**
 * The text of an inline script that puts the theme on `<html>` before the first paint. Give it the
 * store's options. It cannot read a storage adapter: pass that choice as `initial`.
 *
 * @example
 * `<script nonce="${nonce}">${themeScript(options)}</script>`
 */
export function themeScript(options: ThemeStoreOptions = {}): string {
  const { tokens, themeColor, initial = {} } = options;
  const plan = planOf(options);
  const forced = literal(checkChoices(plan, options.forced));
  const choices = `[${literal(initial)},(${textOf(readStored)})(p.axes,s)]`;
  return [
    `(function(p,s,d){try{s=${storedText(options)}}catch(e){}`,
    `d=(${textOf(decide)})(p.axes,${forced},${choices},q=>self.matchMedia?.(q).matches);`,
    `(${textOf(paint)})(p,(${textOf(marksOf)})(p,d),document.documentElement);`,
    tokens && themeColor ? tokens.colorScript(themeColor, RESOLVED) : '',
    `})(${literal(plan)})`,
  ].join('');
}
