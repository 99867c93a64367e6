import { resolve } from 'node:path';
import type { Options } from 'storybook/internal/types';
import { isJsonObject } from '../../data/json.ts';
import { didYouMean } from '../../text/suggest.ts';
import { ADDON_ID } from '../protocol/ids.ts';
import type { TokenscopeOptions } from '../protocol/types.ts';

const NAMES = ['config', 'configPath'];
const PRESET_PATH = /(^|[\\/])tokenscope(([\\/]dist)?[\\/]preset(\.js)?)?$/;

/** The folder that holds `.storybook`. */
export function projectRoot(configDir: string): string {
  return resolve(configDir, '..');
}

/** Storybook hands a preset the user's options mixed with its own. The list of presets has them apart. */
export function ownOptions({ presetsList = [] }: Options): TokenscopeOptions | undefined {
  const ours = presetsList.filter(
    ({ name, preset }) => preset?.addonId === ADDON_ID || PRESET_PATH.test(name),
  );
  return ours.findLast(({ options }) => Object.keys(options ?? {}).length > 0)?.options;
}

/** Checks the addon's `options`. What is inside `config` is checked when it loads. */
export function checkOptions(options: TokenscopeOptions = {}): TokenscopeOptions {
  const fail = (problem: string) => new Error(`Tokenscope’s options in .storybook/main ${problem}`);
  if (!isJsonObject(options)) throw fail('must be an object with "config" or "configPath".');
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    const advice =
      didYouMean(unknown, NAMES) || ` Settings go inside "config": { config: { ${unknown}: … } }.`;
    throw fail(`take "config" or "configPath", not "${unknown}".${advice}`);
  }
  if (options.configPath !== undefined && typeof options.configPath !== 'string') {
    throw fail('have a "configPath" that is not a string. Give the path of a config file.');
  }
  return options;
}
