import type { Axis } from '../../../tokens/model.ts';
import type { SourceDocument, SourceLayer } from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format } from '../format.ts';
import { axesOf } from './axes.ts';
import { collectionsOf } from './collections.ts';
import { Definitions } from './definitions.ts';
import { Links } from './links.ts';
import { isModeFile, readModeFile } from './mode-file.ts';
import { type Collection, labelOf } from './model.ts';
import { readRestBody, restBody } from './rest-response.ts';

function layersOf(collection: Collection, axis: Axis | undefined, definitions: Definitions) {
  return collection.modes.map((mode): SourceLayer => {
    const written = new Map<string, string>();
    const tokens = [...mode.variables].map(([path, variable]) => {
      const definition = definitions.of(variable, collection);
      written.set(definition.path, path);
      return definition;
    });
    const document: SourceDocument = {
      ...mode.document,
      tokens,
      locate: (path, keys) => mode.document.locate(written.get(path) ?? path, keys),
    };
    return {
      name: axis ? `modifiers.${axis.name}` : `sets.${labelOf(collection)}`,
      when: axis ? { [axis.name]: mode.name } : {},
      documents: [document],
    };
  });
}

export const figma: Format = {
  label: 'Figma variables',
  readsAllAtOnce: true,
  claims: (file) => (restBody(file) || isModeFile(file.value) ? 'sure' : undefined),
  read(files, { report }) {
    const modes = files.filter((file) => !restBody(file)).map((file) => readModeFile(file, report));
    const bodies = files.flatMap((file) => restBody(file) ?? []);
    const collections = [
      ...bodies.flatMap((body) => readRestBody(body, report)),
      ...collectionsOf(modes),
    ];
    const axes = axesOf(collections);
    const definitions = new Definitions(new Links(collections, report));
    const layers = collections.flatMap((collection) =>
      layersOf(collection, axes.get(collection), definitions),
    );
    return joinLayers([{ axes: [...axes.values()], layers }]);
  },
};
