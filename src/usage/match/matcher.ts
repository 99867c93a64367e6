// Tells which tokens a name in code stands for.
import { resolve } from 'node:path';
import { unquoted } from '../../text/css-text.ts';
import type { Reading, TokenSystem } from '../../tokens/model.ts';
import { refersTo } from '../../tokens/query.ts';
import type { CodeIndex } from '../code-index.ts';
import type { IndexedFile } from '../files/indexed-file.ts';
import { realPath } from '../files/scope.ts';
import { Origins } from '../graph/origins.ts';
import { hasHole, type Mention } from '../scan/code.ts';
import { isStylesheet } from '../scan/scan.ts';
import { symbolKey } from '../scan/symbols.ts';
import { keyOfThemePath, keysOfUtility } from '../tailwind/utilities.ts';
import { Names } from './names.ts';
import { type Vocabulary, vocabularyOf } from './vocabulary.ts';

/** The absolute paths of the files that define a system's tokens. */
export function sourcesOf({ data }: TokenSystem, root: string): Set<string> {
  const files = new Set(data.documents.map(({ file }) => file));
  return new Set([...files].flatMap((file) => realPath(resolve(root, file)) ?? []));
}

const HOOKS = /^(useToken|injectToken)$/;
/** Keys of a theme object that are no part of a path. */
const WRAPPERS = /^(theme|extend|tokens|semanticTokens|vars)$/;

const joined = (all: (Reading | undefined)[], isPossible?: boolean): Reading | undefined => {
  const paths = [...new Set(all.flatMap((one) => one?.paths ?? []))];
  return paths.length ? { paths, ...(isPossible && { isPossible }) } : undefined;
};

export class Matcher {
  readonly vocabulary: Vocabulary;
  readonly origins: Origins;

  /** Those of the tokens, and those that the code declares. */
  private readonly themeKeys = new Names();
  /** The Sass and Less variables that the project declares outside its token files. */
  private readonly ownSymbols = new Set<string>();
  private readonly known = new Map<string, Reading | undefined>();

  constructor(
    readonly system: TokenSystem,
    readonly index: CodeIndex,
    readonly sources = sourcesOf(system, index.root),
  ) {
    this.vocabulary = vocabularyOf(system);
    this.origins = new Origins(index.files);

    const { variables, themeKeys } = this.vocabulary;
    const addKey = (key: string, paths: string[]) => {
      // `--text-lg--line-height` comes with `text-lg`.
      for (const name of [key, key.replace(/(?<=.)--.*/, '')]) this.themeKeys.add(name, ...paths);
    };
    for (const [key, paths] of themeKeys.paths) addKey(key, paths);
    for (const { code, path, standing } of index.files.values()) {
      for (const [key, read] of code.themeKeys)
        if (!themeKeys.paths.has(key))
          addKey(
            key,
            read.flatMap((name) => variables.paths.get(name) ?? []),
          );
      if (standing !== 'aside' && isStylesheet(path) && !this.sources.has(path))
        for (const name of code.parts.keys()) this.ownSymbols.add(name);
    }
  }

  /** A name with the Sass and Less variables in it filled in, where those are tokens: `--#{$prefix}gap`. */
  filled(name: string): string {
    const { symbols, tokens } = this.vocabulary;
    return name.replace(
      /#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|@\{([\w-]+)\}/g,
      (hole, sass?: string, less?: string) => {
        const [path = ''] = symbols.paths.get(symbolKey(sass ?? `@${less}`)) ?? [];
        return unquoted(tokens.get(path)?.value ?? hole);
      },
    );
  }

  /** Whether a mention of a path is surely a call of this package. */
  callsUs(file: IndexedFile, { from }: Mention): boolean {
    const origins = from ? this.origins.of(file, from) : [];
    return origins.some(
      ({ specifier, name }) => HOOKS.test(name) && /^tokenscope(\/|$)/.test(specifier),
    );
  }

  readingOf(file: IndexedFile, mention: Mention): Reading | undefined {
    const reading = this.find(file, mention);
    if (!reading?.paths.length) return undefined;
    if (!mention.isUnsure) return reading;
    return this.remembered(`unsure ${mention.name}`, () => ({ ...reading, isPossible: true }));
  }

  /**
   * The tokens whose definition a mention stands in. There it is a reference between tokens, and no
   * use. A component's rule that sets a token's variable does use what it reads.
   */
  ownersOf(
    file: IndexedFile,
    { owner, ownerKey }: Mention,
    reading: Reading,
  ): string[] | undefined {
    const isSource = this.sources.has(file.path);
    if (isSource && !isStylesheet(file.path)) return [];
    if (owner === undefined) return undefined;
    const { variables, symbols } = this.vocabulary;
    const found = owner.startsWith('--')
      ? variables.find(this.filled(owner))
      : this.remembered(
          `owner ${owner}`,
          () => symbols.findByKeys([symbolKey(owner)]) ?? variables.find(`--${owner.slice(1)}`),
        );
    if (!found || hasHole(this.filled(owner))) return undefined;
    const entries = found.paths.filter((path) => path.split('.').includes(ownerKey ?? '', 1));
    const owners = entries.length ? entries : found.paths;
    const isCopy = () =>
      owners.some((path) => reading.paths.some((other) => refersTo(this.system, path, other)));
    if (isCopy()) return [];
    return isSource || file.standing !== 'own' ? owners : undefined;
  }

  private remembered(key: string, find: () => Reading | undefined): Reading | undefined {
    if (!this.known.has(key)) this.known.set(key, find());
    return this.known.get(key);
  }

  private find(file: IndexedFile, mention: Mention): Reading | undefined {
    const { kind, name, from, keys = [] } = mention;
    const { variables, shortPaths } = this.vocabulary;
    const once = (find: () => Reading | undefined) => this.remembered(`${kind} ${name}`, find);
    switch (kind) {
      case 'variable':
        return once(() => variables.find(this.filled(name)) ?? this.themeKeys.find(name));
      case 'theme':
        return once(() => this.themeKeys.find(keyOfThemePath(name)));
      case 'utility':
        return this.themeKeys.paths.size ? once(() => this.findUtility(name)) : undefined;
      case 'path': {
        const reading = once(() => shortPaths.find(name));
        return reading && (!from || this.callsUs(file, mention)) ? reading : undefined;
      }
      case 'symbol':
        return this.remembered(`symbol ${name} ${keys.join('.')} ${mention.readsAll}`, () =>
          this.findSymbol(mention),
        );
      default:
        return this.findMember(file, mention);
    }
  }

  private findUtility(name: string): Reading | undefined {
    const found = keysOfUtility(name).map((key) => this.themeKeys.find(key));
    return hasHole(name) ? joined(found, true) : found.find(Boolean);
  }

  private findSymbol({ name, keys = [], readsAll }: Mention): Reading | undefined {
    const { symbols, builtSymbols } = this.vocabulary;
    const found = symbols.findByKeys([name, ...keys]);
    if (found) return readsAll && !keys.some(hasHole) ? { paths: found.paths } : found;
    return this.ownSymbols.has(name) ? undefined : builtSymbols.find(name.replace(/^@/, '$'));
  }

  private findMember(file: IndexedFile, { from, keys = [] }: Mention): Reading | undefined {
    const { paths, groups } = this.vocabulary;
    const at = (some: readonly string[]) =>
      this.remembered(`member ${some.join('.')}`, () => paths.findByKeys(some));
    const inTheme = (some: readonly string[]) => {
      const named = some.map((key) => (key === 'DEFAULT' ? '$root' : key));
      const below = named.findIndex((key) => !WRAPPERS.test(key));
      return at(named) ?? at(below < 0 ? [] : named.slice(below));
    };
    if (!from) return inTheme(keys);
    for (const { file: home, path = '', name, keys: rest } of this.origins.ofMember(
      file,
      from,
      keys,
    )) {
      const isAll =
        name === '*' ||
        name === 'tokens' ||
        (name === 'default' && (home?.generated?.isDefault ?? true));
      const group = groups.get(name);
      if (home?.generated && (isAll || group !== undefined))
        return at(isAll || group === undefined ? rest : [group, ...rest]);
      if (this.sources.has(path) && !isStylesheet(path))
        return (isAll ? undefined : at([name, ...rest])) ?? inTheme(rest);
    }
    return undefined;
  }
}
