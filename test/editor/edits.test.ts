import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { brokenPairs } from '../../src/addon/manager/edits/contrast.ts';
import { shareLink } from '../../src/addon/manager/edits/share-link.ts';
import { contrastRatio } from '../../src/color/index.ts';
import { whyRefused } from '../../src/editor/check.ts';
import { definitionAt, isOrphan, withEdits } from '../../src/editor/edits.ts';
import { exportDtcg } from '../../src/editor/export.ts';
import { LINK_PREFIX, readLink } from '../../src/editor/link.ts';
import { toPatchCss } from '../../src/emit/css/stylesheet.ts';
import { loadTokens } from '../../src/node.ts';
import { loadFiles, valuesOf } from '../support/project.ts';

const t = ($value, rest = {}) => ({ $value, ...rest });
const config = {
  tokens: {
    base: { ink: t('#000000') },
    loud: { $extends: '{base}' },
    bg: t('#ffffff'),
    text: t('{base.ink}'),
    veil: t('{bg}', { alpha: 0.5 }),
    gap: t('4px'),
    name: t('logo'),
    image: t('url(/img/{name}.png)'),
  },
  axes: {
    mode: { contexts: { light: [], dark: { bg: t('#000000'), base: { ink: t('#ffffff') } } } },
    contrast: { contexts: { normal: [], high: { bg: t('#808080') } } },
  },
  contrast: [{ foreground: 'text', background: 'bg', min: 3 }],
};
const system = await loadTokens(config);
const [light, dark] = [{ mode: 'light' }, { mode: 'dark' }];
const THEMES = [light, dark].flatMap((mode) =>
  ['normal', 'high'].map((contrast) => ({ ...mode, contrast })),
);
const edit = (path, theme, value) => ({ ...definitionAt(system, path, theme), value });
const inThemes = (edits, path) =>
  THEMES.map((theme) => valuesOf(withEdits(system, edits), theme)[path]);

describe('an edit', () => {
  test('applies where its definition wins, and aliases follow', () => {
    expect(inThemes([edit('bg', dark, '#112233')], 'bg')).toEqual([
      '#ffffff',
      '#808080',
      '#112233',
      '#808080',
    ]);
    expect(inThemes([edit('base.ink', light, 'red')], 'text')).toEqual([
      'red',
      'red',
      '#ffffff',
      '#ffffff',
    ]);
    expect(inThemes([edit('loud.ink', light, 'red')], 'loud.ink')).toEqual([
      'red',
      'red',
      '#ffffff',
      '#ffffff',
    ]);
  });

  test('to a token that has gone does nothing, and is known as such', () => {
    const gone = { path: 'gone', layer: 'sets.tokens', when: {}, value: 1 };
    expect([isOrphan(system, gone), isOrphan(system, edit('gap', light, '1px'))]).toEqual([
      true,
      false,
    ]);
    expect(inThemes([gone], 'gone')).toEqual(THEMES.map(() => undefined));
  });

  test.each([
    ['bg', 'blurple', 'where a colour belongs'],
    ['bg', 'red; } a {', 'where a colour belongs'],
    ['bg', '{gap}', 'a dimension token'],
    ['bg', '{txet}', 'Did you mean {text}?'],
    ['base.ink', '{text}', 'cycle'],
    ['bg', 'currentColor', 'veil sets an alpha'],
  ])('of %s to %s is refused', (path, value, text) => {
    expect(whyRefused(system, [], edit(path, light, value), light)).toContain(text);
  });

  test('keeps the bare channels that a stylesheet expects', async () => {
    const sheet = await loadFiles({
      'a.css': ':root { --primary: 222 47% 11%; --soft: hsl(var(--primary) / 0.5) }',
    });
    const edits = [{ ...definitionAt(sheet, 'primary', {}), value: '#ff0000' }];
    expect(whyRefused(sheet, [], edits[0], {})).toBeUndefined();
    expect(toPatchCss(sheet, withEdits(sheet, edits))).toContain('--primary: 0 100% 50%;');
    expect(valuesOf(withEdits(sheet, edits)).soft).toBe('hsl(0 100% 50% / 0.5)');
  });

  test('that breaks a contrast pair gets a readable colour', () => {
    expect(brokenPairs(system, [edit('gap', light, '1px')], light)).toEqual([]);
    const [broken] = brokenPairs(system, [edit('base.ink', light, '#eeeeff')], light);
    expect(broken).toMatchObject({
      min: 3,
      where: ' in mode=light, contrast=normal',
      fix: { path: 'base.ink' },
    });
    // The edit also applies in high contrast, whose grey background is the harder one.
    expect(contrastRatio(broken.fix.value, '#808080')).toBeGreaterThanOrEqual(3);
    expect(contrastRatio(broken.fix.value, '#808080')).toBeLessThan(3.1);
    expect(brokenPairs(system, [broken.fix], light)).toEqual([]);
  });
});

test('the export, loaded last, gives the same values in every theme', async () => {
  const edits = [
    edit('bg', dark, '#112233'),
    edit('bg', light, '#fafafa'),
    edit('gap', light, '1rem'),
    edit('text', dark, '{bg}'),
  ];
  const exported = exportDtcg(system, edits, dark);
  expect(JSON.parse(exported)).toMatchObject({
    bg: { $type: 'color', $value: '#112233' },
    gap: { $value: '1rem' },
  });
  const last = { contexts: { only: 'edits.json' } };
  const loaded = await loadFiles(
    { 'edits.json': exported },
    { ...config, contrast: [], axes: { ...config.axes, last } },
  );
  expect(loaded.diagnostics).toEqual([]);
  for (const theme of THEMES)
    expect(valuesOf(loaded, theme)).toEqual(valuesOf(withEdits(system, edits), theme));
});

describe('a link', () => {
  const hashOf = (content) =>
    LINK_PREFIX + deflateSync(JSON.stringify(content)).toString('base64url');
  const linkTo = (...edits) => hashOf({ version: 1, edits });

  test('carries the theme that shows, and the edits', async () => {
    const edits = [edit('bg', dark, '#112233')];
    const view = { selected: { mode: 'system' }, system: dark, colorFormat: 'hex' };
    const url = new URL(
      await shareLink(
        edits,
        { axes: system.axes, view },
        'http://127.0.0.1/?path=/story/a&globals=locale:de',
      ),
    );
    expect(url.searchParams.get('globals')).toBe(
      'locale:de;tokenscopeAxes.mode:dark;tokenscopeAxes.contrast:normal;tokenscopeColorFormat:hex',
    );
    expect(await readLink(url.hash, system)).toEqual(edits);
  });

  test('of version 1 opens', async () => {
    const edits = [
      { path: 'bg', layer: 'modifiers.mode', when: { mode: 'dark' }, value: '#112233' },
    ];
    expect(await readLink(hashOf({ version: 1, edits }), system)).toEqual(edits);
  });

  test.each([
    ['damaged', `${LINK_PREFIX}abc`],
    ['damaged', hashOf({ version: 1, edits: [{ path: 1 }] })],
    ['another version', hashOf({ version: 3, edits: [] })],
    ['too large', linkTo(edit('name', light, 'a'.repeat(5_000_000)))],
    ['where a colour belongs', linkTo(edit('bg', light, 'blurple'))],
    ['an address', linkTo(edit('name', light, 'URL(x.png)'))],
    ['an address', linkTo(edit('name', light, 'u\\72l(x.png)'))],
    ['an address', linkTo(edit('name', light, 'image-set("x.png" 1x)'))],
    ['image would load an address', linkTo(edit('name', light, 'other'))],
  ])('is refused when it is %s (%#)', async (text, hash) => {
    await expect(readLink(hash, system)).rejects.toThrow(text);
  });
});
