import { compileString } from 'sass';
import { expect, test } from 'vitest';
import { toolSnippets, toScss } from '../../src/emit/index.ts';
import { toolsIn } from '../../src/project/index.ts';
import { createSystem } from '../../src/tokens/system.ts';
import { loadFiles, project } from '../support/project.ts';

async function snippetsOf(files, devDependencies) {
  const { data } = await loadFiles(files);
  const tools = toolsIn(project({ 'package.json': { devDependencies } }));
  const system = createSystem({ ...data, settings: { ...data.settings, tools } });
  const of = (path) =>
    Object.fromEntries(
      toolSnippets(system, system.resolve().get(path)).map(({ label, text }) => [label, text]),
    );
  return { system, of };
}

const TOKENS = { 'a.json': { color: { textMuted: { $type: 'color', $value: '#555555' } } } };

test('a project without Sass or Tailwind gets no snippet for them', async () => {
  expect((await snippetsOf(TOKENS, { vite: '8' })).of('color.textMuted')).toEqual({});
});

test('the Sass snippet compiles with the built variables', async () => {
  const { system, of } = await snippetsOf(TOKENS, { 'sass-embedded': '1' });
  const { css } = compileString(`${toScss(system)}\na { color: ${of('color.textMuted').Sass} }`);
  expect(css).toMatch(/a \{\s+color: (#555555|var\(--color-text-muted\));/);
});

test('Tailwind gets the utility that @theme gives a token, or else one that reads its variable', async () => {
  const css =
    ':root { --primary: #00f; --border: #ccc } @theme inline { --color-primary: var(--primary) }';
  const { of } = await snippetsOf({ 'a.css': css }, { tailwindcss: '4' });
  expect([of('primary'), of('border')]).toEqual([
    { Tailwind: 'bg-primary' },
    { Tailwind: 'border-(--border)' },
  ]);
});

test('a part of a text size gives the utility of that size, and a ring is a ring', async () => {
  const css = '@theme { --text-hero: 3rem; --text-hero--line-height: 1.1; --color-ring: #00f }';
  const { of } = await snippetsOf({ 'a.css': css }, {});
  expect([of('text-hero--line-height'), of('color-ring')]).toEqual([
    { Tailwind: 'text-hero' },
    { Tailwind: 'ring-ring' },
  ]);
});
