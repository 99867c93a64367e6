// What the name of a context says about it.
import { cachedByName } from '../../data/collections.ts';
import { kebab } from '../../text/names.ts';

/** `darkHighContrast`, `_dark` and `Dark (HC)` as lower-case words. */
export function wordsOf(name: string): string[] {
  return kebab(name).split(/[-_]+/).filter(Boolean);
}

/** The same text for all spellings of one name, such as `dark` and `Dark Mode`. */
export const looseName = cachedByName((name) =>
  wordsOf(name)
    .join(' ')
    .replace(/ (mode|theme)$/, '')
    .replaceAll(' ', ''),
);

/** Words that make a variant of light or dark. */
export const VARIANT_WORD =
  /^(dim|dimmed|high|low|medium|contrast|hc|highcontrast|colou?rblind|tritanopia|protanopia|deuteranopia|amoled|oled)$/;

const FAMILIES: [axis: string, words: RegExp][] = [
  ['mode', /\b(light|dark(er|est)?|dim|dimmed|night|day|sepia|hc|(high|low) ?contrast)\b/],
  ['density', /\b(compact|dense|condensed|comfortable|cozy|spacious|relaxed)\b/],
  ['viewport', /\b(desktop|mobile|tablet|phone)\b/],
  ['platform', /\b(ios|android|web|macos|windows)\b/],
];

/** The axis that a context of this name is usually on, if the name is a usual one. */
export function usualAxisOf(name: string): string | undefined {
  const text = wordsOf(name).join(' ');
  return FAMILIES.find(([, words]) => words.test(text))?.[0];
}

/** A name for "no mode in particular". */
export const isNeutral = (name: string): boolean =>
  /^[_$@]?(default|base|initial|\.)?$/i.test(name);

const DEFAULTS = [
  /^(default|light|base)$/,
  /^(normal|regular|standard|comfortable|desktop|day|web|medium)$/,
];

/** The context whose name says that it is the default, if any does. */
export function usualDefault(contexts: readonly string[]): string | undefined {
  return DEFAULTS.map((names) => contexts.find((name) => names.test(looseName(name)))).find(
    Boolean,
  );
}

/** `dark-dimmed` falls back on `dark`: on the longest other name that its own starts or ends with. */
export function fallbacksByName(contexts: readonly string[]): Record<string, string> {
  const all = contexts.map((name) => ({ name, text: wordsOf(name).join(' ') }));
  const pairs = all.flatMap(({ name, text }) => {
    const within = all.filter(
      (other) => text.startsWith(`${other.text} `) || text.endsWith(` ${other.text}`),
    );
    // Between "dark" and "high contrast", the scheme matters more.
    const rank = (other: { text: string }) =>
      Number(/\b(light|dark)\b/.test(other.text)) * 100 + other.text.length;
    const [parent] = within.sort((a, b) => rank(b) - rank(a));
    return parent ? [[name, parent.name]] : [];
  });
  return Object.fromEntries(pairs);
}
