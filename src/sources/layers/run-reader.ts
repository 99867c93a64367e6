import type { OpenOptions } from '../discover/open-sources.ts';
import type { Layered, SourceFile } from '../files/source.ts';
import { type FormatName, FORMATS } from '../formats/index.ts';

/** The one way to call a format. It notes the files, so that every value in them is asked after. */
export async function runReader(
  format: FormatName,
  files: readonly SourceFile[],
  peers: readonly SourceFile[],
  { loader, config }: OpenOptions,
): Promise<Layered> {
  for (const source of files) {
    if (format !== 'theme-object')
      for (const warning of source.module?.leftOut ?? [])
        loader.report({ ...warning, file: source.file });
    loader.ledger.sources.add(source);
  }
  const layered = await FORMATS[format].read(files, { loader, config, peers });
  loader.ledger.runs.push({ format, files, peers, layered });
  return layered;
}
