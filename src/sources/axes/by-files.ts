import { matchName } from '../../text/names.ts';
import type { AxisOptions } from '../config/types.ts';
import { fileMatcher } from '../files/globs.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered, SourceAxis, SourceLayer } from '../files/source.ts';
import { layerName } from '../files/source.ts';
import { joinLayers } from '../layers/join-layers.ts';

export type FileAxes = Record<string, Pick<AxisOptions, 'files' | 'fallback'>>;

/** Puts each file of `tokens` in the contexts that the axes' option `files` gives it. */
export async function axesByFiles(
  layered: Layered,
  options: FileAxes,
  loader: FileLoader,
): Promise<Layered> {
  const axes: SourceAxis[] = [];
  const choices: { axis: string; context: string; matches: (file: string) => boolean }[] = [];
  const all = layered.layers.flatMap(({ documents }) => documents.map(({ file }) => file));

  for (const [axis, { files = {}, fallback }] of Object.entries(options)) {
    const contexts = Object.keys(files);
    if (contexts[0] === undefined) continue;
    // The config's own `fallback` is checked later, and may name contexts from elsewhere.
    const known = Object.entries(fallback ?? {}).filter(([context]) =>
      matchName(contexts, context),
    );
    axes.push({ name: axis, contexts, default: contexts[0], fallback: Object.fromEntries(known) });
    for (const [context, patterns] of Object.entries(files)) {
      const matches = await fileMatcher(patterns);
      choices.push({ axis, context, matches });
      if (patterns.length === 0 || all.some(matches)) continue;
      const message = `The option "axes.${axis}.files.${context}" matches no file of "tokens", so that context has no values of its own. Correct it, or remove it.`;
      loader.report({ severity: 'warning', code: 'no-match', message });
    }
    if (!loader.ledger.guesses.some((guess) => guess.axis === axis))
      loader.ledger.noteAxis(axis, 'The config lists its files.');
  }
  if (axes.length === 0) return layered;

  const layers = layered.layers.flatMap(({ name, when, documents }) =>
    documents.map((document): SourceLayer => {
      // On one axis, the context that is listed last has the file.
      const chosen = choices.filter(({ matches }) => matches(document.file));
      const axis = chosen[0]?.axis;
      const isThemed = Object.keys(when).length > 0;
      const unnamed = isThemed ? name : layerName();
      return {
        name: axis === undefined ? unnamed : layerName(axis),
        when: { ...when, ...Object.fromEntries(chosen.map((one) => [one.axis, one.context])) },
        documents: [document],
      };
    }),
  );
  // The more contexts a file is for, the more specific it is.
  const count = ({ documents }: SourceLayer) =>
    new Set(
      choices.filter(({ matches }) => matches(documents[0]?.file ?? '')).map(({ axis }) => axis),
    ).size;
  const ranked = layers
    .map((layer) => ({ layer, rank: count(layer) }))
    .sort((a, b) => a.rank - b.rank);
  return joinLayers([
    { axes: [...axes, ...layered.axes], layers: ranked.map(({ layer }) => layer) },
  ]);
}
