import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { definitionAt } from '../../src/editor/internal.ts';
import { Project } from '../../src/project/index.ts';
import { project } from './project.ts';

/** A live project of these files. By default the first one holds the tokens. */
export async function saving(files, config = {}) {
  const root = project(files);
  const live = new Project({ config: { tokens: Object.keys(files)[0], ...config } }, root);
  await live.current();
  const editOf = async (path, value, { theme, only }: Record<string, object> = {}) => ({
    ...definitionAt((await live.current()).system, path, { ...theme, ...only }),
    only,
    value,
  });
  const set = async (path, value, where = {}) =>
    live.files.save([await editOf(path, value, where)]);
  const bytes = (name = Object.keys(files)[0]) => readFileSync(join(root, name));
  return {
    root,
    live,
    editOf,
    set,
    bytes,
    text: (name?: string) => bytes(name).toString(),
    /** Why a value is not saved. */
    refusal: async (path, value, where = {}) => (await set(path, value, where)).refused[0]?.reason,
  };
}
