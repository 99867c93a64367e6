// The snippets that are neither scripts nor commands. Each has a check of its own.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { compile } from 'tailwindcss';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { loadTokens, toCss } from '../../src/node.ts';
import { themeFromCookie } from '../../src/runtime/index.ts';
import { readForced } from '../../src/runtime/prepaint/first-paint.ts';
import { CLI, tokenscope } from '../support/cli.ts';
import { isRecipe, isScript, SNIPPETS } from '../support/docs.ts';
import { project } from '../support/project.ts';
import { TOKENS, withTokens } from '../support/usage.ts';

const loaded = (files) => loadTokens({ tokens: Object.keys(files) }, { cwd: project(files) });
const lint = (root) => JSON.parse(tokenscope(root, ['lint', '--json']).stdout).diagnostics;
const AXES = [
  { name: 'mode', contexts: ['light', 'dark'], default: 'light' },
  { name: 'brand', contexts: ['iris', 'moss'], default: 'iris' },
];

function startsServer(code) {
  const [, args] = /"?command"? ?[:=] "npx",?\s+"?args"? ?[:=] (\[.*\])/.exec(code);
  const [name, ...rest] = JSON.parse(args);
  const { stdout } = spawnSync(process.execPath, [CLI, ...rest], {
    cwd: withTokens({}),
    input: '{"jsonrpc":"2.0","id":1,"method":"tools/list"}',
    encoding: 'utf8',
  });
  expect([name, stdout]).toEqual(['tokenscope', expect.stringContaining('search_tokens')]);
}

function hasThemeAttributes(code) {
  const { attributes } = themeFromCookie('', {
    axes: AXES,
    forced: { mode: 'dark', brand: 'moss' },
  });
  for (const [name, value] of Object.entries(attributes).filter(([one]) => /mode|brand/.test(one)))
    expect(code).toContain(`${name}="${value}"`);
  expect(attributes).toHaveProperty('data-token-mode');
}

/** By some text that only its snippets have. */
const CHECKS = {
  '"npx"': startsServer,
  'data-token-brand=': hasThemeAttributes,
  '"include"'(code) {
    const root = project({ 'src/a.ts': '', '.tokenscope/tokens.d.ts': '' });
    expect(ts.parseJsonConfigFileContent(JSON.parse(code), ts.sys, root).fileNames).toHaveLength(2);
  },
  $deprecated(code) {
    const { link } = JSON.parse(code).color;
    const base = TOKENS['tokens/base.json'];
    const root = withTokens({
      'tokens/base.json': { ...base, color: { ...base.color, link } },
      'a.css': 'a { color: var(--color-link) }',
    });
    expect(tokenscope(root, ['lint', '--fix']).status).toBe(0);
    expect(readFileSync(`${root}/a.css`, 'utf8')).toContain('--color-accent');
  },
  async darkValue(code) {
    for (const line of code.trim().split('\n')) {
      const token = { $type: 'color', ...JSON.parse(line) };
      const system = await loaded({ 'a.json': { a: token, b: token } });
      expect([line, system.resolve({ [system.axes[0]?.name]: 'dark' }).get('a').value]).toEqual([
        line,
        '#ddd',
      ]);
    }
  },
  async '@presenter'(code) {
    const tokens = (await loaded({ 'a.css': code })).resolve();
    expect([...tokens.values()]).toMatchObject([
      { category: 'Corners', presenter: 'BorderRadius' },
      { description: 'Behind a dialog', presenter: 'Opacity' },
    ]);
  },
  'tokenscope-disable'(code) {
    expect(lint(withTokens({ 'a.css': code }))).toEqual([]);
    expect(lint(withTokens({ 'a.css': code.replaceAll('tokenscope-', '') }))).toHaveLength(2);
  },
  async 'var(--color-background)'(code) {
    const cwd = project({});
    tokenscope(cwd, ['init', '--template', 'basic']);
    const css = toCss(await loadTokens({ resolver: 'tokens/resolver.json' }, { cwd }));
    for (const variable of code.match(/--[\w-]+/g)) expect(css).toContain(`${variable}:`);
  },
  async '@custom-variant'(code) {
    const compiler = await compile(`${code}\n@tailwind utilities;`);
    expect(compiler.build(['dark:flex'])).toContain("[data-token-mode='dark']");
  },
  'tokenscope-forced'(code) {
    const [, name, content] = /name="(.*?)" content="(.*?)"/.exec(code);
    const meta = { content: content.replace('&amp;', '&') };
    const page = { querySelectorAll: (selector) => (selector === `[name=${name}]` ? [meta] : []) };
    expect(readForced(page)).toEqual({ mode: 'dark', brand: 'moss' });
  },
  'store.global.js'(code) {
    const [, file, script] = /src="(.*?)"[^]*<script>([^]*)<\/script>/.exec(code);
    const source = `${readFileSync(`dist/${file}`, 'utf8')};${script};store.get().resolved.theme`;
    expect(runInNewContext(source, {})).toBe('light');
  },
};

test.each(
  SNIPPETS.filter((one) => !isScript(one) && !isRecipe(one) && !/^(sh|yaml)$/.test(one.language)),
)('the $language in $page does what it says (%#)', async ({ code }) => {
  const [, check] = Object.entries(CHECKS).find(([mark]) => code.includes(mark)) ?? [];
  expect(check, 'A new snippet needs a check here.').toBeDefined();
  await check(code);
});
