// The quick answer to a save: which definitions say something else now, found without a load.
import { type Delta, deltaOf, sameJson } from '../data/delta.ts';
import { own } from '../data/json.ts';
import type { Definition, TokenData } from '../tokens/model.ts';
import type { ReaderRun } from './account/ledger.ts';
import type { TokenscopeConfig } from './config/types.ts';
import type { FileLoader } from './files/loader.ts';
import { documentsIn, type Layered, type SourceDocument, type SourceFile } from './files/source.ts';
import type { Format } from './formats/format.ts';
import { FORMATS } from './formats/index.ts';

/** What a draft may change. The rest of a definition has a say in how files are put together. */
const contentOf = ({ value, alpha, description }: Definition) => ({ value, alpha, description });
const restOf = (definition: Definition) => ({
  ...definition,
  value: 0,
  alpha: definition.alpha === undefined,
  description: definition.description === undefined,
  extensions: 0,
});

/** A document, and those that hold its tokens' values in other modes. */
function withModes(document: SourceDocument): SourceDocument[] {
  return [document, ...(document.modes?.values().map((mode) => mode.read()) ?? [])];
}

function outlineOf({ axes, layers }: Layered) {
  const outline = ({
    tokens,
    groups,
    modes,
    themeSelector,
    wrapperSelector,
    chosenBy,
  }: SourceDocument) => [
    tokens.map(restOf),
    [groups, themeSelector, wrapperSelector, chosenBy],
    modes?.values().map(({ names, choice, repeatsBase }) => [names, choice, repeatsBase]),
  ];
  const outlines = layers.map((layer) => ({
    ...layer,
    documents: layer.documents.flatMap(withModes).map(outline),
  }));
  return [axes, outlines];
}

function definitionsOf({ layers }: Layered): Definition[] {
  return layers.flatMap(({ documents }) =>
    documents.flatMap(withModes).flatMap(({ tokens }) => tokens),
  );
}

/** Runs a reader again on the saved files, and pairs each definition that has changed with its successor. */
async function rerun(
  run: ReaderRun,
  saved: ReadonlyMap<SourceFile['value'], SourceFile>,
  reading: { loader: FileLoader; config: TokenscopeConfig },
): Promise<[Definition, Definition][] | undefined> {
  const now = (file: SourceFile) => saved.get(file.value) ?? file;
  const peers = run.peers.map(now);
  const layered = await own<Format>(FORMATS, run.format)?.read(run.files.map(now), {
    ...reading,
    peers,
  });
  if (!layered || !sameJson(outlineOf(run.layered), outlineOf(layered))) return undefined;
  const after = definitionsOf(layered);
  return definitionsOf(run.layered).flatMap((before, index): [Definition, Definition][] => {
    const next = after[index];
    return next && !sameJson(contentOf(before), contentOf(next)) ? [[before, next]] : [];
  });
}

/** The same for a stylesheet in which only values differ. No reader runs, so it is quick beside many large ones. */
async function compared(before: SourceFile, after: SourceFile, runs: readonly ReaderRun[]) {
  if (!before.stylesheet || !after.stylesheet || before.language) return undefined;
  const { changedValues } = await import('./formats/css/changed-values.ts');
  const documents = runs
    .flatMap(({ layered }) => documentsIn(layered.layers))
    .filter(({ file }) => file === before.file);
  return changedValues(before.stylesheet, after.stylesheet, documents);
}

/** The last load: its loader, its config, and the data that is served of it. */
export interface LastLoad {
  loader: FileLoader;
  config: TokenscopeConfig;
  data: TokenData;
}

/**
 * What the next load will change in the data's definitions, short of their `$extensions`. It reads
 * only the saved files, and gives nothing if they have changed in more than values and descriptions.
 */
export async function draftOf(
  paths: readonly string[],
  last: LastLoad,
): Promise<Delta | undefined> {
  const { config, data } = last;
  if (config.preprocess || paths.some((path) => last.loader.imported.has(path))) return undefined;
  const loader = last.loader.next();
  const saved = new Map<SourceFile['value'], SourceFile>();
  const runs = new Set<ReaderRun>();
  const changed = new Map<Definition, Definition>();
  for (const path of paths) {
    const before = last.loader.readings.get(path);
    const after = before && (await loader.read(path));
    if (!after) return undefined;
    saved.set(before.value, after);
    const values = await compared(before, after, last.loader.ledger.runs);
    for (const pair of values ?? []) changed.set(...pair);
    if (values) continue;
    const reads = ({ file }: SourceFile) => file === before.file;
    const readers = last.loader.ledger.runs.filter(({ files }) => files.some(reads));
    // A resolver may take a part of a file, and is itself read by no format.
    const isWhole = readers.every(({ files }) =>
      files.filter(reads).every(({ value }) => value === before.value),
    );
    if (readers.length === 0 || !isWhole) return undefined;
    for (const run of readers) runs.add(run);
  }

  for (const run of runs) {
    const pairs = await rerun(run, saved, { loader, config });
    if (!pairs) return undefined;
    for (const [before, after] of pairs) changed.set(before, after);
  }
  if (loader.diagnostics.some(({ severity }) => severity === 'error')) return undefined;

  const unplaced = new Set(changed.keys());
  const delta: Delta = [];
  for (const [document, { tokens }] of data.documents.entries()) {
    tokens.forEach((before, index) => {
      const after = changed.get(before);
      if (!after) return;
      unplaced.delete(before);
      delta.push(
        ...deltaOf(contentOf(before), contentOf(after), ['documents', document, 'tokens', index]),
      );
    });
  }
  // One that a later step has copied or renamed cannot be followed.
  return unplaced.size === 0 && delta.length > 0 ? delta : undefined;
}
