import type { TokenscopeConfig } from '../../config/types.ts';
import type { Layered, Report, SourceDocument, SourceFile } from '../../files/source.ts';
import type { Format } from '../format.ts';

export function alwaysOn(documents: SourceDocument[]): Layered {
  return { axes: [], layers: [{ name: 'sets.tokens', when: {}, documents }] };
}

/** The `read` of a format whose files say nothing about themes: each is always on. */
export function fileByFile(
  read: (source: SourceFile, report: Report, config: TokenscopeConfig) => SourceDocument,
): Format['read'] {
  return (files, { report }, config) => alwaysOn(files.map((file) => read(file, report, config)));
}
