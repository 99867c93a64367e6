import { matchName } from '../../text/names.ts';
import type { Axis, Preset } from '../../tokens/model.ts';
import { attributesOfAxis, checkTheme, choicesOf, domValue } from '../../tokens/themes.ts';
import { ancestorsIn } from '../axes/fallbacks.ts';
import type { SourceAxis } from '../files/source.ts';
import { ConfigError } from './error.ts';
import type { AxisOptions, TokenscopeConfig } from './types.ts';

function asConfigError<Result>(option: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof Error
      ? new ConfigError(`In the option "${option}": ${error.message}`)
      : error;
  }
}

function adjusted(axis: SourceAxis, options: AxisOptions): SourceAxis {
  const context = (option: string, name: string, among: Axis = axis) =>
    asConfigError(`axes.${axis.name}.${option}`, () =>
      Object.values(checkTheme([among], { [axis.name]: name })).join(),
    );
  const byContext = <Value>(option: string, record: Record<string, Value>, spell = context) =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [spell(option, name), value]));

  const result = { ...axis };
  if (options.default !== undefined) result.default = context('default', options.default);
  if (options.description !== undefined) result.description = options.description;
  if (options.hidden !== undefined) result.hidden = options.hidden;
  if (options.attribute !== undefined) result.attribute = options.attribute;
  if (options.values) result.values = { ...axis.values, ...byContext('values', options.values) };
  if (options.system) result.system = byContext('system', options.system);
  if (options.colorScheme) result.colorScheme = byContext('colorScheme', options.colorScheme);
  // With media queries, "system" is a choice too.
  const offered = { ...result, contexts: choicesOf(result) };
  const choice = (option: string, name: string) => context(option, name, offered);
  if (options.defaultChoice !== undefined)
    result.defaultChoice = choice('defaultChoice', options.defaultChoice);
  if (options.labels) result.labels = byContext('labels', options.labels, choice);
  if (options.descriptions)
    result.descriptions = byContext('descriptions', options.descriptions, choice);
  if (options.fallback) {
    const pairs = Object.entries(byContext('fallback', options.fallback));
    const chosen = pairs.map(([name, other]) => [
      name,
      other === null ? null : context('fallback', other),
    ]);
    result.fallback = { ...axis.fallback, ...Object.fromEntries(chosen) };
    const circular = axis.contexts.find((name) =>
      ancestorsIn(result.fallback ?? {}, name).includes(name),
    );
    if (circular !== undefined) {
      throw new ConfigError(
        `In the option "axes.${axis.name}.fallback", "${circular}" falls back on itself. Remove one of the entries.`,
      );
    }
  }
  return result;
}

/** Two contexts that look the same in the DOM would get each other's values. */
function checkDistinct(axes: readonly Axis[], prefix: string | undefined): void {
  const owners = new Map<string, string>();
  const claim = (mark: string, owner: string, remedy: string) => {
    const other = owners.get(mark);
    if (other !== undefined)
      throw new ConfigError(`${other} and ${owner} are both written as ${mark}. ${remedy}`);
    owners.set(mark, owner);
  };
  for (const axis of axes) {
    for (const attribute of attributesOfAxis(axis, prefix)) {
      if (attribute !== 'class')
        claim(attribute, `the axis "${axis.name}"`, `Set axes.${axis.name}.attribute.`);
      for (const context of axis.contexts) {
        const value = domValue(axis, context);
        const remedy = `Give each its own value in axes.${axis.name}.values.`;
        const isUnmarked = attribute === 'class' && !value.trim();
        if (!isUnmarked) claim(`${attribute}="${value}"`, `${axis.name}=${context}`, remedy);
        else if (context !== axis.default) {
          throw new ConfigError(
            `${axis.name}=${context} has no class, which only the default context may. Set one in axes.${axis.name}.values.`,
          );
        }
      }
    }
  }
}

/** Applies the config's `axes` and `presets` to the axes that the sources declare. */
export function configureAxes(
  declared: readonly SourceAxis[],
  config: TokenscopeConfig,
): { axes: SourceAxis[]; presets: Preset[] } {
  const axes = [...declared];
  const names = axes.map(({ name }) => name);
  for (const [name, options] of Object.entries(config.axes ?? {})) {
    const index = names.indexOf(matchName(names, name) ?? name);
    const axis = axes[index];
    if (axis) axes[index] = adjusted(axis, options);
    // `groups: {}` only says that no groups are contexts.
    else if (!options.groups) {
      const known = names.length
        ? `one of the sources' axes (${names.join(', ')})`
        : 'an axis of the sources';
      throw new ConfigError(
        `The option "axes.${name}" is not ${known}. Correct its name, remove it, or give it "contexts".`,
      );
    }
  }
  checkDistinct(axes, config.cssVarPrefix);
  const presets = (config.presets ?? []).map((preset, index) => ({
    ...preset,
    axes: asConfigError(`presets.${index}.axes`, () => checkTheme(axes, preset.axes)),
  }));
  return { axes, presets };
}
