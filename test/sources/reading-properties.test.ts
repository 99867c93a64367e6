import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTokens, toCss } from '../../src/node.ts';
import { FileLoader, load } from '../../src/sources/index.ts';
import { project, valuesOf } from '../support/project.ts';
import { filesOf, sources } from '../support/random-sources.ts';
import { allThemes } from '../support/systems.ts';

const RUNS = { seed: 12, numRuns: 150 };
const config = { tokens: 'tokens' };
const loadAll = (files) => load(config, new FileLoader(project(files)));
const everyTheme = (system) =>
  allThemes(system.axes).map((theme) => [theme, valuesOf(system, theme)]);

/** Valid tokens in the styles of other tools. `$` stands for the file's own way to spell its keys. */
const STRANGERS = [
  { $type: 'opacity', $value: '0.5' },
  { $type: 'spacing', $value: '8' },
  { $type: 'fontFamilies', $value: 'Inter' },
  { $type: 'color', $value: { colorSpace: 'srgb', components: [0, 0, 1] } },
  { $type: 'dimension', $value: '2rem', comment: 'Wide' },
  { $value: 'Hello {name}' },
  { $type: 'number', $value: 4, $extensions: { 'com.figma.variableId': 'VariableID:1:2' } },
];

test("adding a valid token changes no other token's value", async () => {
  const property = fc.asyncProperty(
    sources,
    fc.constantFrom(...STRANGERS),
    async ({ shape, values }, stranger) => {
      const files = filesOf(shape, values);
      const before = (await loadAll(files)).system;
      const [name = ''] = Object.keys(files);
      if (shape.format === 'css') files[name] += '\n:root { --added: 1px }';
      else {
        const text = JSON.stringify(stranger);
        // Inside a group, as the top-level keys may be sets.
        Object.values(files[name])[0].added = JSON.parse(
          /dtcg|plain/.test(shape.format) ? text : text.replace(/\$(?=type|value)/g, ''),
        );
      }
      const after = (await loadAll(files)).system;
      expect(after.axes).toEqual(before.axes);
      for (const [theme, earlier] of everyTheme(before)) {
        const now = Object.entries(valuesOf(after, theme));
        const others = now.filter(([path]) => !path.endsWith('added'));
        expect([Object.fromEntries(others), now.length - others.length]).toEqual([earlier, 1]);
      }
    },
  );
  await fc.assert(property, RUNS);
});

test('removing a value changes the result or a diagnostic, unless it was overridden', async () => {
  const property = fc.asyncProperty(sources, fc.nat(), async ({ shape, values }, pick) => {
    const removed = values[pick % values.length];
    const before = await loadAll(filesOf(shape, values));
    const after = await loadAll(
      filesOf(
        shape,
        values.filter((value) => value !== removed),
      ),
    );
    const outcome = ({ system }) =>
      JSON.stringify([
        everyTheme(system),
        system.diagnostics.map(({ code, count, paths, path }) => [code, count, paths, path]),
      ]);
    if (outcome(before) !== outcome(after)) return;
    // In these sources, only other values of the same token can override one.
    expect(values.filter(({ path }) => path === removed.path).length).toBeGreaterThan(1);
    expect(after.explain().values.overridden).toBe(before.explain().values.overridden - 1);
  });
  await fc.assert(property, RUNS);
});

test('the pinned config gives the same result as the guess, and guesses nothing', async () => {
  const property = fc.asyncProperty(sources, async ({ shape, values }) => {
    const cwd = project(filesOf(shape, values));
    const guessed = await load(config, new FileLoader(cwd));
    const pinned = await loadTokens(guessed.explain().config, { cwd });
    expect(pinned.axes).toEqual(guessed.system.axes);
    expect(toCss(pinned)).toBe(toCss(guessed.system));
    expect(pinned.diagnostics.filter(({ code }) => /^(guessed|unsure)-/.test(code))).toEqual([]);
  });
  await fc.assert(property, RUNS);
});
