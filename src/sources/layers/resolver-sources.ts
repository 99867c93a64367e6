import { isJsonObject, type Json } from '../../data/json.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import { detectFormat } from '../discover/detect.ts';
import type { OpenOptions } from '../discover/open-sources.ts';
import type { Layered, SourceFile } from '../files/source.ts';
import { dtcg } from '../formats/dtcg/index.ts';
import { readResolver } from '../formats/resolver/index.ts';
import { withinContext } from './within-context.ts';

/** Reads a resolver. What it names is DTCG, unless `formats` says otherwise or it has no such key. */
export function readWithSources(
  resolver: SourceFile,
  { loader, namedFormat }: OpenOptions,
  config: TokenscopeConfig,
): Promise<Layered> {
  const formatOf = (source: SourceFile) => {
    if (source.file === resolver.file) return dtcg;
    const named = namedFormat(source.file);
    if (named) return named;
    const isDtcg = isJsonObject(source.value) && dtcg.claims(source, []);
    return isDtcg ? dtcg : (detectFormat(source, [source], false, loader) ?? dtcg);
  };

  // Several contexts often name one file, and then share its documents.
  const known = new Map<Json, Layered>();
  return readResolver(resolver, loader, async (source, choice) => {
    const whole =
      known.get(source.value) ?? (await formatOf(source).read([source], loader, config));
    known.set(source.value, whole);
    const { axes, layers } = choice ? withinContext(whole, choice) : whole;
    for (const axis of axes.filter(({ contexts }) => contexts.length > 1)) {
      const message = `The file has an axis of its own, "${axis.name}", but a resolver's source cannot add one: only "${axis.default}" is read. List the file in the option "tokens" to get them all.`;
      loader.report({ severity: 'warning', code: 'unused-source', message, file: source.file });
    }
    return layers
      .filter(({ when }) =>
        Object.entries(when).every(([name, context]) =>
          axes.some((axis) => axis.name === name && axis.default === context),
        ),
      )
      .flatMap(({ documents }) => documents);
  });
}
