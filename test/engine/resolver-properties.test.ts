import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTokens } from '../../src/node.ts';
import { variesBy } from '../../src/tokens/query/across-themes.ts';
import { systemOfTable, tableOf } from '../../src/tokens/system.ts';
import { valuesOf } from '../support/project.ts';
import { AXES, cascade, configOf, layers, naive, PATHS, THEMES } from '../support/random-layers.ts';

test('values, CSS, look-ups, faults and axes agree with a naive merge of every theme', async () => {
  const property = fc.asyncProperty(layers, async (given) => {
    const system = await loadTokens(configOf(given));
    const lookups = systemOfTable(tableOf(system));

    for (const theme of THEMES) {
      const { values } = naive(given, theme);
      expect(valuesOf(system, theme)).toEqual(values);
      expect(cascade(system, theme)).toEqual(values);
      expect(valuesOf(lookups, theme)).toEqual(values);
    }
    const reported = system.diagnostics
      .map((found) => found.path)
      .filter((at) => PATHS.includes(at));
    expect(new Set(reported)).toEqual(
      new Set(THEMES.flatMap((theme) => naive(given, theme).broken)),
    );

    for (const at of PATHS) {
      const valueIn = (theme) => system.resolve(theme).get(at)?.value;
      const varies = (axis) =>
        THEMES.some((theme) => valueIn(theme) !== valueIn({ ...theme, [axis]: AXES[axis][0] }));
      expect(variesBy(system, at)).toEqual(Object.keys(AXES).filter(varies));
    }
  });
  await fc.assert(property, { seed: 2025, numRuns: 400 });
});
