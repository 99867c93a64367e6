import { basename } from 'node:path';
import { isJsonObject, type Json } from '../../data/json.ts';
import { inferType } from '../../tokens/values.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { SourceFile } from '../files/source.ts';
import type { Format } from '../formats/format.ts';
import { FORMATS } from '../formats/index.ts';

/** Files of other tools. They are passed over unread, since reading a module would run it. */
const OTHER_TOOLS =
  /^(package(-lock)?\.json|[jt]sconfig.*\.json|(project|composer|bower|deno|biome|turbo)\.jsonc?|pnpm-.*\.yaml|(.*\.)?(config|test|spec|stories|schema)\.[cm]?[jt]s(on5?)?|.*\.d\.[cm]?ts|(build|gulpfile)([.-].*)?\.[cm]?[jt]s)$/i;

export function isOtherToolsFile(path: string): boolean {
  return OTHER_TOOLS.test(basename(path));
}

export function noteSkipped(file: string, loader: FileLoader): void {
  const message =
    'This does not look like a token file, and was passed over. If it is one, name it in the option "tokens" or "formats".';
  loader.report({ severity: 'warning', code: 'skipped-file', message, file });
}

/** Whether anything in the data is a colour, a size, a reference or the like. */
function hasDesignValue(node: Json | undefined, path: string): boolean {
  if (typeof node === 'object') {
    return Object.entries(node ?? {}).some(([key, child]) =>
      hasDesignValue(child, `${path}.${key}`),
    );
  }
  if (typeof node === 'string' && /\{[^{}\s]+\}/.test(node)) return true;
  const type = inferType(node ?? '', path);
  if (type === 'number')
    return /spac|siz|radi|opacit|index|layer|line|scale|grid|gap|duration|elevation|breakpoint|width/i.test(
      path,
    );
  return type !== 'string' && type !== 'boolean';
}

/** Gives the format that the config's `formats` names for a file, if any. */
export async function namedFormats({
  formats = {},
}: TokenscopeConfig): Promise<(file: string) => Format | undefined> {
  const named = new Map(Object.entries(formats));
  if (named.size === 0) return () => undefined;
  const { default: picomatch } = await import('picomatch');
  const matchers = Object.entries(FORMATS).flatMap(([name, format]) => {
    const globs = [named.get(name) ?? []].flat();
    const matches = picomatch(
      globs.flatMap((glob) => [glob, `${glob.replace(/\/$/, '')}/**`]),
      { dot: true, nocase: true },
    );
    return globs.length ? [{ format, matches }] : [];
  });
  return (file) => matchers.find(({ matches }) => matches(file))?.format;
}

/** The format that a file is in, or none for one that was `globbed` with the tokens and holds none. */
export function detectFormat(
  file: SourceFile,
  neighbours: readonly SourceFile[],
  globbed: boolean,
  loader: FileLoader,
): Format | undefined {
  for (const [name, format] of Object.entries(FORMATS)) {
    const claim = format.claims(file, neighbours);
    if (!claim) continue;
    const isEmpty = isJsonObject(file.value) && Object.keys(file.value).length === 0;
    if (
      globbed &&
      name === 'plain' &&
      !isEmpty &&
      !hasDesignValue(file.value, file.file.replace(/^.*\//, ''))
    )
      break;
    if (claim === 'likely') {
      const remedy = `Set the option "formats" to settle it: { "${name}": "${file.file}" }, or another of ${Object.keys(FORMATS).join(', ')}.`;
      loader.report({
        severity: 'warning',
        code: 'unsure-format',
        message: `The file was read as ${format.label}, but could be another format. ${remedy}`,
        file: file.file,
      });
    }
    return format;
  }
  if (!globbed) return FORMATS.plain;
  noteSkipped(file.file, loader);
  return undefined;
}
