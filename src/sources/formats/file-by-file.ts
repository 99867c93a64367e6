import type { TokenscopeConfig } from '../config-types.ts';
import type { Report, SourceDocument, SourceFile } from '../source.ts';
import type { Format } from './format.ts';

/** The `read` of a format whose files say nothing about themes: each is always on. */
export function fileByFile(
  read: (source: SourceFile, report: Report, config: TokenscopeConfig) => SourceDocument,
): Format['read'] {
  return (files, project, config) => ({
    axes: [],
    layers: [
      {
        name: 'sets.tokens',
        when: {},
        documents: files.map((file) => read(file, project.report, config)),
      },
    ],
  });
}
