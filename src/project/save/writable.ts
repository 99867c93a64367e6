// Which files may be written.
import { accessSync, constants, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  decode,
  type FileLoader,
  isGenerated,
  isInstalled,
  manifestIn,
  parseModule,
  parserOf,
  upFrom,
} from '../../sources/index.ts';
import { languageOf } from '../../text/style-files.ts';
import type { Definition } from '../../tokens/model.ts';
import { isInside } from '../inputs.ts';
import { Refusal } from './refusal.ts';

/** A token file, as it was when the tokens were loaded from it. */
export interface OpenFile {
  file: string;
  /** Absolute, as the loader knows it. */
  path: string;
  language: 'json' | 'yaml' | 'css' | 'sass' | 'less';
  bytes: Buffer;
  text: string;
  /** Turns an offset of the engine's, which counts the mark and each `\r`, into one in `text`. */
  inText: (offset: number) => number;
}

function isWorkspace(folder: string): boolean {
  if (['pnpm-workspace.yaml', 'lerna.json', '.git'].some((name) => existsSync(join(folder, name))))
    return true;
  return manifestIn(folder)?.workspaces !== undefined;
}

/** The nearest workspace or repository around a project, or else the project. */
const homeOf = (root: string): string => upFrom(root).find(isWorkspace) ?? root;

/** What other tools put at the top of their output. */
const GENERATED =
  /^\s*(?:\/\*(?:(?!\*\/)[^])*|(?:(?:\/\/|#).*\n)*(?:\/\/|#).*)(do not edit|auto-?generated|@generated|generated (by|on|with)\b)/i;

function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** A workspace's package is linked into `node_modules`, and is not installed. */
export function isInstalledFile(file: string, { cwd }: FileLoader): boolean {
  const path = resolve(cwd, file);
  return existsSync(path) && isInstalled(realpathSync(path));
}

/** Why a source is never written, as the rest of a sentence about it. */
function whyNot(file: string, path: string, loader: FileLoader, root: string): string | undefined {
  if (parserOf(path) === parseModule || loader.imported.has(path))
    return 'is a module, or a part of one';
  const real = realpathSync(path);
  if (isInstalled(real)) return 'belongs to an installed package';
  if (!isInside(real, homeOf(realpathSync(root))))
    return 'lies outside the project and its workspace';
  if (loader.ledger.formats.get(file)?.format === 'figma')
    return 'is an export from Figma, which the next export would overwrite';
  const { text = '', isPreprocessed } = loader.contentOf(file) ?? {};
  if (isGenerated(path) || GENERATED.test(text.slice(0, 1000))) return 'says that it is generated';
  if (isPreprocessed) return 'is changed by the option "preprocess" as it is read';
  return isReadOnly(path) ? 'is read-only' : undefined;
}

/** What keeps an edit of a definition whose file is not written. */
function remedyFor(file: string, { symbol, dialect }: Partial<Definition> = {}): string {
  const language = languageOf(file);
  const variable = /[$@][\w-]+/.exec(symbol ?? '')?.[0];
  if (language && variable)
    return `Set ${variable} in a file of your own, ${language === 'sass' ? 'before' : 'after'} this one is loaded. Edits of it are then saved there.`;
  if (language)
    return `This value is compiled from the library's variables. Set those in a file of your own${language === 'sass' ? ', or in the "with" of its @use' : ''}. Or declare the custom property yourself, under the same selector and after the library.`;
  return dialect === 'css' && !symbol && /\.css$/i.test(file)
    ? 'Declare the variable under the same selector in a stylesheet of your own, and list that last in "tokens". Or download the edit as CSS, and load that last.'
    : 'Change the value at its source, or export the edit.';
}

export const changedOnDisk = (file: string): Refusal =>
  new Refusal(`${file} has changed on disk since it was read. Look at the change, and save again.`);

/** Throws a `Refusal` unless the last load read the file, and it may be written. `root` is the project's. */
export function openFile(
  file: string,
  loader: FileLoader,
  root: string,
  definition?: Definition,
): OpenFile {
  const path = resolve(loader.cwd, file);
  if (!loader.readings.has(path))
    throw new Refusal(
      `It is defined in ${file}, which is no token file. Change it there, or export the edit.`,
    );
  if (!existsSync(path)) throw changedOnDisk(file);
  const cause = whyNot(file, path, loader, root);
  if (cause)
    throw new Refusal(`${file} ${cause}, so it is not written. ${remedyFor(file, definition)}`);
  const loaded = loader.contentOf(file);
  if (!loaded) throw new Refusal(`${file} has an error. Correct that first.`);
  const bytes = readFileSync(path);
  const { text, offsetInFile } = decode(bytes);
  if (text !== loaded.text) throw changedOnDisk(file);

  function inText(offset: number): number {
    let [low, high] = [0, text.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (offsetInFile(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  const data = /\.ya?ml$/i.test(file) ? 'yaml' : 'json';
  const language =
    loader.readings.get(path)?.language ??
    languageOf(file) ??
    (/\.css$/i.test(file) ? 'css' : data);
  return { file, path, language, bytes, text, inText };
}
