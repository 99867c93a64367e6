import type { Code } from './code.ts';
import { Scanning } from './scanning.ts';

type Read = (scanning: Scanning, lang: string) => void | Promise<void>;

interface Reader {
  extensions: string[];
  load: () => Promise<Read>;
}

const whole = ({ text }: Scanning) => ({ text, start: 0 });

/** Each reader loads its parser when it is first needed. */
const READERS: Reader[] = [
  {
    extensions: ['css', 'pcss', 'postcss', 'scss', 'sass', 'less'],
    load: async () => {
      const { readStylesheet } = await import('./stylesheet.ts');
      return (scanning, lang) => readStylesheet(scanning, whole(scanning), lang);
    },
  },
  {
    extensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx'],
    load: async () => {
      const { ScriptReader } = await import('./script/reader.ts');
      return (scanning, lang) => new ScriptReader(scanning).readModule(whole(scanning), lang);
    },
  },
  {
    extensions: ['html', 'htm', 'vue', 'svelte', 'astro', 'mdx'],
    load: async () => (await import('./markup.ts')).readMarkup,
  },
];

const loaded = new Map<Reader, Promise<Read>>();

const extensionOf = (file: string) => file.slice(file.lastIndexOf('.') + 1).toLowerCase();
const readerOf = (file: string) =>
  READERS.find(({ extensions }) => extensions.includes(extensionOf(file)));

export const isCode = (file: string): boolean =>
  readerOf(file) !== undefined && !/\.d\.[cm]?ts$/.test(file);
export const isStylesheet = (file: string): boolean => readerOf(file) === READERS[0];

const SILENCER =
  /(?:\/[/*]|<!--)\s*tokenscope-disable-(next-)?line\b((?:[ \t,]+[a-z]+(?:-[a-z]+)*)*)/g;

/** Reads a file of code, by its extension. `withValues` is for the linter. */
export async function scan(text: string, file: string, withValues = false): Promise<Code> {
  const scanning = new Scanning(text, file);
  const { code } = scanning;
  if (withValues) code.values = [];
  const reader = readerOf(file);
  if (reader && !loaded.has(reader)) loaded.set(reader, reader.load());
  const read = reader && (await loaded.get(reader));
  try {
    await read?.(scanning, extensionOf(file));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    scanning.fail('It is nested too deeply');
  }
  for (const { 1: isNext, 2: codes = '', index } of text.matchAll(SILENCER))
    code.silenced.set(
      scanning.locate(index).line + (isNext ? 1 : 0),
      codes.match(/[a-z-]+/g) ?? [],
    );
  return code;
}
