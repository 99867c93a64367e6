import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { configCandidates } from '../../project/index.ts';
import { expandSource, type FileCache, load, type TokenscopeConfig } from '../../sources/index.ts';
import { jsonText, objectText } from '../../text/code-text.ts';
import { counted } from '../../text/count.ts';
import { languageOf } from '../../text/style-files.ts';
import { distinctPaths } from '../../tokens/query.ts';
import { tally } from '../output/diagnostics.ts';
import { printable, say, UsageError } from '../terminal.ts';
import { type Changes, isTaken } from './changes.ts';
import { DataFiles } from './data-files.ts';
import { findTokens } from './find-tokens.ts';
import { looksOf } from './looks.ts';
import { packageManager } from './packages.ts';
import type { Candidate } from './recognise.ts';
import { type TemplateName, TEMPLATES } from './templates/index.ts';

export interface TokenChoice {
  source?: string;
  template?: TemplateName;
}

const OTHERS_SHOWN = 8;

const describe = ({ kind, config }: Candidate) =>
  printable(`${[config.resolver ?? config.tokens].flat().join(', ')} (${kind})`);

/** A config file. It imports only a type, so it loads before the package is installed. */
function configText(config: TokenscopeConfig, isTypeScript: boolean): string {
  const object = objectText(config);
  return isTypeScript
    ? `import type { TokenscopeConfig } from 'tokenscope/config';\n\nexport default ${object} satisfies TokenscopeConfig;\n`
    : `/** @type {import('tokenscope/config').TokenscopeConfig} */\nexport default ${object};\n`;
}

/** Says what a config holds. Gives the files that it reads, and the config with every guess settled. */
async function preview(given: TokenscopeConfig, changes: Changes, cache: FileCache = new Map()) {
  const loader = new DataFiles(changes.root, cache);
  const { settle, system: guessed } = await load(given, loader);
  const check = `${packageManager(changes.root).run} tokenscope validate`;
  if (loader.hasSkipped) {
    changes.steps.push(`Check the tokens, as init runs none of your modules: ${check}`);
    return { config: given, read: loader.paths };
  }

  const config: TokenscopeConfig = { ...given, ...settle() };
  const { system } = await load(config, new DataFiles(changes.root, cache));
  const axes = system.axes.map(({ name, contexts }) => `; ${name}: ${contexts.join(', ')}`);
  say(printable(`  ${counted(distinctPaths(system).length, 'token')}${axes.join('')}`));
  // The config silences these warnings, so this is the one time that they are seen.
  const doubts = guessed.diagnostics.filter(
    ({ code }) =>
      code.startsWith('unsure-') && !system.diagnostics.some((kept) => kept.code === code),
  );
  if (doubts.length) {
    say('  The config settles these guesses, which may be wrong:');
    for (const { message } of doubts.slice(0, OTHERS_SHOWN))
      say(printable(`    ${message.replace(/\. [A-Z][^]*/, '.')}`));
    if (doubts.length > OTHERS_SHOWN) say(`    and ${doubts.length - OTHERS_SHOWN} more`);
    changes.steps.push('Check those guesses in the config, and correct any that are wrong.');
  }
  if (system.diagnostics.length)
    changes.steps.push(`See what the tokens report (${tally(system.diagnostics)}): ${check}`);
  return {
    config: { ...config, ...looksOf(system) },
    read: loader.paths,
  };
}

async function fromSource(source: string, changes: Changes): Promise<TokenscopeConfig> {
  if (
    /(^|[./])config\.\w+$/i.test(source) &&
    !/(tailwind|panda)\.config/i.test(source) &&
    !languageOf(source)
  )
    throw new UsageError(`"${source}" is a config file. Name the token files themselves.`);
  const tokens = isAbsolute(source) || existsSync(source) ? changes.name(resolve(source)) : source;
  const loader = new DataFiles(changes.root);
  if ((await expandSource(tokens, loader)).paths.length === 0)
    throw new UsageError(`Cannot read "${source}". ${loader.diagnostics[0]?.message ?? ''}`);
  const config = /(^|[./])resolver\.\w+$/i.test(tokens) ? { resolver: tokens } : { tokens };
  say(`Using ${printable(tokens)}.`);
  return (await preview(config, changes)).config;
}

async function fromProject(
  storybookFolder: string,
  changes: Changes,
): Promise<TokenscopeConfig | undefined> {
  const cache: FileCache = new Map();
  const [best, ...rest] = await findTokens({ root: changes.root, storybookFolder, cache });
  if (!best) return undefined;
  say(`Using ${describe(best)}.`);
  const { config, read } = await preview(best.config, changes, cache);
  if (best.note) changes.steps.push(best.note);
  const others = rest.filter(
    ({ files }) => !files.some((file) => read.has(join(changes.root, file))),
  );
  if (others.length) say('Also found, which you can name in the config instead:');
  for (const other of others.slice(0, OTHERS_SHOWN)) say(`  ${describe(other)}`);
  if (others.length > OTHERS_SHOWN) say(`  and ${others.length - OTHERS_SHOWN} more`);
  return config;
}

function fromTemplate(name: TemplateName, changes: Changes): TokenscopeConfig {
  const folder = ['tokens', 'design-tokens'].find((free) => !isTaken(join(changes.root, free)));
  if (folder === undefined) {
    throw new UsageError(
      'The starter needs a new folder, but tokens and design-tokens both exist. Move one, or name your tokens: tokenscope init <source>',
    );
  }
  const { files, config } = TEMPLATES[name](folder);
  for (const [file, content] of Object.entries(files))
    changes.create(
      join(changes.root, folder, file),
      typeof content === 'string' ? content : jsonText(content),
    );
  return config;
}

/** Makes sure that the project has tokens and a config file, and gives that file's path. */
export async function setUpTokens(
  { source, template }: TokenChoice,
  { isTypeScript, storybookFolder }: { isTypeScript: boolean; storybookFolder: string },
  changes: Changes,
): Promise<string> {
  const existing = configCandidates({}, changes.root).find(isTaken);
  if (existing) {
    keepConfig(changes.name(existing), { source, template });
    return existing;
  }
  let config: TokenscopeConfig | undefined;
  if (source !== undefined) config = await fromSource(source, changes);
  else if (!template) config = await fromProject(storybookFolder, changes);
  if (!config) {
    say(
      template
        ? `Using the ${template} starter.`
        : 'Found no tokens, so using the basic starter. If yours are in a package, name them in the config instead: tokens: "some-package/themes/*.css"',
    );
    config = fromTemplate(template ?? 'basic', changes);
  }
  const file = join(changes.root, `tokenscope.config.${isTypeScript ? 'ts' : 'mjs'}`);
  changes.create(file, configText(config, isTypeScript));
  return file;
}

export function keepConfig(place: string, { source, template }: TokenChoice): void {
  const asked = template ? `--template ${template}` : source;
  const remedy = asked === undefined ? '' : ` To start again from ${asked}, remove it first.`;
  say(printable(`Keeping the config in ${place}.${remedy}`));
}
