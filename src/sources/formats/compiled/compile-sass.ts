import type * as Url from 'node:url';
import type * as Sass from 'sass';
import type { Compile, Compiled, Value } from './job.ts';

/** Runs in a thread, to which it is sent as text. So it may use nothing but its arguments and globals. */
export const compileSass: Compile = async (job, require) => {
  const sass: typeof Sass = require(job.compiler);
  const { fileURLToPath, pathToFileURL }: typeof Url = require('node:url');
  const quoted = (path: string) => JSON.stringify(pathToFileURL(path).href);
  const [only, other] = job.files;
  const urls = [only && !other ? quoted(only) : '"tokenscope:files"', ...job.modules.map(quoted)];

  const isEmbedded = sass.info.startsWith('sass-embedded');
  // sass-embedded passes a colour as its channels, so the key `cyan` would come back as `aqua`.
  const KEEP_KEYS = `@function with-keys($value) {
    @if meta.type-of($value) != "map" { @return $value; }
    $kept: ();
    @each $key, $item in $value {
      @if meta.type-of($key) == "color" { $key: #{meta.inspect($key)}; }
      $kept: map.set($kept, $key, with-keys($item));
    }
    @return $kept;
  }`;
  const variablesOf = (index: number) => {
    const all = `meta.module-variables("m${index}")`;
    return isEmbedded ? `with-keys(${all})` : all;
  };

  // Only Sass can write its numbers and colours. It gets them all back in one list, as a loop in Sass is slow.
  const source = `@use "sass:map"; @use "sass:meta"; ${urls.map((url, index) => `@use ${url} as m${index};`).join(' ')} ${KEEP_KEYS}
    $_: tokenscope-texts("#{tokenscope-variables(${urls.map((_, index) => variablesOf(index)).join()})}");`;
  const SEPARATOR = '¦¦';
  const toWrite: Sass.Value[] = [];
  let texts: string[] = [];

  // Not through `contents`, which throws on a long map that has a colour as a key.
  const entriesOf = (value: Sass.Value) =>
    value instanceof sass.SassMap
      ? [...value.asList].map(
          (pair) => [pair.get(0) ?? sass.sassNull, pair.get(1) ?? sass.sassNull] as const,
        )
      : undefined;
  const isList = (value: Sass.Value): boolean =>
    value instanceof sass.SassList || value instanceof sass.SassArgumentList;
  const isCode = (value: Sass.Value) =>
    [sass.SassFunction, sass.SassMixin].some((kind) => kind && value instanceof kind);
  const isEmpty = (value: Sass.Value) =>
    !value.realNull || ((isList(value) || !!entriesOf(value)) && value.asList.size === 0);
  const isPlain = (value: Sass.Value): boolean =>
    isList(value)
      ? value.asList.every(isPlain)
      : isEmpty(value) || !(entriesOf(value) || isCode(value));

  /** A value's CSS, which can be asked for once Sass has written its parts. */
  function textOf(value: Sass.Value): () => string {
    if (isList(value)) {
      const items = [...value.asList].filter((item) => !isEmpty(item)).map(textOf);
      const glue = { ',': ', ', '/': ' / ', ' ': ' ' }[value.separator ?? ' '];
      const text = () => items.map((item) => item()).join(glue);
      return value.hasBrackets ? () => `[${text()}]` : text;
    }
    if (value instanceof sass.SassString) {
      const mark = value.text.includes('"') && !value.text.includes("'") ? "'" : '"';
      const escaped = value.text
        .replaceAll('\\', '\\\\')
        .replaceAll(mark, `\\${mark}`)
        .replaceAll('\n', '\\a ');
      return () => (value.hasQuotes ? mark + escaped + mark : value.text);
    }
    // CSS has no such unit as px², so Sass may refuse to write it.
    if (
      value instanceof sass.SassNumber &&
      (value.numeratorUnits.size > 1 || value.denominatorUnits.size > 0)
    )
      return () => String(value);
    const index = toWrite.push(value, new sass.SassString(SEPARATOR, { quotes: false })) / 2 - 1;
    return () => texts[index]?.trim() ?? '';
  }

  function read(value: Sass.Value): () => Value {
    if (isEmpty(value)) return () => null;
    if (isCode(value)) return () => false;
    if (isPlain(value)) return textOf(value);
    const entries =
      entriesOf(value)?.map(([key, item]) => ({
        key: key.realNull ? textOf(key) : () => 'null',
        item: read(item),
        call: 'map.get',
      })) ??
      [...value.asList].map((item, index) => ({
        key: () => `${index + 1}`,
        item: read(item),
        call: 'list.nth',
      }));
    return () =>
      entries.map(({ key, item, call }) => ({
        key: key().replace(/^(["'])([^]*)\1$/, '$2'),
        code: `${call}(%, ${key()})`,
        value: item(),
      }));
  }

  const stemOf = (url: string) =>
    url.replace(/(\/_?index)?(\.(s[ac]|c)ss)?$/, '').replace(/\/_(?=[^/]*$)/, '/');
  const held = new Map(
    Object.keys(job.texts ?? {}).map((path) => [stemOf(pathToFileURL(path).href), path]),
  );
  const fromMemory: Sass.Importer<'sync'> = {
    canonicalize(url) {
      const urls = url.startsWith('file:')
        ? [url]
        : job.folders.map((folder) => pathToFileURL(`${folder}/${url}`).href);
      const path = urls.map((one) => held.get(stemOf(one))).find(Boolean);
      return path ? pathToFileURL(path) : null;
    },
    load(url) {
      const braced = url.pathname.endsWith('.css') ? 'css' : 'scss';
      const syntax = url.pathname.endsWith('.sass') ? 'indented' : braced;
      return { contents: job.texts?.[fileURLToPath(url)] ?? '', syntax, sourceMapUrl: url };
    },
  };

  let variables: (readonly [string, () => Value])[][] = [];
  const options: Sass.StringOptions<'sync'> = {
    functions: {
      'tokenscope-variables($scopes...)'([scopes]) {
        variables = [...(scopes?.asList ?? [])].map((scope) =>
          (entriesOf(scope) ?? []).map(
            ([name, value]) => [name.assertString().text, read(value)] as const,
          ),
        );
        return new sass.SassList([...toWrite, new sass.SassString(SEPARATOR)], { separator: ' ' });
      },
      'tokenscope-texts($text)'([text]) {
        texts = text?.assertString().text.split(SEPARATOR) ?? [];
        return sass.sassNull;
      },
    },
    importers: [
      {
        canonicalize: (url) => (url === 'tokenscope:files' ? new URL(url) : null),
        load: () => ({
          contents: job.files.map((path) => `@import ${quoted(path)};`).join('\n'),
          syntax: 'scss',
        }),
      },
      ...(job.texts ? [fromMemory] : []),
      {
        findFileUrl(url) {
          if (url.startsWith('file:')) return new URL(url);
          return Object.hasOwn(job.known, url) ? pathToFileURL(job.known[url] ?? '') : null;
        },
      },
      ...(sass.NodePackageImporter ? [new sass.NodePackageImporter(job.folders[0])] : []),
    ],
    loadPaths: job.folders,
    logger: sass.Logger.silent,
    sourceMap: job.wantsMap,
    charset: false,
  };

  try {
    // sass-embedded starts yet another thread for a call that blocks, and plain sass is slower without one.
    const { css, sourceMap, loadedUrls } = isEmbedded
      ? await sass.compileStringAsync(source, { ...Object(options) })
      : sass.compileString(source, options);
    const loaded = loadedUrls.flatMap((url) =>
      url.protocol === 'file:' ? fileURLToPath(url) : [],
    );
    const scopes: Compiled['scopes'] = variables.map((scope) =>
      scope.map(([name, value]) => [name, value()]),
    );
    return { scopes, css, map: sourceMap && JSON.stringify(sourceMap), loaded };
  } catch (error) {
    if (!(error instanceof sass.Exception)) return { error: String(error) };
    const { url, start } = error.span;
    if (url?.protocol !== 'file:') return { error: error.sassMessage };
    return {
      error: error.sassMessage,
      path: fileURLToPath(url),
      line: start.line + 1,
      column: start.column + 1,
    };
  }
};
