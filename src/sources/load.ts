import { resolve } from 'node:path';
import { diagnose } from '../tokens/checks.ts';
import type { Diagnostic, TokenData, TokenSystem } from '../tokens/model.ts';
import { createSystem } from '../tokens/system.ts';
import { assign } from './config/assign.ts';
import { configureAxes } from './config/axes.ts';
import { ConfigError } from './config/error.ts';
import { checkConfig } from './config/schema.ts';
import type { TokenscopeConfig } from './config/types.ts';
import { FileLoader } from './files/loader.ts';
import type { Layered } from './files/source.ts';
import { keepVariables } from './layers/keep-variables.ts';
import { layerLimitedTokens } from './layers/limited-tokens.ts';
import { linkVariables } from './layers/link-variables.ts';
import { pack } from './layers/pack.ts';
import { readSources } from './layers/read-sources.ts';

function axesOf({ axes }: Layered, config: TokenscopeConfig, loader: FileLoader) {
  try {
    return configureAxes(axes, config);
  } catch (error) {
    // An axis that the config names may be in a file that is broken; that is the error to show.
    const isBroken = loader.diagnostics.some(({ severity, path }) => severity === 'error' && !path);
    if (!(error instanceof ConfigError) || !isBroken) throw error;
    loader.report(error.diagnostic);
    return { axes, presets: [] };
  }
}

/** Each once: errors first, then by place. */
function sortedUnique(diagnostics: Diagnostic[]): Diagnostic[] {
  const unique = new Map(
    diagnostics.map((found) => [`${found.file}:${found.line} ${found.message}`, found]),
  );
  const byText = (a = '', b = '') => Number(a > b) - Number(a < b);
  return [...unique.values()].sort(
    (a, b) =>
      byText(a.severity, b.severity) || byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}

/** Reads and checks everything that a config names, noting in `loader` which files that took. */
export async function loadSystem(config: unknown, loader: FileLoader): Promise<TokenSystem> {
  checkConfig(config);
  if (config.resolver === undefined && config.tokens === undefined && config.axes === undefined) {
    throw new ConfigError(
      'The config names no tokens. Set "resolver" to a DTCG resolver, or "tokens" to your token files.',
    );
  }
  const layered = await readSources(config, loader);
  const { axes, presets } = axesOf(layered, config, loader);
  const layers = layerLimitedTokens(layered.layers, axes, loader.report);
  const { cssVarPrefix, colorFormat, injectCss, surface, contrast } = config;
  const data: TokenData = {
    axes,
    presets,
    ...pack(layers, loader),
    diagnostics: [],
    assigned: [],
    settings: {
      cssVarPrefix: cssVarPrefix?.replace(/-+$/, ''),
      colorFormat,
      injectCss,
      surface,
      contrast,
    },
  };
  data.assigned = assign(data, config);
  keepVariables(data);
  linkVariables(data);
  const system = createSystem(data);
  data.diagnostics = sortedUnique([...loader.diagnostics, ...diagnose(system, config.rules)]);
  return system;
}

/**
 * Loads a token system. Bad tokens and bad files become `diagnostics`, and the rest loads; only a
 * wrong config throws. Paths start at `cwd`, by default the working directory.
 *
 * @example
 * const system = await loadTokens({ resolver: 'tokens/resolver.json' });
 * system.resolve({ mode: 'dark' }).get('color.text')?.value;
 */
export async function loadTokens(
  config: TokenscopeConfig,
  { cwd = '.' }: { cwd?: string } = {},
): Promise<TokenSystem> {
  return loadSystem(config, new FileLoader(resolve(cwd)));
}
