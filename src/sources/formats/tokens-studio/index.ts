import { type Layered, placeIn, type Report } from '../../files/source.ts';
import { joinLayers } from '../../layers/join-layers.ts';
import type { Format } from '../format.ts';
import { claims } from './detect.ts';
import { entriesOf } from './entries.ts';
import { carryItalics } from './italics.ts';
import { impliedThemes, layersOf } from './layers.ts';
import { readSet } from './read-set.ts';
import { readOrder, readThemes } from './settings.ts';
import { type Workspace, workspacesOf } from './workspace.ts';

function readWorkspace(workspace: Workspace, report: Report): Layered {
  const stated = readThemes(workspace, report);
  const used = new Set(stated.flatMap(({ sets }) => [...sets.keys()]));
  const sets = [...workspace.sets].filter(([name, source]) => {
    if (used.size === 0 || used.has(name)) return true;
    if (entriesOf(source.value).length) {
      const message = `No theme uses the set "${name}", so its tokens are left out. Enable it in a theme to see them.`;
      report({ severity: 'warning', code: 'unused-set', message, ...placeIn(source) });
    }
    return false;
  });

  const paths = new Set(sets.flatMap(([, { value }]) => entriesOf(value).map(({ path }) => path)));
  const documents = new Map(sets.map(([name, source]) => [name, readSet(source, paths, report)]));
  carryItalics([...documents.values()].flatMap(({ tokens }) => tokens));

  const order = readOrder(workspace, report);
  if (workspace.isOrdered) order.push(...documents.keys());
  return layersOf(documents, used.size ? stated : impliedThemes(documents), order);
}

export const tokensStudio: Format = {
  label: 'Tokens Studio',
  readsAllAtOnce: true,
  claims,
  read: (files, loader) =>
    joinLayers(workspacesOf(files).map((workspace) => readWorkspace(workspace, loader.report))),
};
