import type { Compile, Compiled, Value } from './job.ts';

/** The little that is used of Less's syntax tree, for which it publishes no types. */
interface Node {
  type: string;
  name?: string | { value: string }[];
  value: Node;
  rules: Node[];
  eval(context: object): Node;
  callEval(context: object): Node;
  toCSS(context: object): string;
}

interface Context {
  frames: { variables?: () => object }[];
  importantScope: object[];
}

/** Runs in a thread, to which it is sent as text. So it may use nothing but its arguments and globals. */
export const compileLess: Compile = async (job, require) => {
  const less = require(job.compiler);
  const variables: Compiled['scopes'][number] = [];

  const toValue = (node: Node, context: object): Value => {
    if (node.type !== 'DetachedRuleset') return node.toCSS({ numPrecision: 8 });
    let rules: Node[];
    try {
      ({ rules } = node.callEval(context));
    } catch {
      // It reads what only its caller has, so it is a piece of a stylesheet.
      return false;
    }
    // With rules inside, it is a piece of a stylesheet and no map.
    if (rules.some(({ type }) => type !== 'Declaration' && type !== 'Comment')) return false;
    return rules.flatMap(({ type, name = '', value }) => {
      const key = typeof name === 'string' ? name : name.map((part) => part.value).join('');
      return type === 'Comment'
        ? []
        : { key: key.replace(/^@/, ''), code: `%[${key}]`, value: toValue(value, context) };
    });
  };

  /** Called at the end of the stylesheet, where each variable has its last value. */
  function collect(this: { context: Context }) {
    const { context } = this;
    // Where Less notes the `!important` of a variable, for the declaration that reads it.
    context.importantScope.push({});
    const root = context.frames.findLast((frame) => frame.variables);
    for (const name of Object.keys(root?.variables?.() ?? {}))
      variables.push([name.slice(1), toValue(new less.tree.Variable(name).eval(context), context)]);
    return true;
  }

  // Less would fetch a remote import, and knows nothing of `~package`.
  const files = new less.FileManager();
  const fromDisk = files.loadFile.bind(files);
  const withUnsaved = (file: { filename?: string }) => {
    const contents = file.filename && job.texts?.[require('node:path').resolve(file.filename)];
    return typeof contents === 'string' && file.filename ? { ...file, contents } : file;
  };
  const embedded: string[] = [];
  files.supports = () => true;
  files.loadFile = (
    name: string,
    folder: string,
    options: { syncImport?: boolean },
    ...rest: unknown[]
  ) => {
    // `data-uri()` and `image-size()` want their file, or an error, at once and not as a promise.
    const isSync = options.syncImport;
    if (/^([a-z][a-z\d+.-]+:)?\/\//i.test(name)) {
      const error = { type: 'File', message: `"${name}" is remote, and nothing is ever fetched` };
      return isSync ? { error } : Promise.reject(error);
    }
    const path = /^[^.]/.test(name) && Object.hasOwn(job.known, name) ? job.known[name] : name;
    const file = fromDisk(path, folder, options, ...rest);
    if (!isSync) return file.then(withUnsaved);
    if (file.filename) embedded.push(require('node:path').resolve(file.filename));
    return withUnsaved(file);
  };

  const source = `${job.files.map((path) => `@import ${JSON.stringify(path.replaceAll('\\', '/'))};`).join('\n')}\ntokenscope-variables();`;
  try {
    const { css, map, imports } = await less.render(source, {
      ...job.options,
      paths: job.folders,
      ...(job.wantsMap && { sourceMap: { disableSourcemapAnnotation: true } }),
      plugins: [
        {
          install(
            _less: unknown,
            manager: { addFileManager(one: object): void },
            functions: { add(name: string, run: object): void },
          ) {
            manager.addFileManager(files);
            functions.add('tokenscope-variables', collect);
          },
        },
      ],
    });
    return { scopes: [variables], css, map, loaded: [...imports, ...embedded] };
  } catch (error) {
    const { message, filename, line, column } = Object(error);
    const isInFile = typeof filename === 'string' && filename !== 'input';
    return {
      error: String(message),
      ...(isInFile && { path: filename, line, column: column + 1 }),
    };
  }
};
