import { FileLoader, parseModule, parserOf } from '../../sources/index.ts';

export const isModule = (path: string): boolean => parserOf(path) === parseModule;

/** Reads a project's data and stylesheets, and passes over its modules: to read one is to run it. */
export class DataFiles extends FileLoader {
  hasSkipped = false;

  override async read(path: string) {
    if (!isModule(path)) return super.read(path);
    this.hasSkipped = true;
    return undefined;
  }
}
