/** What the plugin gives its loader. */
export interface LoaderOptions {
  code: () => Promise<string>;
}

interface LoaderContext {
  getOptions(): LoaderOptions;
  cacheable(flag: boolean): void;
}

/** Puts a virtual module's code in the place of a stub file. */
export default function loader(this: LoaderContext): Promise<string> {
  // The project knows when its tokens change, and a cache from an earlier run does not.
  this.cacheable(false);
  return this.getOptions().code();
}
