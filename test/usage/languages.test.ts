import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scan } from '../../src/usage/scan/scan.ts';
import { tokenscope } from '../support/cli.ts';
import { project } from '../support/project.ts';
import { indexed, usageIn, withTokens } from '../support/usage.ts';

/** In each, `color.ink` and `space.sm` are used, and `rose` only seems to be. */
const SAMPLES = {
  'a.css': `/* var(--rose) */ a { color: VAR( --color-ink ); content: "var(--rose)";
    margin: calc(2 * var(--x, var(--space-sm))) /* var(--rose) */ }`,
  'a.scss': `// var(--rose)
    @mixin m($rose) { top: $rose; } a { color: $color-ink; b: url(//x/y) #{$space_sm}; c: "$rose"; }`,
  'a.sass': `// $rose\na\n  color: var(--color-ink)\n  top: $space-sm`,
  'a.less': `// var(--rose)\n.m(@rose) { top: @rose; } a { .m(1); color: var(--color-ink); top: @space-sm; }`,
  'a.js': `// var(--rose)\nconst url = 'http://x', a = <p style={{ color: 'var(--color-ink)' }}>var(--rose)</p>;
    /* var(--rose) */ el.style.setProperty('--rose', getComputedStyle(el).getPropertyValue('--space-sm'));`,
  'a.ts': `import { useToken as read } from 'tokenscope/hooks'; import { useToken } from 'other';
    type T = 'var(--rose)'; const a = <string>read('color.ink'); useToken('rose'); store.getToken('space.sm');`,
  'a.tsx':
    'const A = styled.a<P>`\n  ${mixin}\n  /* var(--rose) */\n  // var(--rose)\n  color: var(--color-ink);\n  top: ${(p) => (p.a ? "var(--space-sm)" : 0)};\n`;',
  'a.html': `<!-- <a style="color: var(--rose)"> --><style>a { color: var(--color-ink) }</style>
    <p>var(--rose)</p><svg stroke-width="var(--space-sm)"/><script type="application/json">"var(--rose)"</script>`,
  'a.vue': `<template><!-- var(--rose) --><a :style="{ color: 'var(--color-ink)' /* var(--rose) */ }">{{ useToken('space.sm') }}</a></template>
    <script setup lang="ts">import { useToken } from 'tokenscope/vue'; // var(--rose)
    </script><style lang="scss">// var(--rose)
    </style>`,
  'a.svelte': `<script>let a = { b: 1 }; // var(--rose)
    </script>{#if a > 1}<a on:click={() => { go('}', '>') }} style:color="var(--color-ink)">var(--rose)</a>{/if}
    <style>a { top: var(--space-sm) }</style>`,
  'a.astro': `---\n// var(--rose)\nconst c: string = 'var(--color-ink)';\n---\n<a style={{ top: 'var(--space-sm)' }} />`,
  'a.mdx':
    "import { useToken } from 'tokenscope/hooks';\n\nexport const A = () => {\n  const a = 1;\n\n  return useToken('space.sm').value;\n};\n\nIt's `var(--rose)`, or var(--rose). {/* var(--rose) */}\n\n```html\n<a style=\"color: var(--rose)\">\n```\n\n<a style={{ color: `var(--color-ink)` }} />",
};

describe.each(Object.entries(SAMPLES))('%s', (name, text) => {
  test('gives its uses, and none from comments or prose', async () => {
    const { used, possible, report, usage } = await indexed({ [name]: text });
    expect([used, possible, report.notes]).toEqual([['color.ink', 'space.sm'], [], []]);
    const [{ line, column }] = usage.placesOf('color.ink');
    expect(text.split('\n')[line - 1].slice(column - 1)).toMatch(/^(--|\$)?color[.-]ink/);
  });

  test('cut off or garbled anywhere, it is still scanned, with true offsets', async () => {
    const junk = fc.constantFrom('', '{', '}', '"', '`', '/*', '<', '${', '#{', '\\', '\n', '(');
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length), fc.nat(40), junk, async (at, lost, piece) => {
        const broken = text.slice(0, at) + piece + text.slice(at + lost);
        for (const mention of (await scan(broken, name, true)).mentions)
          if (mention.name === '--color-ink')
            expect(broken.slice(mention.start, mention.end)).toBe(mention.name);
      }),
      { seed: 17, numRuns: 150 },
    );
  });
});

test('a token is used through any that leads to it, in any theme', async () => {
  const { usage } = await indexed({ 'a.css': 'a { color: var(--color-accent) }' });
  expect(['blue', 'sky', 'rose', 'color.link'].map((path) => usage.statusOf(path))).toEqual([
    'used',
    'used',
    'unused',
    'unused',
  ]);
  expect(usage.placesOf('sky')).toEqual([
    { file: 'a.css', line: 1, column: 16, via: 'color.accent' },
  ]);
});

test.each([
  ['a.js', 'const a = `var(--space-${size})`;'],
  ['a.js', "const a = 'var(--space-' + size + ')';"],
  ['a.js', "import { useToken } from 'tokenscope/react'; useToken('space.' + size);"],
  ['a.scss', 'a { top: var(--space-#{$size}); }'],
  ['a.less', 'a { top: ~"var(--space-@{size})"; }'],
  ['a.svelte', '<a style="top: var(--space-{size})" />'],
])('a name that is built at run time makes its matches possible: %s %s', async (name, text) => {
  const { used, possible } = await indexed({ [name]: text });
  expect([used, possible]).toEqual([[], ['space.md', 'space.sm']]);
});

test('a file that does not parse is a note, and leaves its tokens in doubt', async () => {
  const { used, possible, report } = await indexed({
    'a.ts': "const a = 'var(--rose)';\nconst = ;",
    'b.css': 'a { color: var(--color-ink)',
  });
  expect([used, possible]).toEqual([['color.ink'], ['rose']]);
  expect(report.notes.map(({ file, line }) => `${file}:${line}`)).toEqual(['a.ts:2', 'b.css:1']);
});

test('members of a generated module count, under any name and through a barrel', async () => {
  const root = withTokens({
    'lib/index.ts':
      "export * from './tokens'; export { useToken as useInk } from 'tokenscope/hooks';",
    'a.ts': `import theme, { color as c, tokens, options } from './lib/tokens.js'; import * as lib from './lib';
      import { useInk } from './lib';
      use(theme, options, c['bg-muted'], lib.radius.sm, tokens.space[size], useInk('sky'));
      const { ink } = c; const shadowed = (c) => c.accent;`,
  });
  expect(tokenscope(root, ['build', '--out', 'lib/tokens.ts']).status).toBe(0);
  tokenscope(root, ['build', '--out', 'lib/tokens.css']);
  const { used, possible } = await usageIn(root);
  expect(used).toEqual(['color.bg-muted', 'color.ink', 'radius.sm', 'sky']);
  expect(possible).toEqual(['space.md', 'space.sm']);
});

test('in a token file, a definition is no use, and what Sass computes leads to its source', async () => {
  const { used, usage } = await usageIn(
    project({
      'tokenscope.config.json': { tokens: ['_vars.scss', 'root.css'] },
      '_vars.scss': `$prefix: "ds-"; $sea: #0055ff; $hover: rgba($sea, 0.5); $idle: #123456; $dim: rgba($idle, 0.5);
        $steps: (sm: 4px, md: 8px); $all: (a: 1px);`,
      'root.css':
        ':root { --ds-a: 1px; --ds-b: var(--ds-a); --ds-c: 2px } body { top: var(--ds-c) }',
      'a.scss': `@use "vars" as v; @use "sass:map";
        a { $idle: 1px; color: v.$hover; top: map.get(v.$steps, "sm") $idle var(--#{v.$prefix}c); }
        @each $name, $size in v.$all { b { top: $size; } }`,
    }),
  );
  expect(used).toEqual(['all.a', 'ds-c', 'hover', 'prefix', 'steps.sm']);
  expect(['sea', 'idle', 'ds-a'].map((path) => usage.statusOf(path))).toEqual([
    'used',
    'unused',
    'unused',
  ]);
});

describe('the files', () => {
  const using = (name) => `a { top: var(--${name}) }`;
  const files = {
    '.gitignore': '*.gen.css\n!kept.gen.css\n',
    'src/.gitignore': '/out\n',
    'src/out/a.css': using('rose'),
    'src/a.gen.css': using('rose'),
    'src/kept.gen.css': using('sky'),
    'legacy/a.css': `@import 'kit/a.css'; ${using('blue')}`,
    'node_modules/kit/a.css': using('space-sm'),
    'node_modules/kit/b.css': using('rose'),
  };
  test('are those that git does not ignore, and the stylesheets that they import', async () => {
    expect((await indexed(files)).used).toEqual(['blue', 'sky', 'space.sm']);
  });
  test('are chosen by the config', async () => {
    expect((await indexed(files, { usage: { exclude: 'legacy' } })).used).toEqual(['sky']);
    expect((await indexed(files, { usage: { include: ['legacy/*.css'] } })).used).toEqual(['blue']);
  });
});

test('a parameter’s default is a use, and an entry of a map leads only to what it reads', async () => {
  const { used, usage } = await usageIn(
    project({
      'tokenscope.config.json': { tokens: '_t.scss' },
      '_t.scss': `@use "sass:map"; $a: 1px; $b: 0.9; $c: 1px; $red: #f00; $r: 4px;
        $btn: map.merge(("color": rgba($red, 0.5), "radius": $r * 2), ());`,
      'a.scss': `@function f($a: $a, $c) { @return $a + $c; } @mixin m($x: rgba(red, $b)) { color: $x; }
        a { border-radius: map.get($btn, "radius"); }`,
    }),
  );
  expect(used).toEqual(['a', 'b', 'btn.radius']);
  expect(['r', 'red'].map((path) => usage.statusOf(path))).toEqual(['used', 'unused']);
});

test('a style query reads its variable, and Stylus is no syntax error', async () => {
  const { used, report } = await indexed({
    'a.css': '@container style(--space-sm: 4px) { a { top: 0 } }',
    'a.vue': '<style lang="stylus">\na\n  color var(--rose)\n</style>',
  });
  expect([used, report.notes]).toEqual([['rose', 'space.sm'], []]);
});
