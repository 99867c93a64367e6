import { basename } from 'node:path';
import { isJsonObject, type Json } from '../../data/json.ts';
import { inferType } from '../../tokens/values.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import { fileMatcher } from '../files/globs.ts';
import type { FileLoader } from '../files/loader.ts';
import type { SourceFile } from '../files/source.ts';
import type { Neighbours } from '../formats/format.ts';
import { FORMAT_NAMES, type FormatName, FORMATS } from '../formats/index.ts';
import { tallyAcross } from '../formats/tree/tally.ts';

/** Files of other tools. They are passed over unread, since reading a module would run it. */
const OTHER_TOOLS =
  /^(package(-lock)?\.json|[jt]sconfig.*\.json|(project|composer|bower|deno|biome|turbo)\.jsonc?|pnpm-.*\.yaml|(.*\.)?(config|test|spec|stories|schema)\.[cm]?[jt]s(on5?)?|.*\.d\.[cm]?ts|(build|gulpfile)([.-].*)?\.[cm]?[jt]s)$/i;

const NUMBER_WORDS =
  /spac|siz|radi|opacit|index|layer|line|scale|grid|gap|duration|elevation|breakpoint|width/i;

export function isOtherToolsFile(path: string): boolean {
  return OTHER_TOOLS.test(basename(path));
}

export function noteSkipped(file: string, loader: FileLoader): void {
  const remedy = 'If it is one, name it in the option "tokens" or "formats".';
  if (/\.d\.[cm]?ts$/i.test(file)) loader.ledger.passedOver.set(file, 'It holds only types.');
  else loader.passOver(file, 'This does not look like a token file.', remedy);
}

/** For each leaf of the data, whether it is a colour, a size, a reference or the like. */
function designValuesIn(node: Json | undefined, path: string): boolean[] {
  if (typeof node === 'object')
    return Object.entries(node ?? {}).flatMap(([key, child]) =>
      designValuesIn(child, `${path}.${key}`),
    );
  if (typeof node === 'string' && /\{[^{}\s]+\}/.test(node)) return [true];
  const type = inferType(node ?? '', path);
  return [type === 'number' ? NUMBER_WORDS.test(path) : type !== 'string' && type !== 'boolean'];
}

/** Whether plain data that a folder holds is tokens. Beside real token files, a long list with a stray colour is not. */
function holdsTokens({ file, value }: SourceFile, { source }: Neighbours): boolean {
  const leaves = designValuesIn(value, file.replace(/^.*\//, ''));
  const count = leaves.filter(Boolean).length;
  const isOutweighed =
    leaves.length > 50 && count * 10 < leaves.length && tallyAcross(source).tokens > count;
  return count > 0 && !isOutweighed;
}

export type NamedFormat = (file: string) => FormatName | undefined;

/** Gives the format that the config's `formats` names for a file, if any. */
export async function namedFormats({ formats = {} }: TokenscopeConfig): Promise<NamedFormat> {
  const matchers = await Promise.all(FORMAT_NAMES.map((name) => fileMatcher(formats[name] ?? [])));
  return (file) => FORMAT_NAMES.find((_, index) => matchers[index]?.(file));
}

const isEmpty = ({ value }: SourceFile): boolean =>
  isJsonObject(value) && Object.keys(value).length === 0;

/** The format that a file is in, or none for one that a `folder` holds and that has no tokens. */
function detectFormat(
  source: SourceFile,
  neighbours: Neighbours,
  folder: string | undefined,
  loader: FileLoader,
): FormatName | undefined {
  const { file } = source;
  for (const format of FORMAT_NAMES) {
    const claim = FORMATS[format].claims(source, neighbours);
    if (!claim) continue;
    const mayBeOtherData = folder !== undefined && format === 'plain' && !isEmpty(source);
    if (mayBeOtherData && !holdsTokens(source, neighbours)) break;
    const { evidence, isUnsure, isCertain } = claim;
    const isGuess = !isCertain && !file.startsWith('(');
    if (!isEmpty(source)) loader.ledger.formats.set(file, { format, evidence, isGuess, folder });
    if (isUnsure) {
      const remedy = `Set the option "formats" to settle it: { "${format}": "${file}" }, or another of ${FORMAT_NAMES.join(', ')}.`;
      const message = `The file was read as ${FORMATS[format].label}, but could be another format. ${remedy}`;
      loader.report({ severity: 'warning', code: 'unsure-format', message, file, topic: format });
    }
    return format;
  }
  if (folder === undefined) {
    loader.ledger.formats.set(file, {
      format: 'plain',
      evidence: 'No format fits it.',
      isGuess: false,
    });
    return 'plain';
  }
  noteSkipped(file, loader);
  return undefined;
}

/** As `detectFormat`, unless the config names the format. */
export function formatOf(
  source: SourceFile,
  neighbours: Neighbours,
  folder: string | undefined,
  { loader, namedFormat }: { loader: FileLoader; namedFormat: NamedFormat },
): FormatName | undefined {
  const format = namedFormat(source.file);
  if (!format) return detectFormat(source, neighbours, folder, loader);
  loader.ledger.formats.set(source.file, {
    format,
    evidence: 'The option "formats" says so.',
    isGuess: false,
  });
  return format;
}
