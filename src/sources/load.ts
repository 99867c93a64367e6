import { resolve } from 'node:path';
import { contrastFaults, pathAdvice } from '../tokens/checks/contrast-diagnostics.ts';
import { findFaults } from '../tokens/checks/broken-tokens.ts';
import type { Diagnostic, Layer, TokenData, TokenDocument, TokenSystem } from '../tokens/model.ts';
import { resolverOf } from '../tokens/resolve/resolver.ts';
import { createSystem } from '../tokens/system/create.ts';
import { assign } from './config/assign.ts';
import { configureAxes } from './config/axes.ts';
import { ConfigError } from './config/error.ts';
import { checkConfig } from './config/schema.ts';
import type { TokenscopeConfig } from './config/types.ts';
import { linkVariables } from './layers/link-variables.ts';
import { ProjectFiles } from './files/project-files.ts';
import { readSources } from './layers/read-sources.ts';
import { ruleFaults } from '../tokens/checks/rules.ts';
import type { Layered, SourceDocument } from './files/source.ts';

/** Lists each document once, and makes one layer of neighbours that are on at the same time. */
function pack({ layers: given }: Layered) {
  const indexes = new Map<SourceDocument, number>();
  const layers: Layer[] = [];
  for (const { name, when, within, documents } of given) {
    for (const document of documents)
      if (!indexes.has(document)) indexes.set(document, indexes.size);
    const used = documents.flatMap((document) => indexes.get(document) ?? []);
    const last = layers.at(-1);
    if (
      last?.name === name &&
      JSON.stringify([last.when, last.within]) === JSON.stringify([when, within])
    )
      last.documents.push(...used);
    else layers.push({ name, when, within, documents: used });
  }
  const origins = new Map<TokenDocument, SourceDocument>(
    [...indexes.keys()].map((origin) => [
      { file: origin.file, tokens: origin.tokens, groups: origin.groups },
      origin,
    ]),
  );
  return { layers, origins };
}

function axesOf({ axes }: Layered, config: TokenscopeConfig, project: ProjectFiles) {
  try {
    return configureAxes(axes, config);
  } catch (error) {
    // An axis that the config names may be in a file that is broken; that is the fault to show.
    const isBroken = project.diagnostics.some(
      ({ severity, path }) => severity === 'error' && !path,
    );
    if (!(error instanceof ConfigError) || !isBroken) throw error;
    project.report(error.diagnostic);
    return { axes, presets: [] };
  }
}

function surfaceFaults(data: TokenData): Diagnostic[] {
  const { tokens } = resolverOf(data);
  return Object.entries(data.settings.surface ?? {})
    .filter(([, path]) => path !== undefined && !tokens.has(path))
    .map(([part, path]) => ({
      severity: 'warning',
      code: 'unknown-token',
      message: `The option "surface.${part}" names ${path}, which is no token.${pathAdvice(data, path)}`,
    }));
}

/** Each once: errors first, then by place. */
function tidy(diagnostics: Diagnostic[]): Diagnostic[] {
  const unique = new Map(
    diagnostics.map((found) => [`${found.file}:${found.line} ${found.message}`, found]),
  );
  const byText = (a = '', b = '') => Number(a > b) - Number(a < b);
  return [...unique.values()].sort(
    (a, b) =>
      byText(a.severity, b.severity) || byText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0),
  );
}

/** Reads and checks everything that a config names, noting in `project` which files that took. */
export async function loadData(config: unknown, project: ProjectFiles): Promise<TokenData> {
  checkConfig(config);
  if (config.resolver === undefined && config.tokens === undefined && config.axes === undefined) {
    throw new ConfigError(
      'The config names no tokens. Set "resolver" to a DTCG resolver, or "tokens" to your token files.',
    );
  }
  const layered = await readSources(config, project);
  const { layers, origins } = pack(layered);
  const { cssVarPrefix, colorFormat, injectCss, surface, contrast } = config;
  const data: TokenData = {
    ...axesOf(layered, config, project),
    layers,
    documents: [...origins.keys()],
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
  linkVariables(data);
  const { failures, warnings } = contrastFaults(data);
  const faults = [
    ...findFaults(resolverOf(data)),
    ...failures,
    ...ruleFaults(data, config.rules),
  ].map(({ document, written, keys, ...fault }) => ({
    ...fault,
    file: document.file,
    ...origins.get(document)?.locate(written, keys),
  }));
  data.diagnostics = tidy([...project.diagnostics, ...faults, ...surfaceFaults(data), ...warnings]);
  return data;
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
  return createSystem(await loadData(config, new ProjectFiles(resolve(cwd))));
}
