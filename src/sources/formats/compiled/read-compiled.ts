import { resolve } from 'node:path';
import { groupBy } from '../../../data/collections.ts';
import type { Definition } from '../../../tokens/model.ts';
import type { Layered, SourceDocument, SourceFile } from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Reading } from '../format.ts';
import { alwaysOn } from '../tree/file-by-file.ts';
import type { Compilation } from './compilation.ts';
import { compileUnit } from './compile-unit.ts';
import { findCompiler, threadFor } from './compiler.ts';
import type { Language } from './find-import.ts';
import { planUnits, type Unit } from './plan.ts';
import { hasCustomProperties } from './scan.ts';
import { type Sheet, Sheets, withLoaded } from './sheet.ts';
import { type Variable, variablesOf } from './variables.ts';

const stylesheetReaders = () =>
  Promise.all([import('./emitted.ts'), import('../css/read-stylesheets.ts')]);

/** The custom properties that the files emit, read as a stylesheet's are. */
async function readEmitted(
  language: Language,
  all: readonly Compilation[],
  { loader, config }: Reading,
): Promise<Layered> {
  const emitting = all.filter(({ compiled }) => hasCustomProperties(compiled.css));
  if (emitting.length === 0) return joinLayers([]);
  const [{ emittedSheet }, { readStylesheets }] = await stylesheetReaders();
  return readStylesheets(
    emitting.map((one) => emittedSheet(language, one)),
    loader,
    config,
  );
}

/**
 * What several units share is listed once. If they give it different values, as `light.scss` and
 * `dark.scss` may for the defaults that both import, each value is its unit's own.
 */
function withoutRepeats(units: readonly { root: string; variables: Variable[] }[]): Variable[] {
  const all = units.flatMap(({ root, variables }) =>
    variables.map((variable) => ({ root, variable })),
  );
  const groups = groupBy(all, ({ variable }) => `${variable.file}\n${variable.definition.path}`);
  const definers = groupBy(all, ({ variable }) => variable.definition.path);
  return [...groups.values()].flatMap((group) => {
    const [{ variable: first }] = group;
    const isSame = definers
      .get(first.definition.path)
      ?.every(({ variable }) => variable.text === first.text);
    if (isSame) return first;
    return group.map(({ root, variable }) =>
      variable.file === root ? variable : { ...variable, file: root, locate: () => undefined },
    );
  });
}

/** Makes `$link: $sea` an alias, if the compiler agrees that the two are the same. */
function linked(
  variables: readonly Variable[],
  shadowed: ReadonlySet<string>,
): (variable: Variable) => Definition {
  const byPath = groupBy(variables, ({ definition }) => definition.path);
  return ({ definition, text, target = '' }) => {
    // A custom property of the same name takes the path, and may differ by theme.
    const isAlias =
      target !== definition.path &&
      !shadowed.has(target) &&
      !/[{}"]/.test(target) &&
      byPath.get(target)?.some((other) => other.text === text);
    if (!isAlias) return definition;
    const { dialect: _dialect, type: _type, passesOn: _passesOn, ...rest } = definition;
    return { ...rest, value: `{${target}}` };
  };
}

function notePrelude({ roots, prelude }: Unit, { loader }: Reading): void {
  const names = (sheets: Sheet[]) => sheets.map(({ file }) => file).join(', ');
  if (prelude.length === 0) return;
  loader.ledger.guesses.push({
    about: 'source',
    choice: `${names(roots)} is compiled after ${names(prelude)}`,
    evidence: 'It uses what is defined there, and does not import it.',
  });
}

/** Reads Sass or Less files: their variables, and then the custom properties that they emit. */
export async function readCompiled(
  language: Language,
  files: readonly SourceFile[],
  reading: Reading,
): Promise<Layered> {
  const { loader, config, peers } = reading;
  const compiler = findCompiler(language, loader.cwd);
  if (!compiler) {
    const message = `To read ${language === 'sass' ? 'Sass' : 'Less'}, Tokenscope needs its compiler. Install it: npm install --save-dev ${language}`;
    loader.report({ severity: 'error', code: 'missing-compiler', message, file: files[0]?.file });
    return joinLayers([]);
  }
  threadFor(language, compiler);

  const sheets = new Sheets(language, loader, config);
  const open = async (sources: readonly SourceFile[]) => {
    const opened = [];
    for (const { file } of sources) opened.push(await sheets.open(resolve(loader.cwd, file)));
    return opened.flatMap((sheet) => sheet ?? []);
  };
  const sortsFiles = Object.values(config.axes ?? {}).some((axis) => axis.files);
  const inOrder = ({ file }: Sheet) => !sortsFiles && !loader.ledger.unordered.has(file);
  const compilations: Compilation[] = [];
  for (const attempts of await planUnits(await open(files), await open(peers), inOrder, sheets)) {
    // While the compiler runs, there is time to load what will read its CSS.
    const mayEmit = [...withLoaded(attempts[0].roots)].some(({ text }) =>
      hasCustomProperties(text),
    );
    const [compilation] = await Promise.all([
      compileUnit(attempts, compiler, sheets, loader),
      mayEmit && stylesheetReaders(),
    ]);
    if (compilation) compilations.push(compilation);
  }

  for (const compilation of compilations) notePrelude(compilation, reading);

  const emitted = await readEmitted(language, compilations, reading);
  const shadowed = new Set(
    emitted.layers.flatMap(({ documents }) =>
      documents.flatMap(({ tokens }) => tokens.map(({ path }) => path)),
    ),
  );
  const variables = withoutRepeats(
    compilations.map((one) => ({
      root: one.roots[0]?.file ?? '',
      variables: variablesOf(language, one, loader),
    })),
  );
  const definitionOf = linked(variables, shadowed);
  const documents = [...groupBy(variables, ({ file }) => file)].map(
    ([file, own]): SourceDocument => {
      const byPath = new Map(own.map((variable) => [variable.definition.path, variable]));
      return {
        file,
        tokens: own.map(definitionOf),
        groups: [],
        taken: [],
        locate: (path) => byPath.get(path)?.locate(),
      };
    },
  );
  const layered = joinLayers([alwaysOn(documents), emitted]);
  for (const { file } of layered.layers.flatMap((layer) => layer.documents))
    if (!loader.ledger.formats.has(file))
      loader.ledger.formats.set(file, {
        format: language,
        evidence: 'A listed file loads it.',
        isGuess: false,
      });
  return layered;
}
