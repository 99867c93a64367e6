// A team whose own tokens only adjust those of an installed library.
import { describe, expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { init } from '../support/init.ts';
import { project } from '../support/project.ts';

const CSS = {
  'node_modules/lib/themes.css': `
    [data-mode=light][data-day-theme=plain], [data-mode=dark][data-night-theme=dim] {
      --bgColor-default: #fff; --fgColor-default: #111; --well: #eee; --edge: #ddd; --link: #00f }
    [data-mode=dark][data-night-theme=dim] { --bgColor-default: #000; --fgColor-default: #eee }
    [data-mode=dark][data-night-theme=deep] { --bgColor-default: #010101 }`,
  'node_modules/lib/button.css': 'button { color: var(--link); outline-color: var(--lnik) }',
  'src/tokens.css': ':root, [data-mode] { --card: var(--well); --gap: 4px; --brand: #f80 }',
  'src/index.css': "@import 'lib/themes.css';\n@import './tokens.css';",
};

const SASS = {
  'node_modules/lib/_all.scss': `
    $prefix: ui- !default; $brand: blue !default; $danger: red !default; $radius: 2px !default;
    $tab-border-color: $brand !default; $a: 1px; $b: 3px; $c: 5px;
    $utilities: ("align": (property: vertical-align, values: top middle));
    @import "mixins";
    :root { @each $name, $color in (brand: $brand, danger: $danger) { --#{$prefix}#{$name}: #{$color}; } }`,
  'node_modules/lib/_mixins.scss': '@mixin set($name) { --#{$prefix}#{$name}: 1; }',
  'scss/_variables.scss': '$brand: #6f2cf3;\n$radius: 8px;\n$pad: 12px;',
  'scss/_card.scss': '.card { border-color: #6f2cf3; color: var(--ui-dagner) }',
  'scss/main.scss': '@import "variables";\n@import "lib/all";\n@import "card";',
};

function commandIn(files, config) {
  const root = project({ ...files, 'tokenscope.config.json': config });
  return (...args) => tokenscope(root, args);
}

describe('a stylesheet', () => {
  const tokens = 'src/index.css';

  test('init takes the file that imports both, and paints the canvas', () => {
    const config = init(CSS).files['tokenscope.config.mjs'];
    expect(config).toContain("tokens: 'src/index.css'");
    expect(config).toContain("surface: { background: 'bgColor-default', text: 'fgColor-default' }");
  });

  test('init shows the guesses whose warnings its config silences', () => {
    const { said } = init({ 'a.css': ':root { --a: 0; --b: 0; --c: 0 } .sea { --a: 1; --b: 1 }' });
    expect(said).toMatch(
      /may be wrong:\n +\.sea could be a theme or a component, and is read as a theme\.\n/,
    );
  });

  test('an alias may move to a token that is missing only where its old target is', () => {
    const run = commandIn(CSS, { tokens });
    expect(run('set', 'card', '{edge}').stdout).toContain('--card: var(--edge)');
    expect(run('set', 'brand', '{edge}')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('does not exist in'),
    });
  });

  test("the library's components are searched on request, and never linted", () => {
    expect(commandIn(CSS, { tokens })('usage', 'link').stderr).toContain(
      'Installed components are not searched',
    );
    const run = commandIn(CSS, { tokens, usage: { include: ['src', 'node_modules/lib'] } });
    expect(run('usage', 'link').stdout).toContain('node_modules/lib/button.css:1');
    expect(run('lint').status).toBe(0);
  });

  test('usage.include skips what git ignores, unless it starts there', () => {
    const files = { ...CSS, '.gitignore': 'out', 'out/a.css': 'a { top: var(--gap) }' };
    const usesIn = (include) =>
      commandIn(files, { tokens, usage: { include } })('usage', 'gap').stdout;
    expect(usesIn('.')).toContain('No code uses it');
    expect(usesIn('out')).toContain('out/a.css:1');
  });
});

describe('with no tokens of its own, init', () => {
  const variables = Array.from({ length: 30 }, (_, index) => `--ui-${index}: ${index}px`);
  const installed = {
    'node_modules/lib/themes.css': `:root { ${variables.join('; ')} }`,
    'node_modules/lib/type.css': 'h1 { margin: 0 }',
    'node_modules/reset/reset.css': ':root { --a: 1; --b: 2; --c: 3 }',
  };
  const configIn = (files) => init({ ...installed, ...files }).files['tokenscope.config.mjs'];

  test('takes the stylesheet that imports a library, in any encoding', () => {
    const text = Buffer.from("\ufeff@import 'lib/themes.css';", 'utf16le');
    expect(configIn({ 'src/app.css': text })).toContain("tokens: 'src/app.css'");
  });

  test('takes what the preview imports', () => {
    const preview =
      "import 'lib/themes.css';\nimport 'lib/type.css';\nimport './page.css';\nexport default {};";
    expect(configIn({ '.storybook/preview.js': preview })).toContain("tokens: 'lib/themes.css'");
  });

  test('takes what the preview imports by its path in node_modules', () => {
    const preview = "import '../node_modules/lib/themes.css';\nexport default {};";
    expect(configIn({ '.storybook/preview.js': preview })).toContain(
      "tokens: 'node_modules/lib/themes.css'",
    );
  });

  test('takes a small library only if it has themes', () => {
    const variables = Array.from({ length: 12 }, (_, index) => `--c${index}: #111;`).join('');
    const configWith = (css) =>
      configIn({
        '.storybook/preview.js': "import 'tiny/tiny.css';\nexport default {};",
        'node_modules/tiny/tiny.css': `:root { ${variables} } ${css}`,
      });
    expect(configWith('.dark { --c0: #eee }')).toContain("tokens: 'tiny/tiny.css'");
    expect(configWith('')).not.toContain('tiny');
  });

  test('passes over a reset, and edits that the panel has exported', () => {
    const config = configIn({
      'src/app.css': "@import 'reset/reset.css';",
      'edits.tokens.json': { ink: { $value: '#111111' } },
    });
    expect(config).toContain('tokens/');
    expect(config).not.toMatch(/app\.css|edits/);
  });
});

describe('Sass', () => {
  const tokens = 'scss/main.scss';

  test('init takes the file that imports both', () => {
    expect(init(SASS).files['tokenscope.config.mjs']).toContain("tokens: 'scss/main.scss'");
  });

  test('init says why it cannot take that file', () => {
    const { said, files } = init({
      ...SASS,
      'node_modules/lib/_mixins.scss': '@error "Too dark";',
    });
    expect(files['tokenscope.config.mjs']).toContain('_variables.scss');
    expect(said).toMatch(
      /Name scss\/main\.scss in "tokens" once it loads.*Too dark.*check the values that you give/,
    );
  });

  test("lint finds a misspelt variable, and suggests the team's own first", () => {
    const { stdout } = commandIn(SASS, { tokens })('lint');
    expect(stdout).toContain('Nothing defines --ui-dagner');
    expect(stdout).toContain('Use $brand');
  });

  test('set says which variable it changes for a custom property', () => {
    const { stdout, stderr } = commandIn(SASS, { tokens })('set', 'ui-danger', 'pink');
    expect(stdout).toContain('+ $danger: pink;');
    expect(stderr).toContain('ui-danger is compiled from $danger');
  });

  test('a map that generates classes holds no tokens, and explain says so', () => {
    const run = commandIn(SASS, { tokens });
    expect(run('build', '--format', 'json').stdout).not.toContain('utilities');
    expect(run('explain').stdout).toContain('$utilities holds no tokens');
  });
});
