import { isJsonObject } from '../../data/json.ts';
import { matchName } from '../../text/names.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { Axis, Theme, TokenData } from '../../tokens/model.ts';
import {
  choicesOf,
  resolveChoices,
  completeTheme,
  contextOf,
  encodeName,
  parseThemeId,
  themeId,
} from '../../tokens/themes.ts';
import { AXES_GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY, GLOBAL_KEY } from './ids.ts';

export const OUR_GLOBALS = [AXES_GLOBAL_KEY, GLOBAL_KEY, COLOR_FORMAT_GLOBAL_KEY];

export type Globals = Readonly<Record<string, unknown>>;
export type Themes = Pick<TokenData, 'axes' | 'presets'>;

/** The choices that could be read, and a sentence for each that could not. */
export interface Reading {
  choices: Theme;
  problems: string[];
}

/** Finds a name as people write it or as the URL holds it, where `100` becomes a number. */
function findName(names: readonly string[], wanted: unknown): string | undefined {
  if (typeof wanted !== 'string' && typeof wanted !== 'number') return undefined;
  return names.find((name) => encodeName(name) === wanted) ?? matchName(names, `${wanted}`);
}

/** Reads a record of axis → choice. `source` names it in messages. */
export function readAxes(axes: readonly Axis[], value: unknown, source: string): Reading {
  if (value === undefined || value === null) return { choices: {}, problems: [] };
  if (!isJsonObject(value)) {
    return { choices: {}, problems: [`${source} must be an object with a context per axis.`] };
  }
  const names = axes.map((axis) => axis.name);
  const entries: [string, string][] = [];
  const problems: string[] = [];
  for (const [key, wanted] of Object.entries(value)) {
    if (wanted === undefined) continue;
    const axis = axes.find(({ name }) => name === findName(names, key));
    const choice = axis && findName(choicesOf(axis), wanted);
    if (!axis) {
      const valid = `The axes are: ${names.join(', ') || 'none'}.`;
      problems.push(`${source} names an unknown axis "${key}". ${valid}${didYouMean(key, names)}`);
    } else if (choice === undefined) {
      const hint = typeof wanted === 'string' ? didYouMean(wanted, axis.contexts) : '';
      const valid = `Its choices are: ${choicesOf(axis).join(', ')}.${hint}`;
      problems.push(`${source} sets "${axis.name}" to ${JSON.stringify(wanted)}. ${valid}`);
    } else {
      entries.push([axis.name, choice]);
    }
  }
  return { choices: Object.fromEntries(entries), problems };
}

/** Reads a composed id or the name of a preset. */
export function readTheme({ axes, presets }: Themes, value: unknown, source: string): Reading {
  if (value === undefined || value === null || value === '') return { choices: {}, problems: [] };
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const names = presets.map((preset) => preset.name);
  const preset = presets.find(({ name }) => name === findName(names, text));
  const identified = parseThemeId(axes, text) ?? parseThemeId(axes, encodeName(text));
  // The toolbar writes ids, so a preset "Dark" must not capture the id "dark".
  const named = preset && (preset.name === text || !identified);
  const choices = named ? completeTheme(axes, preset.axes) : identified;
  if (choices) return { choices, problems: [] };
  const valid = `An id has a context for each axis, as in "${themeId(axes, {})}".`;
  const listed = names.length > 0 ? ` The presets are: ${names.join(', ')}.` : '';
  const problem = `${source} is "${text}", which is neither a theme’s id nor a preset.`;
  return { choices: {}, problems: [`${problem} ${valid}${listed}${didYouMean(text, names)}`] };
}

/** Later readings win. */
export function mergeReadings(...readings: Reading[]): Reading {
  return {
    choices: Object.fromEntries(readings.flatMap(({ choices }) => Object.entries(choices))),
    problems: readings.flatMap(({ problems }) => problems),
  };
}

/** The choices that some globals make. They have no say over a hidden axis. */
export function readGlobals(themes: Themes, globals: Globals = {}): Reading {
  const { choices, problems } = mergeReadings(
    readTheme(themes, globals[GLOBAL_KEY], `The global ${GLOBAL_KEY}`),
    readAxes(themes.axes, globals[AXES_GLOBAL_KEY], `The global ${AXES_GLOBAL_KEY}`),
  );
  const hidden = themes.axes.filter((axis) => axis.hidden).map((axis) => axis.name);
  const open = Object.entries(choices).filter(([name]) => !hidden.includes(name));
  return { choices: Object.fromEntries(open), problems };
}

/** The globals for some choices, in the few characters that survive Storybook's URL. */
export function writeGlobals(axes: readonly Axis[], choices: Theme, system: Theme): Globals {
  const entries = axes
    .filter((axis) => !axis.hidden)
    .map((axis) => [encodeName(axis.name), encodeName(contextOf(axis, choices))]);
  return {
    [AXES_GLOBAL_KEY]: Object.fromEntries(entries),
    [GLOBAL_KEY]: themeId(axes, resolveChoices(axes, choices, system)),
  };
}
