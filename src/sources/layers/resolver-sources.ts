import type { Json } from '../../data/json.ts';
import { formatOf } from '../discover/detect.ts';
import type { OpenOptions } from '../discover/open-sources.ts';
import { type Layered, type SourceFile, wholeOf } from '../files/source.ts';
import { hasDtcgKey } from '../formats/dtcg/index.ts';
import type { FormatName } from '../formats/index.ts';
import { readResolver } from '../formats/resolver/index.ts';
import { runReader } from './run-reader.ts';
import { withinContext } from './within-context.ts';

/** Reads a resolver. What it names is DTCG, unless `formats` says otherwise or it has no such key. */
export async function readWithSources(
  resolver: SourceFile,
  options: OpenOptions,
): Promise<Layered> {
  const { loader, namedFormat } = options;
  const { ledger, cwd } = loader;
  const evidence = `${resolver.file} is a DTCG resolver, which names its sources.`;
  const asDtcg = (file: string): FormatName => {
    ledger.formats.set(file, { format: 'dtcg', evidence, isGuess: false });
    return 'dtcg';
  };
  const choose = (source: SourceFile): FormatName => {
    const isDtcg =
      source.file === resolver.file || (!namedFormat(source.file) && hasDtcgKey(source.value));
    if (isDtcg) return asDtcg(source.file);
    return formatOf(source, { source: [source], all: [source], cwd }, undefined, options) ?? 'dtcg';
  };
  asDtcg(resolver.file);

  // Several contexts often name one file, and then share its documents.
  const known = new Map<Json, Layered>();
  const layered = await readResolver(resolver, loader, async (source, choice) => {
    const whole =
      known.get(source.value) ?? (await runReader(choose(source), [source], [source], options));
    known.set(source.value, whole);
    const { axes, layers } = choice ? withinContext(whole, choice) : whole;
    for (const axis of axes.filter(({ contexts }) => contexts.length > 1)) {
      const message = `The file has an axis of its own, "${axis.name}", but a resolver's source cannot add one: only "${axis.default}" is read. List the file in the option "tokens" to get them all.`;
      loader.report(
        { severity: 'warning', code: 'unused-source', message, file: source.file },
        wholeOf(source),
      );
    }
    return layers
      .filter(({ when }) =>
        Object.entries(when).every(([name, context]) =>
          axes.some((axis) => axis.name === name && axis.default === context),
        ),
      )
      .flatMap(({ documents }) => documents);
  });

  for (const { name } of layered.axes)
    ledger.noteAxis(name, `It is a modifier of ${resolver.file}.`);
  return { ...layered, axes: layered.axes.map((axis) => ({ ...axis, isListed: true })) };
}
