import { type ColorFormat, isColorFormat } from '../../color/format.ts';
import { isJsonObject } from '../../data/json.ts';
import type { Ambient } from '../../runtime/internal.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import { completeTheme, readMatrixAxes, startOf } from '../../tokens/themes.ts';
import {
  type Globals,
  mergeReadings,
  readAxes,
  readGlobals,
  type Reading,
  readTheme,
  type Themes,
} from '../protocol/globals.ts';
import { COLOR_FORMAT_GLOBAL_KEY, PARAM_KEY } from '../protocol/ids.ts';

/** All that has a say in the theme. A story's context is one; a docs page has only globals. */
export interface Inputs {
  globals?: Globals;
  initialGlobals?: Globals;
  userGlobals?: Globals;
  storyGlobals?: Globals;
  parameters?: Readonly<Record<string, unknown>>;
}

export interface Selection {
  /** The toolbar's choice for every axis. */
  selected: Theme;
  /** The choices that the story makes in their place. */
  pinned: Theme;
  /** The axes along which the story is repeated, if any. */
  matrix: Axis[];
  disabled: boolean;
  colorFormat: ColorFormat;
  colorFormatPinned: boolean;
  /** Mistakes in the story's parameter. */
  errors: string[];
  /** Mistakes in globals, which may come from an old link and so only fall back. */
  warnings: string[];
}

const SOURCE = `parameters.${PARAM_KEY}`;
const OPTIONS = ['axes', 'theme', 'matrix', 'disable', 'previews'];

function readParameter(themes: Themes, parameter: unknown = {}): Reading {
  if (!isJsonObject(parameter)) {
    const problem = `${SOURCE} must be an object with any of: ${OPTIONS.join(', ')}.`;
    return { choices: {}, problems: [problem] };
  }
  const unknown = Object.keys(parameter)
    .filter((key) => !OPTIONS.includes(key))
    .map(
      (key) => `${SOURCE} takes ${OPTIONS.join(', ')}, not "${key}".${didYouMean(key, OPTIONS)}`,
    );
  const pins = parameter.axes ?? parameter.theme;
  return mergeReadings(
    { choices: pins ? completeTheme(themes.axes) : {}, problems: unknown },
    readTheme(themes, parameter.theme, `${SOURCE}.theme`),
    readAxes(themes.axes, parameter.axes, `${SOURCE}.axes`),
  );
}

/** Unlike an app, the toolbar starts at "system" only where the config says so. */
function startingChoices(axes: readonly Axis[]): Theme {
  return Object.fromEntries(
    axes.map((axis) => [axis.name, axis.defaultChoice ? startOf(axis) : axis.default]),
  );
}

/** Who wins: the parameter, the story's globals, the toolbar, the initial globals, the defaults. */
export function readSelection(themes: Themes, inputs: Inputs): Selection {
  const defaults = completeTheme(themes.axes);
  const userGlobals = inputs.userGlobals ?? inputs.globals;
  // A URL holds only what differs from the initial globals, and Storybook 10 drops the rest.
  const user = mergeReadings(
    readGlobals(themes, inputs.initialGlobals),
    readGlobals(themes, userGlobals),
  );
  const story = readGlobals(themes, inputs.storyGlobals);
  const parameter = inputs.parameters?.[PARAM_KEY];
  const disabled = isJsonObject(parameter) && parameter.disable === true;
  // With no attributes, the CSS shows the defaults.
  const pin = disabled ? { choices: defaults, problems: [] } : readParameter(themes, parameter);
  const repeated = isJsonObject(parameter) && !disabled && parameter.matrix;
  const matrix = repeated ? readMatrixAxes(themes.axes, repeated, `${SOURCE}.matrix`) : undefined;
  const formats = [inputs.storyGlobals, userGlobals, inputs.initialGlobals].map(
    (globals) => globals?.[COLOR_FORMAT_GLOBAL_KEY],
  );
  return {
    selected: { ...startingChoices(themes.axes), ...user.choices },
    pinned: { ...story.choices, ...pin.choices },
    matrix: matrix?.axes ?? [],
    disabled,
    colorFormat: formats.find(isColorFormat) ?? 'hex',
    colorFormatPinned: isColorFormat(formats[0]),
    errors: matrix?.problem ? [...pin.problems, matrix.problem] : pin.problems,
    warnings: [...user.problems, ...story.problems],
  };
}

/** As `readSelection`, but a mistake in the story's parameter fails the story. */
export function selectionOrThrow(themes: Themes, inputs: Inputs): Selection {
  const selection = readSelection(themes, inputs);
  if (selection.errors.length > 0) throw new Error(selection.errors.join('\n'));
  return selection;
}

/** The previews that some parameters put in place of ours. */
export function readPreviews(parameters: Inputs['parameters']): Ambient['previews'] {
  const parameter = parameters?.[PARAM_KEY];
  return isJsonObject(parameter) && isJsonObject(parameter.previews)
    ? parameter.previews
    : undefined;
}
