// What the store and the inline script both run. `themeScript` sends these functions as text, so
// each may use only its arguments and globals. Spreads, loops, `typeof` and named inner functions
// are avoided too: an app's compiler may turn those into calls to helpers outside the function.
import type { ColorScheme, Theme } from '../../tokens/model.ts';

/** An HTML, SVG or MathML element. */
export type ThemeTarget = Element & ElementCSSInlineStyle;

interface PlannedContext {
  name: string;
  /** What its attributes hold; without one they are removed. */
  value?: string;
  classes: string[];
  /** Its part of the composed id. */
  id: string;
  /** The scheme as configured, which comes before any axis's inferred `scheme`. */
  stated?: ColorScheme;
  scheme?: ColorScheme;
}

export interface PlannedAxis {
  name: string;
  /** The choice until the user makes one. */
  start: string;
  default: string;
  choices: string[];
  /** Context and media query, for an axis that offers "system". */
  queries?: [string, string][];
  attributes: string[];
  contexts: PlannedContext[];
}

/** The options, worked out into plain JSON. */
export interface Plan {
  axes: PlannedAxis[];
  /** The attribute for the composed id. */
  id?: string;
  /** Whether `color-scheme` is written. */
  scheme: boolean;
}

export interface Decision {
  name: string;
  selected: string;
  resolved: string;
  system?: string;
  forced?: string;
}

/** What a theme puts on an element. */
export interface Marks {
  /** Every attribute of the plan, with no value where it must be absent. */
  attributes: Record<string, string | undefined>;
  classes: string[];
  scheme?: ColorScheme;
}

export function readCookie(header: string, key: string): string | undefined {
  const start = `${encodeURIComponent(key)}=`;
  const pair = header.split(/; */).find((candidate) => candidate.startsWith(start));
  try {
    return pair && decodeURIComponent(pair.slice(start.length));
  } catch {
    return undefined;
  }
}

/** Whether the user came by Back or Forward. The page may then be an old one from the browser's cache. */
export function isHistoryVisit(): boolean {
  // oxlint-disable-next-line typescript/no-deprecated -- every browser has it, and its successor is longer
  return globalThis.performance?.navigation?.type === 2;
}

/** The name of the `<meta>` that forces a page's theme. `readForced` must spell it out. */
export const FORCED_META = 'tokenscope-forced';

/** What the page's `<meta name="tokenscope-forced" content="mode=dark">` elements force. The last one wins. */
export function readForced(page: Document): Theme {
  return Object.fromEntries(
    new URLSearchParams(
      Array.from(
        page.querySelectorAll<HTMLMetaElement>('[name=tokenscope-forced]'),
        (meta) => meta.content,
      ).join('&'),
    ),
  );
}

/** The choices in a stored text, unchecked. A bare name goes to the first axis that offers it. */
export function readStored(axes: PlannedAxis[], text: string | null | undefined): Theme {
  try {
    const stored = JSON.parse(`${text}`);
    if (stored.v === 1 && Object(stored.axes) === stored.axes) return stored.axes;
  } catch {
    // Not JSON, so at best a bare name.
  }
  return Object.fromEntries(
    axes
      .flatMap((axis) =>
        axis.choices
          .filter((choice) => choice === text || `"${choice}"` === text)
          .map((choice) => [axis.name, choice]),
      )
      .slice(0, 1),
  );
}

/** The first valid one of `forced`, then of `choices`, then what the axis starts at. */
export function decide(
  axes: PlannedAxis[],
  forced: Partial<Theme>[],
  choices: Partial<Theme>[],
  matches: (query: string) => boolean | undefined,
): Decision[] {
  return axes.map((axis) => {
    const system =
      axis.queries && (axis.queries.find((entry) => matches(entry[1]))?.[0] ?? axis.default);
    const picks = [forced, choices].map((layers) =>
      layers
        .map((layer) => layer[axis.name])
        .find((choice) => axis.choices.includes(choice as string)),
    );
    const selected = picks[1] ?? axis.start;
    const shown = picks[0] ?? selected;
    const resolved = (shown === 'system' && system) || shown;
    return { name: axis.name, selected, resolved, system, forced: picks[0] };
  });
}

/** The marks of the decided theme. With no decisions, those of no theme. */
export function marksOf(plan: Plan, decisions?: Decision[]): Marks {
  const shown = plan.axes.map((axis, index) =>
    axis.contexts.find((context) => context.name === decisions?.[index]?.resolved),
  );
  const attributes: Marks['attributes'] = Object.fromEntries(
    plan.axes.flatMap((axis, index) => axis.attributes.map((name) => [name, shown[index]?.value])),
  );
  if (plan.id)
    attributes[plan.id] = decisions && (shown.map((context) => context?.id).join('-') || 'default');
  return {
    attributes,
    classes: shown.flatMap((context) => context?.classes ?? []),
    scheme: (shown.find((context) => context?.stated) ?? shown.find((context) => context?.scheme))
      ?.scheme,
  };
}

/** Writes a theme's marks, and removes those of all others. */
export function paint(plan: Plan, marks: Marks, target: ThemeTarget): void {
  Object.entries(marks.attributes).forEach(([name, value]) => {
    if (value === undefined) target.removeAttribute(name);
    // An equal value is left alone: writing it would wake every MutationObserver.
    else if (target.getAttribute(name) !== value) target.setAttribute(name, value);
  });
  plan.axes
    .flatMap((axis) => axis.contexts.flatMap((context) => context.classes))
    .forEach((name) => target.classList.toggle(name, marks.classes.includes(name)));
  if (plan.scheme) target.style.colorScheme = marks.scheme ?? '';
}

/** Sets every `<meta name="theme-color">`, adding one if need be. Returns the way back. */
export function paintThemeColor(page: Document, color: string): () => void {
  const found = Array.from(page.querySelectorAll<HTMLMetaElement>('meta[name="theme-color"]'));
  const metas = found.length ? found : [page.head.appendChild(page.createElement('meta'))];
  const before = metas.map((meta) => meta.content);
  metas.forEach((meta) => Object.assign(meta, { name: 'theme-color', content: color }));
  return () =>
    metas.forEach((meta, index) => {
      if (found.length) meta.content = before[index] ?? '';
      else meta.remove();
    });
}
