import { kebab } from '../../../text/names.ts';
import type { ColorScheme } from '../../../tokens/model.ts';
import type { Mark } from './selectors.ts';

const AXIS_WORD = 'theme|mode|scheme|brand|density|contrast|palette|skin|appearance';
const AXIS_FIRST = new RegExp(`(?:^|-)(${AXIS_WORD})-(.+)$`);
const AXIS_LAST = new RegExp(`^(?:is-)?(.+?)-(${AXIS_WORD})$`);
const THEME_ATTRIBUTE = new RegExp(`(^|-)(${AXIS_WORD})(-|$)`);
const STATE_ATTRIBUTE =
  /^data-(state|slot|part|side|align|placement|position|orientation|variant|type|status|disabled|active|selected|open|loading|invalid|checked)$/;
const KNOWN_CLASSES: [axis: string, contexts: RegExp][] = [
  ['mode', /^(dark|light|dim|dimmed|night|day)$/],
  ['density', /^(compact|dense|comfortable|cozy|spacious)$/],
];

export interface Naming {
  axis: string;
  context: string;
  /** The name alone shows that it is a theme, as `dark` and `brand-moss` do. */
  namesTheme: boolean;
}

function nameClass(written: string): Naming {
  const name = kebab(written).replace(/-+/g, '-');
  const [, firstWord, rest] = AXIS_FIRST.exec(name) ?? [];
  const [, start, lastWord] = AXIS_LAST.exec(name) ?? [];
  const context = rest ?? start ?? name.replace(/^is-/, '');
  const known = KNOWN_CLASSES.find(([, contexts]) => contexts.test(context))?.[0];
  const axis = firstWord ?? known ?? lastWord;
  return axis
    ? { axis, context, namesTheme: true }
    : { axis: 'theme', context: written, namesTheme: false };
}

/** The axis and context that a class or attribute stands for, going by its name. */
export function nameMark({ attribute, value }: Mark): Naming {
  if (attribute === 'class') return nameClass(value ?? '');
  const axis = attribute.replace(/^data-/, '');
  // `[data-dark]` and `[data-dark=true]` are switches, which are named as classes are.
  if (!value || value === 'true') {
    const naming = nameClass(axis);
    return naming.namesTheme ? naming : { axis, context: value || 'on', namesTheme: false };
  }
  return { axis, context: value, namesTheme: THEME_ATTRIBUTE.test(axis) || !!schemeNamed(value) };
}

export function schemeNamed(context: string): ColorScheme | undefined {
  const name = context.toLowerCase();
  return name === 'dark' || name === 'light' ? name : undefined;
}

/** `[data-theme=auto]` leaves the choice to a media query, and is no context of its own. */
export function followsSystem(mark: Mark): boolean {
  return /^(auto|system)$/i.test(nameMark(mark).context);
}

/** Whether themes are ever written to this attribute. */
export function canHoldTheme({ attribute }: Mark): boolean {
  if (attribute.startsWith('data-')) return !STATE_ATTRIBUTE.test(attribute);
  return attribute === 'class' || THEME_ATTRIBUTE.test(attribute);
}

/** A class that stands in for `:root` round a whole app, as `.radix-themes` does. */
export function isWrapperName({ attribute, value = '' }: Mark): boolean {
  return attribute === 'class' && /(^|-)(themes|tokens)$|^theme$/.test(value);
}
