import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FORMATS } from '../../src/sources/formats/index.ts';
import { foldDiagnostics } from '../../src/tokens/checks/fold.ts';
import { codesOf, loadFiles, messagesOf, valuesOf } from '../support/project.ts';

const load = (tokens, config = {}) =>
  loadFiles({ 'a.json': tokens }, { tokens: 'a.json', ...config });
const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, make(index)]));

test.each([
  ['beside a value', { ink: { value: '#111', hover: '#222' } }, 'hover'],
  ['under a name that is metadata too', { text: { value: '#777', label: '#555' } }, 'label'],
  ['deeper in a token', { ink: { value: '#111', states: { pressed: 4 } } }, 'states.pressed'],
  ['beside text', { font: { value: 'Inter', android: 'Roboto' } }, 'android'],
  ['in Tokens Studio', { gap: { value: '4', type: 'spacing', tablet: '6' } }, 'tablet'],
  [
    'in an extension',
    { ink: { $value: '#111', $extensions: { 'com.acme': { hover: '#222' } } } },
    'hover',
  ],
  [
    "in a group's extension",
    { ink: { a: { $value: '#111' }, $extensions: { 'com.acme.tint': '#222' } } },
    'tint',
  ],
  ['in $defs', { $defs: { ink: { $value: '#222' } }, a: { $value: '#111' } }, '$defs.ink'],
])('a value that no reader takes, %s, gets a warning with its place', async (_, tokens, name) => {
  const { diagnostics } = await load(tokens);
  expect(diagnostics).toMatchObject([
    { code: 'unread-value', severity: 'warning', file: 'a.json', line: expect.any(Number) },
  ]);
  expect(diagnostics[0].message).toContain(name);
});

test.each([
  {
    $schema: 'x',
    name: 'Brand',
    version: 2,
    ink: { value: '#111', uuid: 'a1', private: true, docs: { example: 'red' }, owner: 'Web' },
  },
  {
    ink: {
      $value: '#111',
      uuid: 'a1',
      $extensions: {
        'com.figma.hex': '#111112',
        'com.acme': { since: 3, usage: ['a'], hex: '#111' },
      },
    },
  },
  { ink: { value: '#111', attributes: { category: 'color', rgb: { r: 17 } } } },
])('metadata is no value: %j', async (tokens) =>
  expect((await load(tokens)).diagnostics).toEqual([]),
);

test('a format that forgets values cannot do so in silence', async () => {
  const forgetful = vi.spyOn(FORMATS.dtcg, 'read').mockReturnValue({ axes: [], layers: [] });
  onTestFinished(() => forgetful.mockRestore());
  expect((await load({ a: { $value: 1 }, b: { c: { $value: 2 } } })).diagnostics).toMatchObject([
    { code: 'unread-value', paths: ['a', 'b.c'] },
  ]);
});

test.each([
  [':root { --a: 1 } .promo { --b: 2 }', 'skipped-rule b'],
  [
    ':root { --a: 1 } .light { --a: 2 } .dark { --a: 3 } @media (prefers-color-scheme: dark) { .light.dark.light:not(.dark) { --a: 4 } }',
    'skipped-rule a',
  ],
  [':root { --a: 1 } @plugin "themes" { --b: 2 }', 'skipped-rule b'],
  [
    '[data-mode=a] { --a: 1 } [data-mode=b] { --a: 2 } [data-brand=x] { --a: 3 } [data-brand=y] { --a: 4 }',
    'overridden-theme',
  ],
])('%s loses no value in silence', async (text, code) =>
  expect(codesOf(await loadFiles({ 'a.css': text }))).toContain(code),
);

test("a file that its neighbour swallows gets a warning, unless the order is the config's", async () => {
  const files = {
    'ocean.json': { a: '#111', b: '#111', c: '1px' },
    'sunset.json': { a: '#222', b: '#222' },
  };
  const system = await loadFiles(files);
  expect(system.diagnostics).toMatchObject([
    { code: 'overridden-file', file: 'ocean.json', line: 2 },
  ]);
  expect(messagesOf(system)).toMatch(/2 of the file's 3 values.*sunset\.json/);
  expect((await loadFiles(files, { tokens: ['ocean.json', 'sunset.json'] })).diagnostics).toEqual(
    [],
  );
});

test('a value for a context in which its file is off gets a warning', async () => {
  const files = { 'night.json': { ink: { value: '#ddd', lightValue: '#111' } } };
  const system = await loadFiles(files, {
    axes: { mode: { contexts: { light: [], dark: 'night.json' } } },
  });
  expect(codesOf(system)).toEqual(['unreachable-value ink']);
});

describe('like diagnostics fold', () => {
  test('without naming one place again and again', () => {
    const one = { severity: 'warning', code: 'unread-value', file: 'a.js', message: 'Not read.' };
    expect(foldDiagnostics(Array.from({ length: 9 }, () => ({ ...one })))[0].message).toBe(
      'Not read. There are 9 like this.',
    );
  });

  test('into one with a count and examples', async () => {
    const { diagnostics } = await load(many(300, () => ({ value: '#111', hover: '#222' })));
    expect(diagnostics).toMatchObject([{ count: 300, path: 't0' }]);
    expect(diagnostics[0].message).toMatch(
      /There are 300 like this: also t1 \(line 8\), t2 .* and 296 more\.$/,
    );
  });

  test('errors only past a hundred, and each token still says why it is missing', async () => {
    const broken = (count) => load(many(count, (index) => ({ $value: `{gone.${index}}` })));
    expect((await broken(100)).diagnostics).toHaveLength(100);
    const system = await broken(101);
    expect(system.diagnostics).toMatchObject([{ severity: 'error', count: 101 }]);
    expect(system.explainMissing('t77')).toMatch(/"t77" has an error like this one: t0 refers to/);
  });
});

describe('preprocess', () => {
  const rows = [{ name: 'ink', day: '#111111', night: '#dddddd' }];

  test('changes data files, and only those, before they are read', async () => {
    const seen = [];
    const preprocess = async (data, { file }) => {
      seen.push(file);
      return Object.fromEntries(
        data.map((row) => [row.name, { value: row.day, darkValue: row.night }]),
      );
    };
    const system = await loadFiles(
      { 'in/a.json': rows, 'b.css': ':root { --gap: 1px }' },
      { tokens: '.', preprocess },
    );
    expect([seen, system.diagnostics]).toEqual([['in/a.json'], []]);
    expect(valuesOf(system, { mode: 'dark' })).toEqual({ gap: '1px', ink: '#dddddd' });
  });

  test('may change the data in place', async () =>
    expect(
      valuesOf(
        await load(
          { a: '1px', b: '2px' },
          { preprocess: (data) => void Reflect.deleteProperty(data, 'b') },
        ),
      ),
    ).toEqual({ a: '1px' }));

  test.each([
    [(data) => data.missing.key, /"preprocess" threw for this file: Cannot read/],
    [() => 'text', /returned a string/],
  ])('costs one file where it fails', async (fail, message) => {
    const preprocess = (data, { file }) => (file === 'a.json' ? fail(data) : data);
    const system = await loadFiles(
      { 'a.json': { a: '1px' }, 'b.json': { b: '2px' } },
      { tokens: '.', preprocess },
    );
    expect(valuesOf(system)).toEqual({ b: '2px' });
    expect(system.diagnostics).toMatchObject([
      { severity: 'error', file: 'a.json', message: expect.stringMatching(message) },
    ]);
  });
});

test('a file is swallowed also where it shares most values with its neighbour', async () => {
  const files = {
    'acme.json': { a: '#f00', b: '#fff', c: '#111' },
    'globex.json': { a: '#00f', b: '#fff', c: '#111' },
  };
  expect(codesOf(await loadFiles(files))).toEqual(['overridden-file']);
});

test('a folder that the config puts after another may override it', async () => {
  const files = {
    'base/a.json': { a: '#f00', b: '#fff' },
    'acme/a.json': { a: '#00f', b: '#eee' },
  };
  expect(codesOf(await loadFiles(files, { tokens: ['base', 'acme'] }))).toEqual([]);
});

test("a named export gets a warning, unless it is a part of the module's default", async () => {
  const text =
    "export const part = { a: '#111' }; export const dark = { a: '#000' }; export default { ...part };";
  const system = await loadFiles({ 'a.js': text });
  expect([codesOf(system), messagesOf(system)]).toEqual([
    ['unread-value'],
    expect.stringContaining('"dark"'),
  ]);
});
