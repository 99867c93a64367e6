// `.dark .card` matches inside a light story too, while the page around it is dark. CSS has no way to
// hide an ancestor, so while a story has a theme of its own, such rules get a narrower selector.
import { getAmbient, subscribeToAmbient } from '../../../runtime/internal.ts';
import type { TokenSystem } from '../../../tokens/model.ts';
import { queriedScheme, STORY_ATTRIBUTE } from '../../../tokens/themes.ts';
import { rulesInside, rulesOfSheet, sheetsOfPage } from '../dom.ts';
import { unnest } from '../inspect/selectors.ts';
import { createNotice } from '../notice.ts';
import type { Page } from '../page.ts';
import { DARK_UTILITY, darkVariantLine, followsPageAlone } from './dark-variant.ts';
import { guardSelector, OWN_THEME, ThemeMarks } from './guard-selector.ts';
import { repeatOnStories } from './root-variables.ts';

/** The selectors as the project wrote them, for the rules that have been changed. */
const written = new WeakMap<CSSRule, string>();

/** Guards the rules of a page's sheets against the marks of one system, each rule once. */
class SheetGuard {
  /** The sheets in which the `dark:` variant is one that a story cannot switch. */
  readonly unswitchable = new WeakSet<CSSStyleSheet>();
  private readonly marks: ThemeMarks;
  private readonly lengths = new WeakMap<CSSStyleSheet, number>();
  private readonly seen = new WeakSet<CSSRule>();

  constructor(readonly system: TokenSystem) {
    this.marks = new ThemeMarks(system);
  }

  /** CSS-in-JS adds to a sheet, and a hot update replaces it. */
  guard(sheet: CSSStyleSheet | null, owner = sheet): void {
    const rules = rulesOfSheet(sheet);
    if (!sheet || !owner || !rules || this.lengths.get(sheet) === rules.length) return;
    this.lengths.set(sheet, rules.length);
    for (const rule of rules) {
      if (rule instanceof CSSImportRule) this.guard(rule.styleSheet, owner);
      else if (!this.seen.has(rule)) this.visit(rule, [], owner);
      this.seen.add(rule);
    }
  }

  private visit(rule: CSSRule, parents: string[], owner: CSSStyleSheet): void {
    const { marks } = this;
    const inner = rulesInside(rule);
    let selectors = parents;
    if (rule instanceof CSSStyleRule) {
      const list = written.get(rule) ?? rule.selectorText;
      if (parents.length === 0) repeatOnStories(rule, list, queriedScheme(this.system).variables);
      const text = list + parents.join();
      const isMarked = marks.names.some((name) => text.includes(name));
      if (inner.length === 0 && !isMarked && !text.includes('.dark')) return;
      selectors = unnest(list, parents);
      const guarded = isMarked ? guardSelector(list, parents, marks) : list;
      if (guarded !== list) {
        written.set(rule, list);
        rule.selectorText = guarded;
      }
    }
    if (inner.length === 0 && selectors.some((one) => followsPageAlone(one, marks)))
      this.unswitchable.add(owner);
    for (const child of inner) this.visit(child, selectors, owner);
  }
}

const TITLE = 'Tailwind’s dark: utilities cannot follow a story’s own theme.';
const REMEDY = 'Put this line in your Tailwind stylesheet, in place of any other dark variant.';

/** Keeps the page's theme out of the stories that have their own, or says why it cannot. */
export function containThemes(page: Page): void {
  const showNotice = createNotice(TITLE);
  let guard: SheetGuard | undefined;
  let shown: string | undefined;

  /** Guards the sheets, and gives the line that the project must change, if any. */
  function guardSheets(): string | undefined {
    const { system } = getAmbient();
    if (!system || !document.querySelector(OWN_THEME)) return undefined;
    if (guard?.system.axes !== system.axes) guard = new SheetGuard(system);
    const sheets = sheetsOfPage();
    for (const sheet of sheets) guard.guard(sheet);
    const isBroken = sheets.some((sheet) => guard?.unswitchable.has(sheet));
    return isBroken && document.querySelector(`${OWN_THEME} ${DARK_UTILITY}`)
      ? darkVariantLine(system)
      : undefined;
  }

  function check(): void {
    const line = guardSheets();
    if (line === shown) return;
    shown = line;
    showNotice(line ? [{ code: line, text: REMEDY }] : []);
    if (line) page.advise(`${TITLE} ${REMEDY} ${line}`);
  }

  // An observer runs before the browser paints, so nothing shows in the wrong theme first.
  new MutationObserver(check).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: [STORY_ATTRIBUTE],
  });
  document.addEventListener('load', check, { capture: true });
  subscribeToAmbient(check);
}
