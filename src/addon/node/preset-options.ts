import { resolve } from 'node:path';
import { isJsonObject } from '../../data/json.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { TokenscopeOptions } from '../protocol/types.ts';

const NAMES = ['config', 'configPath'];

/** The folder that holds `.storybook`, which is Vite's root too. */
export function projectRoot(configDir: string): string {
  return resolve(configDir, '..');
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
