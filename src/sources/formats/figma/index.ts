import { kebab } from '../../../text/names.ts';
import type { Axis, Theme } from '../../../tokens/model.ts';
import type { Layered, SourceAxis, SourceDocument, SourceLayer } from '../../files/source.ts';
import { layerName } from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format } from '../format.ts';
import { axesOf } from './axes.ts';
import { collectionsOf } from './collections.ts';
import { Definitions } from './definitions.ts';
import { Links } from './links.ts';
import { isModeFile, readModeFile } from './mode-file.ts';
import { type Collection, labelOf, type Mode } from './model.ts';
import { readRestBody, restBody } from './rest-response.ts';

function documentOf(mode: Mode, collection: Collection, definitions: Definitions): SourceDocument {
  const written = new Map<string, string>();
  const tokens = [...mode.variables].map(([path, variable]) => {
    const definition = definitions.of(variable, collection);
    written.set(definition.path, path);
    return definition;
  });
  return {
    ...mode.document,
    tokens,
    locate: (path, keys) => mode.document.locate(written.get(path) ?? path, keys),
  };
}

const whenIn = (axis: Axis | undefined, mode: Mode): Theme =>
  axis ? { [axis.name]: mode.name } : {};

/** The extensions of a collection as an axis, whose default is the collection itself. */
function extensionsOf(
  collection: Collection,
  name: string,
  modeAxis: Axis | undefined,
  definitions: Definitions,
): Layered {
  const { extensions = [] } = collection;
  const base = labelOf(collection);
  const fallback = Object.fromEntries(
    extensions.flatMap((one) => (one.parent ? [[one.name, one.parent]] : [])),
  );
  const axis: SourceAxis = {
    name,
    contexts: [...new Set([base, ...extensions.map((one) => one.name)])],
    default: base,
    fallback,
  };
  const layers = extensions.flatMap((extension) =>
    extension.modes.map((mode) => ({
      name: layerName(name),
      when: { ...whenIn(modeAxis, mode), [name]: extension.name },
      documents: [documentOf(mode, collection, definitions)],
    })),
  );
  return { axes: [axis], layers };
}

export const figma: Format = {
  label: 'Figma variables',
  readsAllAtOnce: true,
  hasOwnOrder: () => true,
  claims(file, { source }) {
    if (restBody(file))
      return { evidence: 'It has the shape of a response of the REST API.', isCertain: true };
    return isModeFile(file, source)
      ? { evidence: "They have Figma's mode name, or most tokens have its ids." }
      : undefined;
  },
  read(files, reading) {
    const { loader } = reading;
    const modes = files
      .filter((file) => !restBody(file))
      .map((file) => readModeFile(file, reading));
    const stated = files
      .flatMap((file) => restBody(file) ?? [])
      .flatMap((body) => readRestBody(body, loader));
    const collections = [...stated, ...collectionsOf(modes)];
    const axes = axesOf(collections);
    const definitions = new Definitions(new Links(collections, loader.report));
    const explain = (axis: string, evidence: string, initial?: string) => {
      const pin = initial === undefined ? undefined : { axes: { [axis]: { default: initial } } };
      loader.ledger.noteAxis(axis, evidence, pin);
    };

    const layers = collections.flatMap((collection) => {
      const axis = axes.get(collection);
      if (axis && stated.includes(collection))
        explain(axis.name, `They are the modes of the collection "${collection.name}".`);
      else if (axis)
        explain(axis.name, 'Files with these mode names define the same variables.', axis.default);
      return collection.modes.map((mode): SourceLayer => ({
        name: axis ? layerName(axis.name) : `sets.${labelOf(collection)}`,
        when: whenIn(axis, mode),
        documents: [documentOf(mode, collection, definitions)],
      }));
    });

    const extended = stated.filter(({ extensions }) => extensions?.length);
    const isBrandFree =
      extended.length === 1 && [...axes.values()].every(({ name }) => name !== 'brand');
    const extensions = extended.map((collection) => {
      const name = isBrandFree ? 'brand' : `${kebab(labelOf(collection))}-extension`;
      explain(name, `They are the collection "${collection.name}" and those that extend it.`);
      return extensionsOf(collection, name, axes.get(collection), definitions);
    });
    return joinLayers([{ axes: [...axes.values()], layers }, ...extensions]);
  },
};
