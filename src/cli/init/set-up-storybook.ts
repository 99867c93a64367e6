import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativePath } from '../../sources/index.ts';
import { quoted } from '../../text/code-text.ts';
import type { Changes } from './changes.ts';
import { PAGE, PAGE_TITLE, placePage, storyGlobs } from './explorer-page.ts';
import { addToList, literal } from './insert-text.ts';
import { hasPackage, installedVersion, packageManager } from './packages.ts';
import { ADDON, addonEntry, DOCS, registerInMain, registerInPreview } from './register.ts';
import { Script, UnsafeEdit } from './script.ts';

/** Storybook's `main` or `preview` file. */
export function storybookFile(configDir: string, name: string): string | undefined {
  return ['js', 'ts', 'jsx', 'tsx', 'mjs', 'mts', 'cjs', 'cts']
    .map((extension) => join(configDir, `${name}.${extension}`))
    .find((path) => existsSync(path));
}

/** What `read` makes of a file, or why it cannot. */
export function inspect<T>(file: string, read: (script: Script) => T): T | UnsafeEdit {
  const bytes = readFileSync(file);
  if (!isUtf8(bytes)) return new UnsafeEdit('it is not UTF-8');
  try {
    return read(new Script(bytes.toString(), file));
  } catch (error) {
    if (error instanceof UnsafeEdit) return error;
    throw error;
  }
}

const mentions = (file: string, text: string) =>
  ["'", '"'].some((quote) => readFileSync(file, 'utf8').includes(quote + text + quote));

function byHand(file: string, why: UnsafeEdit, lines: string[], changes: Changes): void {
  const task = `Add this to ${changes.name(file)} by hand, because ${why.message}:`;
  changes.steps.push([task, ...lines].join('\n'));
}

/** Writes the page, and gives the entry that `stories` lacks for it, if any. */
async function addPage(main: string, changes: Changes): Promise<string | undefined> {
  const globs = inspect(main, storyGlobs);
  const page = await placePage(changes.root, dirname(main), Array.isArray(globs) ? globs : []);
  if (!page) changes.steps.push(`Add a page to your stories:\n${PAGE.trimEnd()}`);
  if (page?.isNew) changes.create(page.path, PAGE);
  return page && !page.isListed ? relativePath(dirname(main), page.path) : undefined;
}

async function editMain(
  main: string,
  withDocs: boolean,
  configPath: string | undefined,
  changes: Changes,
) {
  let script = inspect(main, (parsed) => registerInMain(parsed, withDocs, configPath));
  if (script instanceof UnsafeEdit && !mentions(main, ADDON)) {
    const docs = withDocs && !mentions(main, DOCS) ? `${quoted(DOCS)}, ` : '';
    byHand(
      main,
      script,
      [`addons: [/* yours, then */ ${docs}${addonEntry(quoted, configPath)}],`],
      changes,
    );
  }
  const glob = withDocs ? await addPage(main, changes) : undefined;
  if (glob !== undefined) {
    const edited = script;
    const listed = inspect(main, (parsed) => {
      const base = edited instanceof Script ? edited : parsed;
      return addToList(base, 'stories', literal(base, glob, base.list('stories')));
    });
    if (listed instanceof Script) script = listed;
    else if (!mentions(main, glob))
      byHand(
        main,
        listed,
        [`stories: [/* yours; unless they cover it, */ ${quoted(glob)}],`],
        changes,
      );
  }
  if (script instanceof Script) changes.update(main, script.text);
}

function editPreview(preview: string, withDocs: boolean, changes: Changes): void {
  if (!/^(?!\s*(\/\/|\*)).*definePreview\s*[(<]/m.test(readFileSync(preview, 'utf8'))) return;
  const script = inspect(preview, (parsed) => registerInPreview(parsed, withDocs));
  if (script instanceof Script) changes.update(preview, script.text);
  else if (!mentions(preview, ADDON)) {
    const lines = [
      `import tokenscope from 'tokenscope';`,
      'definePreview({ addons: [/* yours, then */ tokenscope()] });',
    ];
    byHand(preview, script, lines, changes);
  }
}

/** Registers the addon, and adds the explorer page. */
export async function setUpStorybook(
  main: string,
  configFile: string | undefined,
  changes: Changes,
): Promise<void> {
  const configDir = dirname(main);
  const { add, run } = packageManager(configDir);

  const hasDocs = hasPackage(DOCS, configDir);
  // Without addon-docs, an MDX file among the stories would stop Storybook.
  const withDocs = hasDocs || mentions(main, DOCS);
  // Storybook's own packages must all have one version.
  const version = installedVersion('storybook', configDir);
  const install = `${add} ${DOCS}${version ? `@${version}` : ''}`;
  if (!withDocs)
    changes.steps.push(
      `For the explorer page, install the docs addon and run init again:\n${install}\n${run} tokenscope init`,
    );
  else if (!hasDocs) changes.steps.push(`Install the docs addon: ${install}`);

  // The addon looks for its config in the folder above Storybook's.
  const home = dirname(configDir);
  const configPath =
    configFile && dirname(configFile) !== home ? relativePath(home, configFile) : undefined;
  await editMain(main, withDocs, configPath, changes);
  const preview = storybookFile(configDir, 'preview');
  if (preview) editPreview(preview, withDocs, changes);
  changes.steps.push(
    withDocs
      ? `Start Storybook. The explorer is at "${PAGE_TITLE}", and themes are in the toolbar.`
      : 'Start Storybook. Themes are in the toolbar.',
  );
}
