import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import stylelint from 'stylelint';
import { describe, expect, test } from 'vitest';
import plugins from '../../src/stylelint/index.ts';
import { tokenscope } from '../support/cli.ts';
import { withTokens } from '../support/usage.ts';

function lint(files, config = {}, flags = []) {
  const root = withTokens(files, config);
  const { status, stdout, stderr } = tokenscope(root, ['lint', '--json', ...flags]);
  const { diagnostics } = JSON.parse(stdout);
  const found = diagnostics.map(({ code, line }) => `${line} ${code}`);
  const text = (name) => readFileSync(join(root, name), 'utf8');
  return { status, stderr, diagnostics, found, text, root };
}

describe('unknown-token', () => {
  test('names the place and the nearest token, and fails', () => {
    const { status, diagnostics } = lint({
      'a.css':
        'a {\n  color: var(--color-acent);\n  top: var(--color-inc, red) var(--opening, 0) }',
      'a.ts':
        "import { useToken } from 'tokenscope/hooks'; useToken('color.inc'); auth.getToken('github');",
    });
    expect(status).toBe(1);
    expect(diagnostics).toMatchObject([
      {
        severity: 'error',
        code: 'unknown-token',
        file: 'a.css',
        line: 2,
        column: 14,
        message: 'Nothing defines --color-acent. Did you mean --color-accent?',
      },
      { line: 3, path: 'color.ink' },
      { file: 'a.ts', message: 'There is no token "color.inc". Did you mean "color.ink"?' },
    ]);
  });

  test("knows what a library's mixin sets on a component", () => {
    const { diagnostics } = lint(
      {
        'main.scss': '@use "kit";\n:root { --ui-gap: 1px }',
        'node_modules/kit/_index.scss':
          '@mixin set($name) { #{"--ui-" + $name}: 0 } .card { @include set(card-gap); top: 0 }',
        'a.css': 'a { top: var(--ui-card-gap) var(--ui-card-top) }',
      },
      { tokens: 'main.scss' },
    );
    expect(diagnostics.map(({ message }) => message.split('.')[0])).toEqual([
      'Nothing defines --ui-card-top',
    ]);
  });

  test('knows what other files, scripts, libraries and the config define', () => {
    const names = [
      'own',
      'registered',
      'inline',
      'set',
      'size-md',
      'kit',
      'radix-menu-width',
      'map-x',
      'nothing',
    ];
    const { diagnostics } = lint(
      {
        'a.css': `a { top: ${names.map((name) => `var(--${name})`).join(' ')} }`,
        'b.css': '@import "a-kit/a.css"; @property --registered { syntax: "*" } b { --own: 0 }',
        'b.tsx':
          "import '@radix-ui/menu'; <a style={{ '--inline': 1, [`--size-${a}`]: 1, [`--${b}`]: 1 }} />; style.setProperty('--set', 1);",
        'node_modules/a-kit/a.css': 'a { --kit: var(--not-ours) }',
      },
      { lint: { knownVariables: ['--map-*'] } },
    );
    expect(diagnostics.map(({ message }) => message.split('.')[0])).toEqual([
      'Nothing defines --nothing',
    ]);
  });
});

test('a literal is reported where a token suits its property', () => {
  const lines = [
    'color: #111',
    'border: 1px solid RGB(255 0 119)',
    'padding: 0 4px',
    'border-radius: 4px',
    'gap: 16px',
    'background: #222',
    'width: 4px',
    'color: var(--x, #111); --x: 0',
    'mask: linear-gradient(#111, transparent)',
    'margin: -4px',
  ];
  const { diagnostics, status } = lint({ 'a.css': `a { ${lines.join(';\n')} }` });
  expect(status).toBe(0);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    '#111 is the value of color.ink. Use var(--color-ink).',
    'RGB(255 0 119) is the value of rose. Use var(--rose).',
    '4px is the value of space.sm. Use var(--space-sm).',
    '4px is the value of radius.sm. Use var(--radius-sm).',
    '16px is the value of space.md, as 1rem. Use var(--space-md).',
    '#222 is the value of color.bg-muted in another theme. Use var(--color-bg-muted).',
  ]);
});

test('a number in a style object is a size in px, and is never fixed', () => {
  const code = '<a style={{ padding: 16, flexGrow: 16 }} />';
  const { diagnostics, text } = lint({ 'a.jsx': code }, {}, ['--fix', '--unsafe']);
  expect(diagnostics).toMatchObject([{ code: 'literal-value', column: 22, path: 'space.md' }]);
  expect(text('a.jsx')).toBe(code);
});

test('a component’s size is offered only to that component', () => {
  const rule = 'a { width: 320px }';
  const { diagnostics } = lint(
    {
      'popover.json': { popover: { width: { $type: 'dimension', $value: '320px' } } },
      'Popover.css': rule,
      'Badge.css': rule,
    },
    { tokens: ['tokens/base.json', 'popover.json'] },
  );
  expect(diagnostics.map(({ file }) => file)).toEqual(['Popover.css']);
});

test('each rule takes a severity, and a comment silences a line', () => {
  const files = {
    'a.css': `a { color: var(--blue);
      color: var(--color-old);
      color: var(--color-old); /* tokenscope-disable-line */
      /* tokenscope-disable-next-line literal-value */
      border: #111 var(--nope); }`,
  };
  expect(lint(files).found).toEqual(['2 deprecated-token', '5 unknown-token']);
  const strict = lint(files, { lint: { 'primitive-token': 'error', 'unknown-token': 'off' } });
  expect([strict.status, strict.found]).toEqual([1, ['1 primitive-token', '2 deprecated-token']]);
  expect(strict.diagnostics[0].message).toContain('Use var(--color-accent).');
});

const BEFORE = `a { color: var( --color-old ); /* #111 */ border: #ff0077 var(--color-link) ; top: var(--color-inc);
  background: #eee; fill: #0055ff; gap: 16px 4px }`;
const SAFE = `a { color: var( --color-ink ); /* #111 */ border: var(--rose) var(--color-link) ; top: var(--color-inc);
  background: #eee; fill: #0055ff; gap: 16px var(--space-sm) }`;
const UNSAFE = SAFE.replace('--color-link', '--color-accent')
  .replace('#eee', 'var(--color-bg-muted)')
  .replace('16px', 'var(--space-md)');

describe('--fix', () => {
  test('changes what has one answer that is the same in every theme, and more only if asked', () => {
    const fixed = lint({ 'a.css': BEFORE }, {}, ['--fix']);
    expect(fixed.text('a.css')).toBe(SAFE);
    expect(fixed.stderr).toContain('--fix --unsafe can fix 3');
    expect(lint({ 'a.css': BEFORE }, {}, ['--fix', '--unsafe']).text('a.css')).toBe(UNSAFE);
  });

  test('leaves what Sass computes with, a variable that code overrides, and a file that does not parse', () => {
    const files = {
      'a.scss': '$x: #ff0077; a { color: rgba(#ff0077, 0.5); padding: 4px * 2; }',
      'b.css': '.inverse { --color-ink: white } a { color: #111 }',
      'c.css': 'a { color: #ff0077',
      'c.less': 'a { padding: 4px / 2; color: #ff0077; fill: darken($color, 10%) }',
      'c.jsx': "<Text style={{ color: '#ff0077' }} />; pay({ style: { color: '#ff0077' } });",
      'd.tsx': "const data = { color: '#ff0077' }; <a style={{ color: '#ff0077' }} />;",
    };
    const { text } = lint(files, {}, ['--fix']);
    expect(Object.keys(files).map(text)).toEqual(
      Object.values({
        ...files,
        'd.tsx': "const data = { color: '#ff0077' }; <a style={{ color: 'var(--rose)' }} />;",
      }),
    );
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16, big end first', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ])('keeps every other byte and the mode of a file in %s', (_, encode) => {
    const file = (color) =>
      encode(`/* é */\r\na {\r\n\tcolor: ${color}; /* ü */ fill:${color}\r\n}`);
    const root = withTokens({ 'a.css': file('#f07') });
    chmodSync(join(root, 'a.css'), 0o640);
    tokenscope(root, ['lint', 'a.css', '--fix']);
    expect(readFileSync(join(root, 'a.css'))).toEqual(file('var(--rose)'));
    expect(statSync(join(root, 'a.css')).mode & 0o777).toBe(0o640);
  });
});

describe('the Stylelint plugin', () => {
  const run = (root, code, options = {}, more = {}) =>
    stylelint.lint({
      code,
      codeFilename: join(root, 'src/a.css'),
      config: {
        plugins,
        rules: Object.fromEntries(
          ['unknown-token', 'deprecated-token', 'literal-value'].map((name) => [
            `tokenscope/${name}`,
            [true, options],
          ]),
        ),
      },
      ...more,
    });

  test('finds what the command finds, at the same places', async () => {
    const { diagnostics, root } = lint({ 'src/a.css': BEFORE });
    const { warnings } = (await run(root, BEFORE)).results[0];
    expect(warnings.map(({ line, column, text }) => `${line}:${column} ${text}`).sort()).toEqual(
      diagnostics
        .map(
          ({ line, column, message, code }) => `${line}:${column} ${message} (tokenscope/${code})`,
        )
        .sort(),
    );
    expect(warnings).toHaveLength(8);
  });

  test('leaves a comment inside a Sass value as it is', async () => {
    const root = withTokens({});
    const code = 'a {\n  margin: 4px // top\n    4px;\n}';
    const more = { fix: true, customSyntax: 'postcss-scss', codeFilename: join(root, 'a.scss') };
    expect((await run(root, code, {}, more)).code).toBe(code.replaceAll('4px', 'var(--space-sm)'));
  });

  test('makes the same fixes, in text that is not saved', async () => {
    const root = withTokens({});
    expect((await run(root, BEFORE, {}, { fix: true })).code).toBe(SAFE);
    expect((await run(root, BEFORE, { unsafe: true }, { fix: true })).code).toBe(UNSAFE);
  });
});

test('a Sass module is told which file a suggested variable comes from', () => {
  const rule = 'a { color: #fa7c91 }';
  const { diagnostics } = lint(
    { '_brand.scss': '$pink: #fa7c91;', 'a.scss': `@use "brand";\n${rule}`, 'b.scss': rule },
    { tokens: '_brand.scss' },
  );
  expect(diagnostics.map(({ message }) => message.split('Use ')[1])).toEqual([
    '$pink (from _brand.scss).',
    '$pink.',
  ]);
});
