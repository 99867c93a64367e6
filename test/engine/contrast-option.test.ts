import { expect, test } from 'vitest';
import { Project } from '../../src/project/project.ts';
import { checkContrast, contrastIn } from '../../src/tokens/checks/contrast.ts';
import { covers, spaceOf } from '../../src/tokens/themes/space.ts';
import { loadFiles, project, valuesOf, write } from '../support/project.ts';
import { allThemes, loadDemo } from '../support/systems.ts';

const color = ($value) => ({ $type: 'color', $value });
const pair = { foreground: 'text', background: 'bg' };
const base = { text: color('#000000'), bg: color('#ffffff') };
const messages = (system) => system.diagnostics.map(({ message }) => message);
const modes = (dark) => ({ mode: { contexts: { light: [], dark } } });

test('a failure is an error at the definition that its theme brings', async () => {
  const system = await loadFiles(
    { 'base.json': base, 'dark.json': { bg: color('#333333') } },
    { tokens: 'base.json', axes: modes('dark.json'), contrast: [pair, { ...pair, min: 1.5 }] },
  );
  expect(system.diagnostics).toMatchObject([
    { severity: 'error', code: 'contrast', path: 'bg', file: 'dark.json', line: 4 },
  ]);
  // #333 has a luminance of 0.0331.
  expect(messages(system)[0]).toContain('of 1.66:1 in mode=dark, and needs 4.5:1');
});

test('the one failing corner of 16 million themes is found', async () => {
  const axes = Object.fromEntries(
    Array.from({ length: 12 }, (_, i) => [`a${i}`, { contexts: { w: [], x: [], y: [], z: [] } }]),
  );
  axes.a3.contexts.y = { text: color('#555555') };
  axes.a9.contexts.z = { bg: color('#999999') };
  const system = await loadFiles({}, { tokens: base, axes, contrast: [pair] });
  expect(messages(system)).toEqual([expect.stringContaining(' in a3=y, a9=z, and needs')]);
});

test('a translucent background lies on the surface, or else on the canvas', async () => {
  const tokens = { ...base, bg: color('#ffffff00'), page: color('#000000') };
  const config = { tokens, axes: modes([]), contrast: [pair] };
  expect(messages(await loadFiles({}, config))).toEqual([
    expect.stringContaining('of 1.12:1 in mode=dark,'),
  ]);
  expect(messages(await loadFiles({}, { ...config, surface: { background: 'page' } }))).toEqual([
    expect.stringContaining('of 1.00:1, and needs'),
  ]);
});

test('a pair that cannot be checked says why', async () => {
  const tokens = { ...base, gap: { $type: 'number', $value: 1 }, ink: { $root: color('#000') } };
  const contrast = ['txet', 'ink', 'gap', 'glow'].map((foreground) => ({ ...pair, foreground }));
  const axes = modes({ glow: color('#000') });
  expect(messages(await loadFiles({}, { tokens, axes, contrast }))).toEqual([
    expect.stringMatching(/"contrast.0.foreground" names txet.*Did you mean "text"/),
    expect.stringContaining('Did you mean "ink.$root"'),
    expect.stringContaining('gap is not a colour'),
  ]);
  await expect(loadFiles({}, { tokens, contrast: [{ ...pair, min: 45 }] })).rejects.toThrow(
    '"contrast.0.min" must be a ratio from 1 to 21',
  );
});

test('a save that fails a pair shows its new colour', async () => {
  const root = project({ 't.json': base });
  const live = new Project({ config: { tokens: 't.json', contrast: [pair] } }, root);
  await live.reload();
  write(root, { 't.json': { ...base, text: color('#eee') } });
  const { system, stale } = await live.reload();
  expect(stale).toEqual([]);
  expect(valuesOf(system).text).toMatch(/^#eee/);
  expect(system.diagnostics).toMatchObject([{ code: 'contrast' }]);
});

test('regions give each theme of the demo the ratio that it has by itself', async () => {
  const system = await loadDemo();
  const { data, axes } = system;
  const veiled = { foreground: 'color.accent.text', background: 'color.shadow' };
  for (const one of [...data.settings.contrast, veiled]) {
    const { measured } = checkContrast(system, one);
    for (const theme of allThemes(axes)) {
      const holding = measured.filter(({ regions }) =>
        regions.some((region) => covers(region, spaceOf(system).ofTheme(theme))),
      );
      expect(holding.map(({ ratio }) => ratio)).toEqual([contrastIn(system, one, theme).ratio]);
    }
  }
});
