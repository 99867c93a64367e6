import type { Layered, SourceDocument, SourceFile } from '../../files/source.ts';
import { layerName } from '../../files/source.ts';
import type { Format, Reading } from '../format.ts';

export function alwaysOn(documents: SourceDocument[]): Layered {
  return { axes: [], layers: [{ name: layerName(), when: {}, documents }] };
}

/** The `read` of a format whose files are always on. */
export function fileByFile(
  read: (source: SourceFile, reading: Reading) => SourceDocument,
): Format['read'] {
  return (files, reading) => alwaysOn(files.map((file) => read(file, reading)));
}
