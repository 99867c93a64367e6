import { resolve } from 'node:path';
import { isJsonObject } from '../../data/json.ts';
import {
  FORMATS,
  isOtherToolsFile,
  readText,
  type TokenscopeConfig,
  UnreadableFile,
} from '../../sources/index.ts';
import { languageOf } from '../../text/style-files.ts';
import { type DataFiles, isModule } from './data-files.ts';

/** Best first. A stylesheet is often built from the token files, and plain data is a guess. */
export const KINDS = [
  'resolver',
  'token files',
  'stylesheet',
  'Sass or Less',
  'theme object',
  'plain data',
  'module',
] as const;

/** A set of tokens that a config could name. */
export interface Candidate {
  kind: Recognised['kind'];
  /** How many values they hold. */
  size: number;
  files: string[];
  /** What to tell of a better choice that could not be taken. */
  note?: string;
  config: Pick<TokenscopeConfig, 'resolver'> & { tokens?: string | string[] };
}

export interface Recognised {
  file: string;
  kind: (typeof KINDS)[number];
  /** Roughly how many tokens it holds. */
  size: number;
}

export const STUDIO_SETTINGS = /(^|\/)\$(themes|metadata)\.json$/;
export const TAILWIND_CONFIG = /(^|\/)tailwind\.(config|preset)\.[cm]?[jt]s$/;
/** What the panel downloads. It only adjusts the tokens, and a browser numbers its copies. */
const EXPORTED_EDITS = /(^|\/)edits(\.tokens)?( ?\(\d+\))?(\.tokens)?\.(json|css)$/;
const REFERENCE = /\bvalue["']?\s*:\s*["']\{[^{}.\n]+\.[^{}\n]+\}["']/g;
const DESIGN_VALUE = /#[\da-f]{3,8}\b|\b(rgba?|hsla?|oklch)\(|\d(px|rem)\b/gi;
const ROOT_RULE = /(?::root|:host|\bhtml|@theme)\b[^{};]{0,200}\{([^{}]*)/g;
/** With fewer values, a file that does not call itself tokens is something else. */
const ENOUGH = 3;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

export function textOf(path: string): string {
  try {
    return readText(path).text;
  } catch (error) {
    if (error instanceof UnreadableFile) return '';
    throw error;
  }
}

function stylesheet(file: string, text: string): Recognised | undefined {
  const rules = [...text.replace(/\/\*[^]*?\*\//g, '').matchAll(ROOT_RULE)].join('');
  const size = new Set(rules.match(/--[\w-]+(?=\s*:)/g)).size;
  return size >= ENOUGH && !/\.(module|min)\.css$/i.test(file)
    ? { file, kind: 'stylesheet', size }
    : undefined;
}

/** A Sass or Less file is one of tokens if its name says so, or if it is mostly variables. */
function styleSource(file: string, text: string): Recognised | undefined {
  const code = text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
  const variables = count(code, /^[$@][\w-]+\s*:/gm);
  const entries = count(code, /^\s+["']?[\w-]+["']?\s*:.*,\s*$/gm);
  const size = variables + entries;
  const isNamed = /token|variable|vars\b|setting|palette|theme|colou?rs/i.test(file);
  const isMostly = size * 2 > count(code, /;/g);
  if (
    /\.module\./.test(file) ||
    size < ENOUGH ||
    !(isNamed || isMostly) ||
    count(code, DESIGN_VALUE) === 0
  )
    return stylesheet(file, code);
  return { file, kind: 'Sass or Less', size };
}

/** What makes a library's theme, or only such a theme has. */
const THEME_CODE =
  /\b(createTheme|extendTheme|createSystem)\(|\bsemanticTokens\s*:|\bfontSizes\s*:[^]*\bspace\s*:|\bspace\s*:[^]*\bfontSizes\s*:/;

function themeObject(file: string, text: string): Recognised | undefined {
  const size = count(text, DESIGN_VALUE);
  const isTheme = TAILWIND_CONFIG.test(file)
    ? /\btheme\s*:/.test(text)
    : THEME_CODE.test(text) && /\bexports?\b/.test(text);
  return isTheme && size > 0 ? { file, kind: 'theme object', size } : undefined;
}

/** Tells by its contents whether a file holds tokens. */
export async function recognise(file: string, loader: DataFiles): Promise<Recognised | undefined> {
  if (EXPORTED_EDITS.test(file)) return undefined;
  const isNamed = /token|palette|theme|colou?rs/i.test(file);
  const path = resolve(loader.cwd, file);
  const mayBeTheme =
    TAILWIND_CONFIG.test(file) ||
    /(^|\/)panda\.config\./.test(file) ||
    (isModule(file) && /theme|system/i.test(file) && !isOtherToolsFile(file));
  const theme = mayBeTheme ? themeObject(file, textOf(path)) : undefined;
  if (theme) return theme;
  if (isOtherToolsFile(file) || (isModule(file) && !/(\b|_)tokens?\b|[a-z]Tokens\b/.test(file)))
    return undefined;
  const text = textOf(path);
  if (languageOf(file)) return styleSource(file, text);
  if (/\.css$/i.test(file)) return stylesheet(file, text);
  const values = count(text, DESIGN_VALUE) + count(text, REFERENCE);
  if (isModule(file)) return values >= ENOUGH ? { file, kind: 'module', size: values } : undefined;

  if (/\bresolutionOrder["']?\s*:/.test(text)) return { file, kind: 'resolver', size: text.length };
  if (STUDIO_SETTINGS.test(file)) return { file, kind: 'token files', size: 0 };
  // These marks are enough: a token file with a syntax error is still the project's tokens.
  const marked = count(text, /(\$value|\bvaluesByMode)["']?\s*:/g);
  if (marked) return { file, kind: 'token files', size: marked };
  if (values < (isNamed ? 1 : ENOUGH)) return undefined;
  const source = await loader.read(path);
  if (!source || !isJsonObject(source.value)) return undefined;
  const isKnown = [FORMATS['tokens-studio'], FORMATS['style-dictionary']].some((format) => {
    const claim = format.claims(source, { source: [source], all: [source], cwd: loader.cwd });
    return claim && !claim.isUnsure;
  });
  if (isKnown) return { file, kind: 'token files', size: values };
  return /token/i.test(file) || (isNamed && values >= ENOUGH)
    ? { file, kind: 'plain data', size: values }
    : undefined;
}
