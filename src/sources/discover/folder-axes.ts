import type { Layered, Report, SourceDocument } from '../files/source.ts';
import { joinLayers } from '../layers/join-layers.ts';

const AXIS_FOLDER =
  /^(theme|mode|brand|contrast|density|platform|scheme|viewport)s?$|^(densit)ies$/i;
const DEFAULT_CONTEXT = /^(light|default|base|normal|comfortable)$/i;

interface Membership {
  axis: string;
  context: string;
}

/** `brands/moss.json` and `brands/moss/colors.json` are brand=moss; `colors.dark.json` is mode=dark. */
function membershipsOf(inner: string): Membership[] {
  const names = inner.replace(/(\.tokens)?\.\w+$/i, '').split('/');
  const found: Membership[] = [];
  for (let index = 0; index < names.length; index++) {
    const [, singular, stem] = AXIS_FOLDER.exec(names[index] ?? '') ?? [];
    const context = names[index + 1];
    if ((singular ?? stem) && context !== undefined) {
      found.push({ axis: singular?.toLowerCase() ?? 'density', context });
      index++;
      continue;
    }
    const mode = /(?:^|[^a-z])(light|dark)(?:$|[^a-z])/i.exec(names[index] ?? '')?.[1];
    if (mode) found.push({ axis: 'mode', context: mode.toLowerCase() });
  }
  return found;
}

/**
 * Finds axes in the file names of a folder. Files that define the same tokens under names such as
 * light and dark are alternatives; were they all on, the last would silently hide the others.
 */
export function findFolderAxes(layered: Layered, folder: string, report: Report): Layered {
  const documents = layered.axes.length ? [] : layered.layers.flatMap((layer) => layer.documents);
  const base = folder.replace(/[^/]*$/, '');
  const memberships = new Map(
    documents.map((document) => [
      document,
      membershipsOf(
        document.file.startsWith(base) ? document.file.slice(base.length) : document.file,
      ),
    ]),
  );
  const contextIn = (document: SourceDocument, axis: string) =>
    memberships.get(document)?.find((found) => found.axis === axis)?.context;

  const axes = [...new Set([...memberships.values()].flat().map(({ axis }) => axis))].flatMap(
    (name) => {
      const owners = new Map<string, string | undefined>();
      const rivals = new Set<string | undefined>();
      for (const document of documents) {
        const context = contextIn(document, name);
        for (const { path } of document.tokens) {
          if (owners.has(path) && owners.get(path) !== context)
            rivals.add(context).add(owners.get(path));
          owners.set(path, context);
        }
      }
      const named = [...rivals].filter((context) => context !== undefined);
      const [only] = named;
      if (only === undefined) return [];
      // A lone dark.json changes what the other files say, and those are then the light theme.
      const implied = named.length === 1 ? ['light'] : [];
      if (implied.length && !/^dark$/i.test(only)) return [];
      const order = [...new Set(documents.map((document) => contextIn(document, name)))];
      const contexts = [...implied, ...named.sort((a, b) => order.indexOf(a) - order.indexOf(b))];
      const first =
        contexts.find((context) => DEFAULT_CONTEXT.test(context)) ?? contexts[0] ?? only;
      return [{ name, contexts: [...new Set([first, ...contexts])], default: first }];
    },
  );
  if (axes.length === 0) return layered;

  for (const { name, contexts } of axes) {
    const message = `The files' names suggest the axis "${name}" (${contexts.join(', ')}), and they were read so. To settle it, list each context's files in the option "axes".`;
    report({ severity: 'warning', code: 'guessed-axis', message, file: folder });
  }
  const layers = documents.map((document) => {
    const when = axes.flatMap(({ name, contexts }) =>
      contexts
        .filter((context) => context === contextIn(document, name))
        .map((context) => [name, context] as const),
    );
    return {
      name: when[0] ? `modifiers.${when[0][0]}` : 'sets.tokens',
      when: Object.fromEntries(when),
      documents: [document],
    };
  });
  // The more contexts a file is for, the more specific it is.
  const count = ({ when }: (typeof layers)[number]) => Object.keys(when).length;
  return joinLayers([{ axes, layers: layers.sort((a, b) => count(a) - count(b)) }]);
}
