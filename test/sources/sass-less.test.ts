import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { definitionsOf } from '../../src/tokens/query.ts';
import { across, codesOf, loadFiles, messagesOf, valuesOf } from '../support/project.ts';

const load = (files, tokens = Object.keys(files)[0]) => loadFiles(files, { tokens });
const tokenOf = (system, path) => system.resolve().get(path);

/** Where a token stands, and the characters of its value there. */
function placeOf(system, files, path) {
  const [definition] = definitionsOf(system, path);
  const { line, offsets } = definition.locate() ?? {};
  return [
    definition.file,
    line,
    offsets && files[definition.file].slice(offsets.start, offsets.end),
  ];
}

describe('Sass', () => {
  test('gives variables and maps their values, aliases, descriptions and places', async () => {
    const files = {
      'a.scss': `@use "sass:math"; @use "sass:map";
/// The open water.
/// @type Color
$sea: #0969da !default;
$link: $sea; // Links, it's said. @deprecated Use sea.
$steps: (
  // The smallest; don't go below it.
  "sm": 4px,
  md: math.div(16px, 2),
  deep: (ink: $sea),
);
$gap: map.get($steps, "sm");
$same: $steps;
$font_stack: "Inter", sans-serif;
$unset: null;
$rounded: true;
$_private: 1px;`,
    };
    const system = await load(files);
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toEqual({
      sea: '#0969da',
      link: '#0969da',
      gap: '4px',
      font_stack: '"Inter", sans-serif',
      rounded: 'true',
      'steps.sm': '4px',
      'steps.md': '8px',
      'steps.deep.ink': '#0969da',
      'same.sm': '4px',
      'same.md': '8px',
      'same.deep.ink': '#0969da',
    });
    expect(tokenOf(system, 'sea')).toMatchObject({
      type: 'color',
      description: 'The open water.',
      symbol: '$sea',
    });
    expect(tokenOf(system, 'link')).toMatchObject({
      aliasChain: ['sea'],
      description: "Links, it's said.",
      deprecated: 'Use sea.',
    });
    expect(tokenOf(system, 'steps.sm').description).toBe("The smallest; don't go below it.");
    expect(tokenOf(system, 'gap').aliasChain).toEqual(['steps.sm']);
    expect(tokenOf(system, 'same.deep.ink')).toMatchObject({
      aliasChain: ['steps.deep.ink', 'sea'],
      symbol: 'map.get($same, deep, ink)',
    });
    expect(placeOf(system, files, 'sea')).toEqual(['a.scss', 4, '#0969da']);
    expect(placeOf(system, files, 'steps.md')).toEqual(['a.scss', 9, 'math.div(16px, 2)']);
  });

  test('makes no alias of a variable that has changed since', async () => {
    const system = await load({ 'a.scss': '$a: 1px; $b: $a; $a: 2px;' });
    expect([valuesOf(system), tokenOf(system, 'b').aliasChain]).toEqual([
      { a: '2px', b: '1px' },
      [],
    ]);
  });

  test('follows @use with a configuration, @forward with a prefix, and packages', async () => {
    const files = {
      'main.scss': `@use "palette" as p with (\n$sea: #001122);\n@use "space";\n@forward "type" as type-*;\n@use "~kit" as a; @use "kit/more";\n$link: p.$sea; $pad: a.double(space.$base); $edge: more.$edge;`,
      '_palette.scss': '$sea: blue !default;\n$base: white;',
      'space/_index.scss': '$base: 4px;',
      '_type.sass': '// Body text\n$size: 1rem\n@mixin m\n  $local: 1\n',
      'node_modules/kit/package.json': { name: 'kit', sass: 'src/main.scss' },
      'node_modules/kit/src/main.scss': '$of-kit: 1; @function double($n) { @return $n * 2; }',
      'node_modules/kit/_more.scss': '$edge: 1px;',
    };
    const system = await load(files);
    expect(valuesOf(system)).toEqual({
      link: '#001122',
      pad: '8px',
      edge: '1px',
      'type-size': '1rem',
      sea: '#001122',
      base: 'white',
      'space.base': '4px',
    });
    expect(codesOf(system)).toEqual(['renamed-token space.base']);
    expect(tokenOf(system, 'link').aliasChain).toEqual(['sea']);
    expect(placeOf(system, files, 'sea')).toEqual(['main.scss', 2, '#001122']);
    expect(tokenOf(system, 'type-size')).toMatchObject({
      file: '_type.sass',
      description: 'Body text',
    });
  });

  test('compiles listed files in their order, so that an override reaches what is computed', async () => {
    const files = {
      'mine.scss': '$base: 5px;',
      'lib.scss': '$base: 4px !default; $wide: $base * 2 !default;',
    };
    const system = await load(files, Object.keys(files));
    expect(valuesOf(system)).toEqual({ base: '5px', wide: '10px' });
    expect(tokenOf(system, 'base').file).toBe('mine.scss');
  });

  test('in a folder, puts a partial after those that it needs, and finds an axis', async () => {
    const system = await load(
      {
        't/_a.scss': '$wide: twice($base);',
        't/_z.scss': '$base: 4px; @function twice($n) { @return $n * 2; }',
        't/light.scss': '$ink: #111;',
        't/dark.scss': '$ink: #eee;',
      },
      't',
    );
    expect(valuesOf(system)).toEqual({ wide: '8px', base: '4px', ink: '#111' });
    expect(across(system, 'mode', 'ink')).toEqual({ light: '#111', dark: '#eee' });
  });

  test('reads the custom properties that it emits, with their themes and places', async () => {
    const files = {
      'a.scss': `@use "dark";\n$ink: #111;\n$link: $ink;\n:root {\n  // Running text\n  --ink: #{$ink};\n  --gap: 4px;\n}\n.button { --pad: 1px; padding: var(--pad); }`,
      '_dark.scss': '@mixin dark { :root.dark { @content; } }\n@include dark {\n  --ink: #eee;\n}',
    };
    const system = await load(files);
    expect(system.diagnostics).toEqual([]);
    expect(across(system, 'mode', 'ink')).toEqual({ light: '#111', dark: '#eee' });
    expect(tokenOf(system, 'ink')).toMatchObject({
      description: 'Running text',
      variable: '--ink',
    });
    expect(tokenOf(system, 'ink').symbol).toBeUndefined();
    // Sass has put #111 wherever $link is used, whatever the theme.
    expect(across(system, 'mode', 'link')).toEqual({ light: '#111', dark: '#111' });
    expect(placeOf(system, files, 'gap')).toEqual(['a.scss', 7, '4px']);
    expect(system.resolve({ mode: 'dark' }).get('ink').file).toBe('_dark.scss');
  });

  test('keeps its variables apart from custom properties and from one another', async () => {
    const system = await load({
      'a.scss':
        '$blue: #00f; $use: var(--blue); $self: var(--self); $gray: (100: #eee); $gray-100: #ddd;',
    });
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toMatchObject({
      use: 'var(--blue)',
      self: 'var(--self)',
      'gray.100': '#eee',
      'gray-100': '#ddd',
    });
  });

  test('a long map may have colours and null as keys', async () => {
    const system = await load({
      'a.scss':
        '$m: (a: 1px, b: 1px, c: 1px, d: 1px, e: 1px, f: 1px, g: 1px, h: 1px, cyan: 2px, null: 3px);',
    });
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toMatchObject({ 'm.cyan': '2px', 'm.null': '3px' });
    expect(tokenOf(system, 'm.null').symbol).toBe('map.get($m, null)');
  });

  test('what configures a package is a token, and the rest of the package is not', async () => {
    const system = await load({
      'a.scss': '@use "kit" with ($brand: #8a4d76);',
      'node_modules/kit/_index.scss': '$brand: red !default; $gap: 4px !default;',
    });
    expect(valuesOf(system)).toEqual({ brand: '#8a4d76' });
  });

  test('warns of a function that nothing defines', async () => {
    const system = await load({ 'a.scss': '$pale: tint(#00f, 20%);' });
    expect(codesOf(system)).toEqual(['unknown-function pale']);
  });

  test('beside other token files, is read only if it is asked for', async () => {
    const files = {
      't/a.json': { a: { $value: 1 } },
      't/_b.scss': '$b: 2;',
      't/_built.scss': '// Do not edit\n$a: 1;',
    };
    expect(codesOf(await load(files, 't'))).toEqual(['skipped-file']);
    expect(
      valuesOf(await loadFiles(files, { tokens: 't', formats: { sass: 't/_b.scss' } })),
    ).toEqual({ a: '1', b: '2' });
  });
});

describe('Less', () => {
  test('gives variables and maps their values, the last declaration winning', async () => {
    const files = {
      'a.less': `@import (reference) "base";\n@sea: #0969da; // The open water\n@link: @sea;\n@sizes: {\n  small: 4px;\n  @large: (@unit * 4);\n}\n@gap: @sizes[small];\n.m() { @local: 1px; }\n:root { --sea: @sea; --unit: @unit; }`,
      'base.less':
        '@sea: red;\n@unit: 4px;\n@deep: darken(@sea, 100%);\n@query: ~"(min-width: 4px)";',
    };
    const system = await load(files);
    expect(system.diagnostics).toEqual([]);
    expect(valuesOf(system)).toEqual({
      sea: '#0969da',
      link: '#0969da',
      unit: '4px',
      deep: '#000000',
      query: '(min-width: 4px)',
      'sizes.small': '4px',
      'sizes.large': '16px',
      gap: '4px',
    });
    expect(tokenOf(system, 'gap')).toMatchObject({ aliasChain: ['sizes.small'], symbol: '@gap' });
    expect(placeOf(system, files, 'sizes.small')).toEqual(['a.less', 5, '4px']);
    expect(placeOf(system, files, 'deep')).toEqual(['base.less', 3, 'darken(@sea, 100%)']);
  });

  test('an important variable, or rules that read their caller, cost no other', async () => {
    const system = await load({
      'a.less': '@a: 1px !important; @rules: { color: @fg; }; @b: 2px; .x { @fg: red; @rules(); }',
    });
    expect(valuesOf(system)).toEqual({ a: '1px', b: '2px' });
    expect(codesOf(system)).toEqual(['not-a-token rules']);
  });

  test.each(['@import "URL/a.less";', '@plugin "URL/a.js";'])(
    'fetches nothing for %s',
    async (rule) => {
      const asked = [];
      const server = createServer(
        (request, response) => (asked.push(request.url), response.end('')),
      );
      await new Promise((done) => server.listen(0, '127.0.0.1', done));
      onTestFinished(() => void server.close());
      const system = await load({
        'a.less': rule.replace('URL', `http://127.0.0.1:${server.address().port}`),
      });
      expect(messagesOf(system)).toMatch(/remote, and nothing is ever fetched/);
      expect(asked).toEqual([]);
    },
  );
});
