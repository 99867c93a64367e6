import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CLI, tokenscope } from '../support/cli.ts';
import { project, write } from '../support/project.ts';
import { exampleResolver } from '../support/systems.ts';
import { withTokens } from '../support/usage.ts';
import { REQUESTS } from './requests.ts';

async function connect(cwd, ...args) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp', ...args], cwd }),
  );
  async function call(name, input = {}) {
    const { content, isError } = await client.callTool({ name, arguments: input });
    expect(Buffer.byteLength(content[0].text)).toBeLessThanOrEqual(16_384);
    return isError ? { error: content[0].text } : JSON.parse(content[0].text);
  }
  const paths = async (name, input) => (await call(name, input)).results.map(({ path }) => path);
  return { client, call, paths };
}

async function connected(cwd, ...args) {
  const agent = await connect(cwd, ...args);
  onTestFinished(() => agent.client.close());
  return agent;
}

describe('on Primer', () => {
  let agent;
  beforeAll(async () => {
    const cwd = fileURLToPath(new URL('../fixtures/css', import.meta.url));
    agent = await connect(cwd, fileURLToPath(exampleResolver('github-primer')));
  });
  afterAll(() => agent.client.close());

  test('every tool is read-only, and answers', async () => {
    const { client, call } = agent;
    const { tools } = await client.listTools();
    expect(tools.map(({ name, annotations }) => annotations.readOnlyHint && name)).toEqual([
      'list_themes',
      'search_tokens',
      'get_token',
      'find_tokens_for_value',
      'check_contrast',
      'lint_code',
      'get_diagnostics',
    ]);
    const { axes, groups } = await call('list_themes');
    expect([axes[0].contexts, groups.fgColor]).toEqual([
      expect.arrayContaining(['light', 'dark']),
      expect.any(Number),
    ]);
    const token = await call('get_token', { path: 'var(--fg-color-accent)' });
    expect(token).toMatchObject({
      path: 'fgColor.accent',
      value: 'hsl(212.4 92.1% 44.5%)',
      definedAt: expect.stringMatching(/\.json:\d+:\d+$/),
    });
    expect(token.values.length).toBeGreaterThan(1);
    // WCAG's formula gives 5.19 for #0969da on white.
    const { results } = await call('check_contrast', {
      foreground: 'fgColor.accent',
      background: '#ffffff',
    });
    expect(results).toContainEqual(
      expect.objectContaining({ ratio: expect.closeTo(5.19, 1), where: 'in theme=light' }),
    );
    const lint = await call('lint_code', { code: 'color: var(--fg-color-mutd);', language: 'css' });
    expect(lint.results).toMatchObject([
      { code: 'unknown-token', message: expect.stringContaining('--fg-color-muted') },
    ]);
    const { total } = await call('get_diagnostics');
    const source = fileURLToPath(exampleResolver('github-primer'));
    expect(total).toBe(
      JSON.parse(tokenscope('.', ['validate', source, '--json']).stdout).diagnostics.length,
    );
  });

  test('the right token is among the first three for at least 18 of 20 requests', async () => {
    const missed = [];
    for (const [tool, input, wanted] of REQUESTS) {
      const first = await agent.paths(tool, { ...input, limit: 3 });
      if (!first.includes(wanted)) missed.push({ input, first });
    }

    expect(missed.length, JSON.stringify(missed)).toBeLessThanOrEqual(2);
  });

  test('pages fit, and together hold each result once', async () => {
    const paths = [];
    let page = { nextCursor: undefined, total: 0 };
    do {
      page = await agent.call('search_tokens', {
        query: 'color',
        limit: 50,
        cursor: page.nextCursor,
      });
      paths.push(...page.results.map(({ path }) => path));
    } while (page.nextCursor);
    expect([paths.length, new Set(paths).size]).toEqual([page.total, page.total]);
    expect(page.total).toBeGreaterThan(500);
  });

  test.each([
    ['get_token', { path: 'fgColor.mutd' }, 'Did you mean "fgColor.muted"?'],
    ['get_token', { path: '--text-muted' }, 'fgColor.muted'],
    ['search_tokens', { query: 'a', axes: { theme: 'drak' } }, 'dark'],
    ['search_tokens', { query: 'a', type: 'colour' }, 'Did you mean "color"?'],
    ['search_tokens', { query: 'a', cursor: 'x' }, 'cursor'],
    ['search_tokens', { query: 'a', mode: 'dark' }, 'inputs are: query, type, axes'],
    ['search_tokens', { query: 'a'.repeat(100_000) }, 'at most 500'],
    ['find_tokens_for_value', { value: '1px solid red' }, 'no single colour'],
    [
      'check_contrast',
      { foreground: 'borderRadius.medium', background: 'white' },
      'borderRadius.medium',
    ],
  ])('a wrong call of %s says what to ask (%#)', async (tool, input, advice) => {
    expect((await agent.call(tool, input)).error).toContain(advice);
  });
});

test('on a shadcn/ui stylesheet, every tool answers with its names', async () => {
  const root = project({
    'package.json': { devDependencies: { tailwindcss: '4' } },
    'a.tsx': '<a className="bg-primary" />',
  });
  const source = fileURLToPath(
    new URL('../fixtures/storybook-shadcn/globals.css', import.meta.url),
  );
  const { call, paths } = await connected(root, source);
  const [{ name: axis }] = (await call('list_themes')).axes;
  expect((await paths('search_tokens', { query: 'text on a primary button' }))[0]).toBe(
    'primary-foreground',
  );
  const primary = await call('get_token', { path: '--color-primary', axes: { [axis]: 'dark' } });
  expect(primary).toMatchObject({
    path: 'primary',
    use: 'var(--primary)',
    alsoWritten: { Tailwind: 'bg-primary' },
    usedAt: expect.arrayContaining(['a.tsx:1:15']),
  });
  expect(
    await paths('find_tokens_for_value', { value: primary.value, axes: { [axis]: 'dark' } }),
  ).toContain('primary');
  expect(
    await call('check_contrast', { foreground: 'foreground', background: 'background' }),
  ).toMatchObject({ passesAA: true, total: 2 });
  expect(
    (await call('lint_code', { code: '<a style={{ color: "var(--primry)" }} />', language: 'tsx' }))
      .total,
  ).toBe(1);
  expect((await call('get_diagnostics')).results).toMatchObject([
    { code: 'skipped-rule', line: 44 },
  ]);
});

test('it gives fixes and near values, never offers a deprecated token, and follows saves', async () => {
  const root = withTokens({});
  const { call } = await connected(root);
  expect(
    (await call('lint_code', { code: 'a {\r\n  color: var(--color-old) }', language: 'css' }))
      .results,
  ).toMatchObject([
    { line: 2, column: 14, found: '--color-old', fix: { replaceWith: '--color-ink', safe: true } },
  ]);
  expect(await call('find_tokens_for_value', { value: '#111', property: 'color' })).toMatchObject({
    results: [{ match: 'exact', path: 'color.ink' }],
    avoid: [{ deprecated: 'color.old', successor: 'color.ink' }],
  });
  expect(
    (await call('find_tokens_for_value', { value: '15px', property: 'paddingTop' })).results,
  ).toMatchObject([{ match: 'near', path: 'space.md' }]);

  write(root, { 'tokens/dark.json': { rose: { $type: 'color', $value: '#aa0000' } } });
  expect(await call('get_token', { path: 'rose', axes: { mode: 'dark' } })).toMatchObject({
    value: '#aa0000',
  });
  write(root, { 'tokens/dark.json': '{' });
  expect(await call('get_token', { path: 'rose', axes: { mode: 'dark' } })).toMatchObject({
    value: '#aa0000',
    warning: expect.any(String),
  });
  expect((await call('get_diagnostics')).results[0]).toMatchObject({
    code: 'syntax-error',
    file: 'tokens/dark.json',
  });
});

test('it searches by kind and by related words, reads calc(), and says what it did not find', async () => {
  const root = project({
    'a.css': `:root { --ds-border-muted: #ccc; --ds-radius-md: 4px; --ds-red-500: #c00; --ds-space-2: calc(2 * 8px) }
      .dark { --ds-border-muted: #333; --ds-glow: #fff }`,
  });
  const { call, paths } = await connected(root, 'a.css');
  expect((await paths('search_tokens', { query: 'border radius' }))[0]).toBe('ds-radius-md');
  expect(await call('search_tokens', { query: 'error banana', limit: 1 })).toMatchObject({
    results: [{ path: 'ds-red-500' }],
    wordsThatNoTokenHas: ['banana'],
    note: 'This theme lacks 1 token. Some are in the axes {"mode":"dark"}.',
  });
  expect(await paths('find_tokens_for_value', { value: '16', property: 'padding' })).toEqual([
    'ds-space-2',
  ]);
  expect((await call('find_tokens_for_value', { value: '4px', property: 'gap' })).hint).toContain(
    'None is meant for gap',
  );
  expect(Object.keys((await call('list_themes')).groups)).toContain('ds-border');
});

test('only the protocol goes to stdout, whatever modules log and the client sends', () => {
  const root = project({
    'tokenscope.config.js': "console.log('config'); export default { tokens: 'a.js' };",
    'a.js': `process.stdout.write('tokens'); export default { a: { $type: 'color', $value: 'red', $description: '${'é'.repeat(50_000)}' } };`,
  });
  const call = {
    jsonrpc: '2.0',
    id: 1,
    method: 'tools/call',
    params: { name: 'get_token', arguments: { path: 'a' } },
  };
  const input = ['{', '7', JSON.stringify(call)].join('\n');
  const { stdout, stderr, status } = spawnSync(process.execPath, [CLI, 'mcp'], {
    cwd: root,
    input,
    encoding: 'utf8',
  });
  const messages = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(messages.find(({ id }) => id === 1).result.content[0].text).toContain('"value":"red"');
  expect([status, stdout.length < 3000, messages[0].error.code, stderr]).toEqual([
    0,
    true,
    -32_700,
    expect.stringContaining('config\ntokens'),
  ]);
});
