import { resolve } from 'node:path';
import { type JsonObject, mergeJson } from '../data/json.ts';
import { diagnose, type Foldable, foldDiagnostics, isFileError } from '../tokens/checks.ts';
import type { Explanation, TokenData, TokenSystem } from '../tokens/model.ts';
import { carryOver, createSystem } from '../tokens/system.ts';
import { audit } from './account/audit.ts';
import { explain, pinsOf } from './account/explain.ts';
import { axesByGroups } from './axes/by-groups.ts';
import { explainFallbacks, withFallbacks } from './axes/fallbacks.ts';
import { axesOfModes } from './axes/mode-axes.ts';
import { layerModes } from './axes/mode-layers.ts';
import { offerTwins } from './axes/twins.ts';
import { assign } from './config/assign.ts';
import { configureAxes } from './config/axes.ts';
import { ConfigError } from './config/error.ts';
import { checkConfig } from './config/schema.ts';
import type { TokenscopeConfig } from './config/types.ts';
import { imagesOf } from './files/images.ts';
import { FileLoader } from './files/loader.ts';
import { preprocessed } from './files/preprocess.ts';
import type { SourceAxis } from './files/source.ts';
import { checkPresenters } from './formats/css/comments.ts';
import { isResolver } from './formats/resolver/index.ts';
import { keepVariables } from './layers/keep-variables.ts';
import { layerLimitedTokens } from './layers/limited-tokens.ts';
import { linkVariables } from './layers/link-variables.ts';
import { pack } from './layers/pack.ts';
import { readSources } from './layers/read-sources.ts';
import { separateVariables } from './layers/separate-variables.ts';

export interface Loaded {
  system: TokenSystem;
  explain: () => Explanation;
  /** The image files that tokens name, as data URLs. */
  images: Record<string, string>;
  /** The custom properties that the stylesheets set. Only a compiler knows those that a mixin names. */
  declared: ReadonlySet<string>;
  /** The options to add to the config so that nothing is guessed, and those that a note offers. */
  settle: () => JsonObject;
}

function axesOf(axes: SourceAxis[], config: TokenscopeConfig, loader: FileLoader) {
  try {
    return configureAxes(axes, config);
  } catch (error) {
    // An axis that the config names may be in a file that is broken; that is the error to show.
    if (!(error instanceof ConfigError) || !loader.diagnostics.some(isFileError)) throw error;
    loader.report(error.diagnostic);
    return { axes, presets: [] };
  }
}

/** Each once: errors first, then by place. */
function sortedUnique(diagnostics: Foldable[]): Foldable[] {
  const unique = new Map(
    diagnostics.map((found) => [`${found.file}:${found.line} ${found.message}`, found]),
  );
  const byText = (a = '', b = '') => Number(a > b) - Number(a < b);
  return [...unique.values()].sort(
    (a, b) =>
      byText(a.severity, b.severity) || byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}

/** The axes and the layers of a config, wherever its contexts are stated. */
async function readLayers(config: TokenscopeConfig, loader: FileLoader) {
  const { preprocess } = config;
  if (preprocess) {
    loader.preprocess = async (source) =>
      isResolver(source) ? source : preprocessed(source, preprocess, loader.report);
  }
  const layered = axesByGroups(await readSources(config, loader), config, loader);
  const modes = axesOfModes(layered, config, loader);
  const { axes, presets } = axesOf(modes.axes, config, loader);
  for (const axis of axes) explainFallbacks(axis, layered.layers, loader);
  const withModes = layerModes(withFallbacks(layered.layers, axes), axes, modes.contextOf);
  const layers = layerLimitedTokens(withModes, axes, loader.report);
  offerTwins({ axes, layers }, config, loader);
  const plain = axes.map(
    ({ fallback: _fallback, joined: _joined, isListed: _isListed, ...axis }) => axis,
  );
  return { axes: plain, presets, layers };
}

/**
 * Reads and checks everything that a config names, noting in `loader` which files that took. With
 * the system from before a save, it is quicker.
 */
export async function load(
  config: unknown,
  loader: FileLoader,
  previous?: TokenSystem,
): Promise<Loaded> {
  checkConfig(config);
  if (config.resolver === undefined && config.tokens === undefined && config.axes === undefined) {
    throw new ConfigError(
      'The config names no tokens. Set "resolver" to a DTCG resolver, or "tokens" to your token files.',
    );
  }
  const { axes, presets, layers } = await readLayers(config, loader);
  const { cssVarPrefix, colorFormat, injectCss, remoteImages, surface, contrast } = config;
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
      remoteImages,
      surface,
      contrast,
    },
  };
  data.assigned = assign(data, config);
  separateVariables(data);
  keepVariables(data);
  linkVariables(data);
  const system = createSystem(data);
  if (previous) carryOver(previous, system);
  const audited = audit(system, layers, loader);
  const images = imagesOf(system, loader);
  const found = [
    ...loader.diagnostics,
    ...checkPresenters(data),
    ...diagnose(system, config.rules),
  ];
  data.diagnostics = foldDiagnostics(sortedUnique(found));
  const { ledger } = loader;
  return {
    system,
    images,
    declared: ledger.declared,
    explain: () => explain(system, config, ledger, audited),
    settle: () => ledger.offers.reduce(mergeJson, pinsOf(system, ledger)),
  };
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
  return (await load(config, new FileLoader(resolve(cwd)))).system;
}
