import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { Jiti, ModuleCache, TransformOptions } from 'jiti';
import { isInstalled } from './packages.ts';
import type { OnImport } from './parsers/parser.ts';
import { UnreadableFile } from './source.ts';

// Node keeps the first version of each module that it loads, and jiti leaves plain JavaScript and
// JSON to Node. So each module is compiled with a first statement that hands its imports to us.
const HOOK = 'tokenscope:imports';
const TAKE_OVER = `[require, jitiImport] = require("${HOOK}")(require, __filename);`;

const SCRIPT = /\.[cm]?[jt]sx?$/;
const OPTIONS = { moduleCache: false, fsCache: false, interopDefault: false };

/** By file, the last text and its code. Compiling costs far more than running. */
const compiled = new Map<string, { key: string; code: string }>();

function compile(compiler: Jiti, options: TransformOptions): string {
  const { filename = '', async, source } = options;
  const key = `${async} ${source}`;
  const known = compiled.get(filename);
  if (known?.key === key) return known.code;
  const code = compiler.transform(options).replace(/^("use strict";)?/, `$&${TAKE_OVER}`);
  compiled.set(filename, { key, code });
  return code;
}

/** The project's own file that an import names. Packages and Node's modules are left to jiti. */
function ownFile(importer: Jiti, id: string, async: boolean): string | undefined {
  const url = importer.esmResolve(id, {
    try: true,
    conditions: ['node', async ? 'import' : 'require'],
  });
  const path = url?.startsWith('file:') ? fileURLToPath(url) : undefined;
  const isOwn = path && !isInstalled(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
  return isOwn && (SCRIPT.test(path) || path.endsWith('.json')) ? path : undefined;
}

/** To an `import`, what CommonJS or JSON exports is also the default export. */
function asNamespace(exported: unknown): unknown {
  return Object(exported).__esModule ? exported : { ...Object(exported), default: exported };
}

/**
 * A package as a bundler imports it. Node finds only some of the names that CommonJS exports, and
 * makes all of `exports` the default, even where that has a `default` of its own. Code that is
 * written for Node's way still finds its names there.
 */
function asBundled(namespace: unknown): unknown {
  const { default: exported } = Object(namespace);
  if (Object(exported) !== exported) return namespace;
  const orElse = (first: object, second: object) =>
    new Proxy(first, { get: (_, key) => Reflect.get(key in first ? first : second, key) });
  const hasDefault = exported.__esModule && Object(exported.default) === exported.default;
  const main = hasDefault ? orElse(exported.default, exported) : exported;
  return orElse({ ...Object(namespace), default: main, __esModule: true }, exported);
}

/** Runs a module and the project's files that it imports, each once and as they are now. */
async function evaluate(text: string, path: string, onImport: OnImport): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const compiler = createJiti(path, OPTIONS);
  const cache: ModuleCache = {};

  function run(importer: Jiti, file: string, async: boolean): unknown {
    if (cache[file]) return cache[file].exports;
    const source = readFileSync(file, 'utf8');
    if (file.endsWith('.json')) return JSON.parse(source.replace(/^\ufeff/, ''));
    return importer.evalModule(source, { filename: file, async, cache, forceTranspile: true });
  }

  /** What a module gets as its `require` and its `import`. */
  function importsOf(importer: Jiti, filename: string) {
    const find = (id: string, async: boolean) => {
      const file = ownFile(importer, id, async);
      // A relative import that fails now may be mended by creating its file.
      const missing = id.startsWith('.')
        ? ['', '.ts', '.js'].map((end) => resolve(dirname(filename), id + end))
        : [];
      for (const one of file ? [file] : missing) onImport(one);
      return file;
    };
    const require = (id: string) => {
      const file = find(id, false);
      return file ? run(importer, file, false) : importer(id);
    };
    const importModule = async (id: string) => {
      const file = find(id, true);
      return file
        ? asNamespace(await run(importer, file, true))
        : asBundled(await importer.import(id));
    };
    return [Object.assign(require, { resolve: importer.resolve }), importModule];
  }

  const jiti = createJiti(path, {
    ...OPTIONS,
    virtualModules: { [HOOK]: importsOf },
    transform: (options) => ({ code: compile(compiler, options) }),
  });
  return jiti.evalModule(text, { filename: path, async: true, cache, forceTranspile: true });
}

/** An error, said of the first of `files` that it names. */
function failure(error: unknown, files: readonly string[]): UnreadableFile {
  const [message, stack] =
    error instanceof Error ? [error.message, error.stack] : [String(error), ''];
  const trace = `${message}\n${stack}`;
  const [path] = files
    .filter((file) => trace.includes(`${file}:`))
    .sort((a, b) => trace.indexOf(`${a}:`) - trace.indexOf(`${b}:`));
  const [, line, column] = /^(\d+):(\d+)/.exec(trace.split(`${path}:`)[1] ?? '') ?? [];
  // A stack has the columns of the compiled code, and only its lines are the source's.
  const isParsing = message.startsWith('ParseError');
  const position = line
    ? { line: Number(line), column: isParsing ? Math.max(1, Number(column)) : 1 }
    : undefined;
  const cause = message
    .split('\n')[0]
    ?.replaceAll(dirname(files[0] ?? ''), '.')
    .replace(/[.\s]+$/, '');
  const text = `The module failed to run: ${cause}. Fix it, and save again.`;
  return new UnreadableFile('module-error', text, position, path);
}

/** How many modules are running. */
let running = 0;

function onRejection(reason: unknown): void {
  const isRepeated = reason instanceof Error && reason.stack?.includes('at cjsLoader');
  if (!isRepeated && process.listenerCount('unhandledRejection') === 1) throw reason;
}

/** When CommonJS throws inside an `import`, Node 20 rejects the import, reports the error again as unhandled, and exits. */
function guardProcess(): () => Promise<void> {
  if (running++ === 0) process.on('unhandledRejection', onRejection);
  return async () => {
    await setImmediate();
    if (--running === 0) process.off('unhandledRejection', onRejection);
  };
}

/** Runs a JavaScript or TypeScript module afresh. `main` is its default export, or else all of them. */
export async function runModule(
  text: string,
  path: string,
  onImport: OnImport,
): Promise<{ main: unknown; others: object }> {
  const files = [path];
  const stopGuarding = guardProcess();
  try {
    const exported = await evaluate(text, path, (imported) => {
      files.push(imported);
      onImport(imported);
    });
    if (typeof exported !== 'object' || !exported || !('default' in exported))
      return { main: exported, others: {} };
    const { default: main, ...others } = exported;
    return { main: await main, others };
  } catch (error) {
    throw failure(error, files);
  } finally {
    await stopGuarding();
  }
}
