import type { SourceFile } from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format } from '../format.ts';
import { mui } from './mui.ts';
import { styledSystem } from './styled-system.ts';
import { tailwind } from './tailwind.ts';
import { isTree, type Tree } from './tree.ts';
import { type Library, ThemeWriter } from './writer.ts';

const LIBRARIES: Library[] = [mui, tailwind, styledSystem];

function themeIn({ module, value }: SourceFile): Tree {
  const theme = module?.exported ?? value;
  return isTree(theme) ? theme : {};
}

function recognise(source: SourceFile) {
  const theme = themeIn(source);
  return LIBRARIES.map((library) => ({ library, evidence: library.recognise(theme, source) })).find(
    ({ evidence }) => evidence,
  );
}

/** A library's theme, as a module exports it. A data file is read so only if the config says so. */
export const themeObject: Format = {
  label: 'a theme object',
  claims(source) {
    const evidence = source.module && recognise(source)?.evidence;
    return evidence ? { evidence } : undefined;
  },
  read: (files, reading) =>
    joinLayers(
      files.map((source) => {
        const writer = new ThemeWriter(source, reading);
        (recognise(source)?.library ?? styledSystem).read(themeIn(source), writer);
        return writer.finish();
      }),
    ),
};
