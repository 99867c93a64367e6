import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { logger } from 'storybook/internal/node-logger';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as preset from '../../preset.ts';

/** The options that Storybook hands a preset, for a new project with this preview file. */
function optionsFor(options, preview = 'export default {};') {
  const root = mkdtempSync(join(tmpdir(), 'tokenscope-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const configDir = join(root, '.storybook');
  mkdirSync(configDir);
  writeFileSync(join(configDir, 'preview.ts'), preview);
  return {
    configDir,
    configPath: 'not-ours',
    presetsList: [{ name: 'tokenscope', preset, options }],
  };
}

const config = { tokens: { gap: { $type: 'dimension', $value: '4px' } } };

it('keeps a user’s text inside the manager’s script element', async () => {
  const description = '</script><img>';
  const axes = { mode: { description, contexts: { light: {} } } };
  const head = await preset.managerHead('', optionsFor({ config: { ...config, axes } }));
  const [, json] = /^\s*<script [^<]*?>([^<]*)<\/script>$/.exec(head);
  expect(JSON.parse(json).axes[0].description).toBe(description);
});

it('serves a module that gives back any text as it was', async () => {
  const text = '"\'`${x}\\ \u2028 process.env.NODE_ENV import.meta.env';
  const tokens = { gap: { ...config.tokens.gap, $description: text } };
  const { plugins } = await preset.viteFinal({}, optionsFor({ config: { tokens } }));
  const { code } = await plugins[0].load(plugins[0].resolveId('virtual:tokenscope'));
  expect(code).not.toMatch(/process\.env|import\.meta\.env/);
  const { snapshot } = await import(
    `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`
  );
  expect(snapshot.data.documents[0].tokens[0].description).toBe(text);
});

it.each([
  [{ resolver: 'a.json' }, 'Settings go inside "config": { config: { resolver: … } }.'],
  [{ configpath: 'a.ts' }, 'Did you mean "configPath"?'],
  [{ configPath: true }, '"configPath" that is not a string'],
  [{ config: { tokns: 'a.json' } }, 'Did you mean "tokens"?'],
])('refuses the options %j', async (options, message) => {
  await expect(preset.viteFinal({}, optionsFor(options))).rejects.toThrow(message);
});

it('says what a CSF Next preview without the addon must add', async () => {
  const warn = vi.spyOn(logger, 'warn').mockImplementation(() => {});
  const preview = 'export default definePreview({ addons });';
  await preset.viteFinal({}, optionsFor({ config }, `import addon from 'tokenscope';${preview}`));
  expect(warn).not.toHaveBeenCalled();
  await preset.viteFinal({}, optionsFor({ config }, preview));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('addons: [tokenscope()]'));
});

it.each([
  ['its path', { name: '/app/node_modules/tokenscope/dist/preset.js', preset: {} }],
  ['what it exports', { name: '/app/theme-preset.js', preset: { ...preset, viteFinal() {} } }],
])('finds the options of another copy of the package by %s', async (_how, entry) => {
  const options = optionsFor(undefined);
  options.presetsList.unshift(
    { name: '/tokenscope/node_modules/other/preset.js', preset: {}, options: { config: 'theirs' } },
    { ...entry, options: { config: { ...config, axes: { tone: { contexts: { warm: {} } } } } } },
  );
  const head = await preset.managerHead('', options);
  expect(head).toContain('"warm"');
  expect(await preset.managerHead(head, options)).toBe(head);
});

it.each([
  ['class', "withThemeByClassName({ themes: { light: '', dark: 'dark' } })", 'the class "dark"'],
  ['data-theme', 'withThemeByDataAttribute({ themes })', 'the attribute data-theme'],
  [
    'data-mode',
    "withThemeByDataAttribute({ attributeName: 'data-mode' })",
    'the attribute data-mode',
  ],
  ['data-theme', "withThemeByDataAttribute({ attributeName: 'data-font' })", undefined],
  ['class', "withThemeByClassName({ themes: { big: 'big' } })", undefined],
  ['class', "\n// withThemeByClassName({ themes: { dark: 'dark' } })\n", undefined],
])('with an axis on %s, the decorator %s contests %s', async (attribute, decorator, mark) => {
  const warn = vi
    .spyOn(logger, 'warn')
    .mockClear()
    .mockImplementation(() => {});
  const axes = { mode: { attribute, contexts: { light: {}, dark: {} } } };
  const preview = `export default { decorators: [${decorator}] };`;
  await preset.webpackFinal({}, optionsFor({ config: { ...config, axes } }, preview));
  const advice = expect.stringMatching(`${mark}.*addon-themes, remove`);
  expect(warn.mock.calls).toEqual(mark ? [[advice]] : []);
});
