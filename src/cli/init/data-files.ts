import { containerOf } from '../../sources/files/parsers/index.ts';
import { parseModule } from '../../sources/files/parsers/module.ts';
import { ProjectFiles } from '../../sources/files/project-files.ts';

export const isModule = (path: string): boolean => containerOf(path) === parseModule;

/** Reads a project's data and stylesheets, and passes over its modules: to read one is to run it. */
export class DataFiles extends ProjectFiles {
  hasSkipped = false;

  override async read(path: string) {
    if (!isModule(path)) return super.read(path);
    this.hasSkipped = true;
    return undefined;
  }
}
