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

  // Sass writes each value as it would in a declaration, since its JavaScript objects do not.
  const source = `
    @use "sass:list"; @use "sass:math"; @use "sass:meta"; @use "sass:string";
    ${urls.map((url, index) => `@use ${url} as m${index};`).join('\n')}
    @function is-plain($value) {
      @each $item in $value {
        $type: meta.type-of($item);
        @if $type == map or $type == function or $type == mixin { @return false; }
        @if $type == list and not is-plain($item) { @return false; }
      }
      @return true;
    }
    @function text($value) {
      $type: meta.type-of($value);
      @if $type == number and string.index(math.unit($value) + "", "*") == null and string.index(math.unit($value), "/") == null
        and string.index(math.unit($value), "^") == null or $type == color { @return "#{$value}"; }
      @if $type != list and $type != arglist { @return meta.inspect($value); }
      $texts: ();
      @each $item in $value {
        @if $item != null and $item != () { $texts: list.append($texts, text($item), list.separator($value)); }
      }
      @if list.length($texts) == 0 { @return ""; }
      @if list.is-bracketed($value) { @return "[#{$texts}]"; }
      @return "#{$texts}";
    }
    @function read($value) {
      $type: meta.type-of($value);
      @if $type == "null" or $value == () { @return null; }
      @if $type == function or $type == mixin { @return false; }
      @if $type != map and ($type != list or is-plain($value)) { @return text($value); }
      $entries: ();
      @if $type == map {
        @each $key, $item in $value { $entries: list.append($entries, ("#{meta.inspect($key)}", read($item))); }
      } @else {
        @each $item in $value { $entries: list.append($entries, (list.length($entries) + 1, read($item))); }
      }
      @return $entries;
    }
    ${urls.map((_, index) => `@each $name, $value in meta.module-variables("m${index}") { $_: tokenscope-variable(${index}, $name, read($value)); }`).join('\n')}`;

  const toValue = (read: Sass.Value): Value => {
    if (read instanceof sass.SassString) return read.text;
    if (!read.isTruthy) return read.realNull ? false : null;
    return [...read.asList].map((entry) => {
      const [key, value = sass.sassNull] = entry.asList;
      const text = key instanceof sass.SassString ? key.text : undefined;
      const name = text?.replace(/^(["'])([^]*)\1$/, '$2') ?? String(key?.assertNumber().value);
      return {
        key: name,
        code: text ? `map.get(%, ${text})` : `list.nth(%, ${name})`,
        value: toValue(value),
      };
    });
  };
  const scopes: Compiled['scopes'] = urls.map(() => []);
  const options: Sass.StringOptions<'sync'> = {
    functions: {
      'tokenscope-variable($scope, $name, $value)': ([scope, name, value]) => {
        if (scope && name && value)
          scopes[scope.assertNumber().value]?.push([name.assertString().text, toValue(value)]);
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
    const { css, sourceMap, loadedUrls } = sass.info.startsWith('sass-embedded')
      ? await sass.compileStringAsync(source, { ...Object(options) })
      : sass.compileString(source, options);
    const loaded = loadedUrls.flatMap((url) =>
      url.protocol === 'file:' ? fileURLToPath(url) : [],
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
