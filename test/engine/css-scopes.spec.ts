import { expect, test } from '@playwright/test';
import { toCss } from '../../src/node.ts';
import { scopeMismatches } from '../support/css-scopes.ts';
import { allThemes, loadDemo, loadExample } from '../support/systems.ts';

const SYSTEMS = [
  { name: 'the demo', load: loadDemo, themes: 24 },
  { name: 'Primer', load: () => loadExample('github-primer'), themes: 12 },
];

for (const { name, load, themes } of SYSTEMS) {
  test(`the CSS of ${name} agrees with resolve() for every theme in every other`, async ({
    page,
  }) => {
    const system = await load();
    expect(allThemes(system.axes)).toHaveLength(themes);
    const mismatches = await scopeMismatches(page, system, toCss(system));
    expect(mismatches.slice(0, 20), `${mismatches.length} in all`).toEqual([]);
  });
}

test('the comparison notices a wrong value, derived colour, font part and leak', async ({
  page,
}) => {
  const system = await loadDemo();
  const faults = {
    '--space-1': '5px',
    '--color-accent-halo': 'color-mix(in srgb, var(--color-accent) 31%, transparent)',
    '--text-body-font-weight': '500',
    '--text-code-font-weight': 'initial',
    '--shadow-glow': 'none',
  };
  const declarations = Object.entries(faults).map(
    ([name, value]) => `${name}: ${value} !important;`,
  );
  const css = `${toCss(system)} div div { ${declarations.join(' ')} }`;
  const mismatches = await scopeMismatches(page, system, css);
  const inLight = mismatches.filter((line) => /> mode=light[^>]*$/.test(line));
  const blamed = new Set(inLight.map((line) => /--[\w-]+/.exec(line)?.[0]));
  expect([...blamed]).toEqual(expect.arrayContaining(Object.keys(faults)));
});
