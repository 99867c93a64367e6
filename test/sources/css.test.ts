import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toCss } from '../../src/node.ts';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const load = (text) => loadFiles({ 'a.css': text });
const fixture = (name) => readFileSync(`test/fixtures/css/${name}`, 'utf8');

describe('values', () => {
  test('var() is filled in across files, and a lone one is an alias', async () => {
    const system = await loadFiles({
      'a.css': ':root { --hue: 150; --leaf: hsl(var(--hue), 40%, 30%) }',
      'b.css': ':root { --link: var(--leaf) }',
    });
    const color = { type: 'color', value: 'hsl(150, 40%, 30%)' };
    expect(system.resolve().get('leaf')).toMatchObject({ ...color, tier: 'derived' });
    expect(system.resolve().get('link')).toMatchObject({
      ...color,
      aliasChain: ['leaf'],
      file: 'b.css',
    });
    expect(toCss(system)).toContain('--leaf: hsl(var(--hue), 40%, 30%);');
    expect(system.diagnostics).toEqual([]);
  });

  test('channels with fractions are a colour only under the name of one', async () => {
    const tokens = (
      await load(':root { --link-rgb: 20.15, 112.85, 105.65; --axis: 20.5 0.5 30 }')
    ).resolve();
    expect(tokens.get('link-rgb')).toMatchObject({
      type: 'color',
      value: 'rgb(20.15, 112.85, 105.65)',
    });
    expect(tokens.get('axis').type).not.toBe('color');
  });

  test('bare channels are a colour, and stay bare in the variable and in var()', async () => {
    const system = await load(fixture('channels.css'));
    expect(system.axes).toEqual([
      {
        name: 'mode',
        contexts: ['light', 'dark'],
        default: 'light',
        attribute: 'class',
        values: { light: '' },
      },
    ]);
    expect(system.resolve().get('primary')?.type).toBe('color');
    expect(valuesOf(system)).toMatchObject({
      primary: 'hsl(222.2 47.4% 11.2%)',
      ring: 'hsl(222.2 47.4% 11.2%)',
      halo: 'hsl(222.2 47.4% 11.2% / 0.5)',
      'ink-rgb': 'rgb(20, 24, 33)',
      scrim: 'rgba(20, 24, 33, 0.6)',
    });
    expect(toCss(system)).toContain('--primary: 222.2 47.4% 11.2%;');
  });

  test('@theme may hand on a variable of its own name, and is weaker than :root', async () => {
    const system = await load(`@import "tailwindcss"; :root { --radius: 10px; --brand: red }
      @theme inline { --font-sans: var(--font-sans); --brand: var(--brand); --radius-sm: calc(var(--radius) - 4px) }`);
    expect(codesOf(system)).toEqual(['undefined-variable font-sans']);
    expect(system.resolve().get('radius-sm')).toMatchObject({
      type: 'dimension',
      value: 'calc(10px - 4px)',
    });
    expect(valuesOf(system)).toMatchObject({ 'font-sans': 'var(--font-sans)', brand: 'red' });
    expect(toCss(system)).toContain('--font-sans: inherit;');
  });

  test("Tailwind's resets and functions apply", async () => {
    const system = await load(`@theme default { --color-red: red; --spacing: 4px; --blur: 1px }
      @theme { --color-*: initial; --blur: initial; --color-ink: black; --gap: --spacing(2); --text: --theme(--color-ink) }`);
    expect(valuesOf(system)).toEqual({
      spacing: '4px',
      'color-ink': 'black',
      gap: 'calc(4px * 2)',
      text: 'black',
    });
  });

  test('a fallback stands in for what is absent, unset or broken', async () => {
    const system =
      await load(`:root { --a: var(--set-elsewhere, 4px); --off: initial; --b: var(--off, var(--a));
      --loop: calc(var(--loop)); --c: var(--loop, 1px); --d: var(--loop) }`);
    expect(valuesOf(system)).toEqual({ a: '4px', off: 'initial', b: '4px', c: '1px' });
    expect(system.resolve().get('b')?.aliasChain).toEqual(['a']);
    expect(codesOf(system)).toEqual(['reference-cycle loop', 'broken-reference d']);
  });

  test('a variable that nothing defines is one warning, and its readers stay', async () => {
    const system = await load(
      ':root {\n --accent: red;\n --a: var(--acent);\n --b: 1px solid var(--acent) }',
    );
    expect(valuesOf(system).a).toBe('var(--acent)');
    expect(system.diagnostics).toMatchObject([
      { severity: 'warning', line: 3, message: expect.stringContaining('Did you mean --accent?') },
    ]);
  });

  test('var() reaches the tokens of other formats', async () => {
    const system = await loadFiles({
      'a.css': ':root { --link: var(--color-ink) }',
      'b.json': { color: { ink: { $type: 'color', $value: '#123456' } } },
    });
    expect(system.resolve().get('link')).toMatchObject({
      value: '#123456',
      aliasChain: ['color.ink'],
    });
  });

  test('names stay as written, whatever the prefix', async () => {
    const text = String.raw`:host { --bgMuted: red; --größe: 1px; --s-1\.5: 6px; --__proto__: var(--s-1\.5) }`;
    const system = await loadFiles({ 'a.css': text }, { tokens: 'a.css', cssVarPrefix: 'ds' });
    expect(
      [...system.resolve().values()].map(({ path, variable, value }) => [path, variable, value]),
    ).toEqual([
      ['bgMuted', '--bgMuted', 'red'],
      ['größe', '--größe', '1px'],
      ['s-1.5', '--s-1.5', '6px'],
      ['__proto__', '--__proto__', '6px'],
    ]);
  });

  test('comments describe, in every theme', async () => {
    const system = await load(`:root {
      /** Body
        * text */
      --a: red;
      --b: blue; /* Links. @deprecated Use --a. */
      --c: 1px /* inner */ 2px;
      /* --old: 1px; */
      --d: 0;
      /* A section */

      --e: 0;
    } .dark { --a: pink }`);
    const tokens = system.resolve({ mode: 'dark' });
    expect([...tokens.values()].map(({ description }) => description)).toEqual([
      'Body text',
      'Links.',
      undefined,
      undefined,
      undefined,
    ]);
    expect(tokens.get('b')?.deprecated).toBe('Use --a.');
    expect(tokens.get('c')?.value).toBe('1px 2px');
  });

  test('@property gives a type and the value of last resort', async () => {
    const system = await load(`:root { --b: 0 }
      @property --a { syntax: "<color>"; inherits: true; initial-value: teal }
      @property --b { syntax: "<length>"; inherits: true; initial-value: 1px }`);
    expect([...system.resolve().values()]).toMatchObject([
      { type: 'color', value: 'teal' },
      { type: 'dimension', value: '0' },
    ]);
  });
});

describe('files', () => {
  test('an imported file is read where it is imported, and only there', async () => {
    const system = await loadFiles({
      'a.css':
        '@import url(z.css) (prefers-color-scheme: dark); @import "a.css"; :where(html) { --a: 1 }',
      'z.css': ':root { --a: 2 }',
    });
    expect([valuesOf(system), valuesOf(system, { mode: 'dark' })]).toEqual([
      { a: '1' },
      { a: '2' },
    ]);
    expect(system.diagnostics).toEqual([]);
  });

  test('a missing or remote import, and a sheet with no tokens, are reported', async () => {
    const system = await loadFiles({
      'a.css': '@import "./gone.css";\n@import "https://example.invalid/x.css";\n:root { --a: 1 }',
      'b.css': '.button { --pad: 1px; color: red }',
    });
    expect(codesOf(system)).toEqual(['missing-file', 'skipped-import', 'skipped-file']);
    expect(valuesOf(system)).toEqual({ a: '1' });
  });

  test('a syntax error has a place', async () => {
    const { diagnostics } = await load(':root {\n  --a: "open;\n}');
    expect(diagnostics[0]).toMatchObject({ severity: 'error', file: 'a.css', line: 2, column: 8 });
  });

  test('values cannot leave their declaration', async () => {
    const system = await load(':root { --a: "</style>;}"; --b: { x: y }; --c: "var(--a) {b}" }');
    expect(valuesOf(system)).toEqual({
      a: '"\\3c /style>;}"',
      b: '"{ x: y }"',
      c: '"var(--a) {b}"',
    });
    expect(codesOf(system)).toEqual(['quoted-value b']);
  });

  test('expansion and nesting are refused past their limits', async () => {
    const doubling = Array.from(
      { length: 40 },
      (_, n) => `--v${n + 1}: var(--v${n}) var(--v${n});`,
    );
    const imports = Array.from({ length: 30 }, (_, n) => [
      `${n}.css`,
      `@import "${n + 1}.css";`.repeat(2),
    ]);
    const systems = [
      await load(`:root { --v0: 1px; ${doubling.join('')} }`),
      await load(`${'@media all {'.repeat(5000)}${'}'.repeat(5000)}`),
      await loadFiles(
        { ...Object.fromEntries(imports), '30.css': ':root { --a: 1 }' },
        { tokens: '0.css' },
      ),
    ];
    for (const system of systems)
      expect(system.diagnostics.map(({ code }) => code)).toContain('limit');
  });

  test('a mutated stylesheet never throws', async () => {
    const text = ['cascade.css', 'schemes.css', 'channels.css'].map(fixture).join('');
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(8),
      fc.constantFrom(
        ...'&.:,*\\ a-'.split(''),
        '',
        ':not(.dark)',
        '.light',
        '[data-mode]',
        'var(--a)',
      ),
    );
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const mutated = edits.reduce(
        (css, [at, cut, added]) => css.slice(0, at) + added + css.slice(at + cut),
        text,
      );
      expect(toCss(await load(mutated))).not.toContain('undefined');
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });
});
