import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { findImport, upFrom } from '../../sources/index.ts';
import { languageOf } from '../../text/style-files.ts';
import { isStylesheet } from '../scan/scan.ts';
import { realPath } from './scope.ts';

const SCRIPTS = {
  extensions: ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.mts', '.cjs', '.vue', '.svelte', '.json'],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts'],
  },
  // A workspace's package may not be built, and its source is what its authors change.
  conditionNames: ['source', 'development', 'style', 'svelte', 'import', 'browser', 'require'],
  mainFields: ['source', 'svelte', 'module', 'main'],
};

/** The aliases that most bundler configs have, which no `tsconfig.json` need state. */
const USUAL_ALIAS = /^(?:[@~]\/|\$(?=lib\/))/;

/** Finds the files that imports name. It remembers what it has seen of the disk, so a new one is needed after files come or go. */
export class ImportResolver {
  private readonly plain = new ResolverFactory(SCRIPTS);
  private readonly scripts = this.plain.cloneWithOptions({ ...SCRIPTS, tsconfig: 'auto' });
  private readonly styles = this.plain.cloneWithOptions({
    extensions: ['.css', '.scss', '.less'],
    conditionNames: ['style', 'sass', 'import'],
    mainFields: ['style', 'main'],
    preferRelative: true,
    tsconfig: 'auto',
  });
  private readonly known = new Map<string, string | undefined>();

  /** `folders` are the project's root, and any further load paths. */
  constructor(private readonly folders: readonly string[]) {}

  resolve(importer: string, written: string): string | undefined {
    const specifier = written.replace(/\?.*/, '');
    if (/^(?!pkg:)[a-z]+:|^\/\/|^$/i.test(specifier)) return undefined;
    const key = `${dirname(importer)}\n${languageOf(importer) ?? isStylesheet(importer)}\n${specifier}`;
    if (!this.known.has(key))
      this.known.set(key, this.find(importer, specifier) ?? this.findAliased(importer, specifier));
    return this.known.get(key);
  }

  private find(importer: string, specifier: string): string | undefined {
    const asStyles = () => {
      const language = languageOf(importer) ?? languageOf(specifier) ?? 'sass';
      const found = findImport(language, specifier, importer, this.folders);
      return (
        (found && realPath(found)) ??
        this.styles.resolveFileSync(importer, specifier.replace(/^~(?!\/)/, '')).path
      );
    };
    if (isStylesheet(importer)) return asStyles();
    // A relative import needs no `tsconfig.json`, and a broken one must not cost the others.
    const aliased = specifier.startsWith('.')
      ? undefined
      : this.scripts.resolveFileSync(importer, specifier).path;
    const found = aliased ?? this.plain.sync(dirname(importer), specifier).path;
    // A component's `<style>` has imports too.
    return found ?? (/\.(vue|svelte|astro|html)$/.test(importer) ? asStyles() : undefined);
  }

  private findAliased(importer: string, specifier: string): string | undefined {
    if (!USUAL_ALIAS.test(specifier)) return undefined;
    const home =
      upFrom(dirname(importer)).find(
        (one) => one === this.folders[0] || existsSync(join(one, 'package.json')),
      ) ?? dirname(importer);
    const rest = specifier.replace(USUAL_ALIAS, '');
    return this.find(importer, join(home, 'src', rest)) ?? this.find(importer, join(home, rest));
  }
}
