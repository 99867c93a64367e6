// No script can set `prefers-color-scheme`. Where a stylesheet has a theme under that query alone, the
// page's queries are rewritten, so that it looks as it does in a browser that prefers that scheme.
import { getAmbient, subscribeToAmbient } from '../../runtime/internal.ts';
import type { ColorScheme } from '../../tokens/model.ts';
import { contextOf, queriedScheme, schemeOfContext } from '../../tokens/themes.ts';
import { rulesInside, rulesOfSheet, sheetsOfPage } from './dom.ts';
import type { Page } from './page.ts';

const QUERY = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;
const [ALWAYS, NEVER] = ['(width >= 0px)', '(width < 0px)'];

/** The queries that have been changed, as the project wrote them. */
const written = new WeakMap<MediaList, string>();
const found = new WeakMap<CSSRule, MediaList[]>();

const asksForScheme = (media: MediaList) =>
  written.has(media) || media.mediaText.includes('prefers-color-scheme');

function queriesInRule(rule: CSSRule): MediaList[] {
  // An imported sheet loads later, so what it holds is not remembered.
  if (rule instanceof CSSImportRule)
    return [...[rule.media].filter(asksForScheme), ...queriesInRules(rule.styleSheet)];
  const queries = found.get(rule) ?? [
    ...(rule instanceof CSSMediaRule && asksForScheme(rule.media) ? [rule.media] : []),
    ...rulesInside(rule).flatMap(queriesInRule),
  ];
  found.set(rule, queries);
  return queries;
}

const queriesInRules = (sheet: CSSStyleSheet | null) =>
  [...(rulesOfSheet(sheet) ?? [])].flatMap(queriesInRule);

/** Without a scheme, the query is the browser's to answer again. */
function answer(media: MediaList, scheme: ColorScheme | undefined): void {
  const query = written.get(media) ?? media.mediaText;
  written.set(media, query);
  const text = scheme
    ? query.replace(QUERY, (_all, asked: string) =>
        asked.toLowerCase() === scheme ? ALWAYS : NEVER,
      )
    : query;
  if (media.mediaText !== text) media.mediaText = text;
}

export function answerSchemeQueries(page: Page): void {
  let last: { scheme?: ColorScheme; sheets: CSSStyleSheet[]; lengths: string } | undefined;

  function follow({ type }: { type?: string } = {}): void {
    const { system, theme } = getAmbient();
    const axis = system && !page.isDisabled() ? queriedScheme(system).axis : undefined;
    const scheme = axis && schemeOfContext(axis, contextOf(axis, theme));
    if (!scheme && !last?.scheme) return;
    const sheets = sheetsOfPage();
    // CSS-in-JS adds to a sheet, and a hot update replaces it.
    const lengths = sheets.map((sheet) => rulesOfSheet(sheet)?.length).join();
    const isSame =
      last?.scheme === scheme &&
      last?.lengths === lengths &&
      sheets.every((sheet, index) => sheet === last?.sheets[index]);
    if (isSame && type !== 'load') return;
    last = { scheme, sheets, lengths };
    for (const sheet of sheets)
      for (const media of [...[sheet.media].filter(asksForScheme), ...queriesInRules(sheet)])
        answer(media, scheme);
  }

  // An observer runs before the browser paints, so nothing shows in the wrong scheme first.
  new MutationObserver(() => follow()).observe(document, { subtree: true, childList: true });
  document.addEventListener('load', follow, { capture: true });
  subscribeToAmbient(() => follow());
  follow();
}
