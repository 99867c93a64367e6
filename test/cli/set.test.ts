import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { project } from '../support/project.ts';
import { withTokens } from '../support/usage.ts';

function prepared() {
  const root = withTokens({});
  const valuesOf = (name) =>
    ['base', 'dark'].map(
      (file) =>
        JSON.parse(readFileSync(join(root, `tokens/${file}.json`), 'utf8')).color[name]?.$value,
    );
  return { valuesOf, set: (...args) => tokenscope(root, ['set', ...args]) };
}

test('set shows the lines, and with --dry-run writes nothing', () => {
  const { set, valuesOf } = prepared();
  expect(set('color.ink', '#222222', '--dry-run')).toEqual({
    status: 0,
    stdout: 'tokens/base.json:21\n-       "$value": "#111111"\n+       "$value": "#222222"\n',
    stderr: 'Would change 1 file, and with it 1 other token.\n',
  });
  expect(valuesOf('ink')).toEqual(['#111111', undefined]);
});

test('set changes the default theme’s definition, one context, or all', () => {
  const { set, valuesOf } = prepared();
  expect(set('color.accent', '{rose}').stderr).toContain('Other themes do not take this value');
  expect(valuesOf('accent')).toEqual(['{rose}', '{sky}']);
  set('color.ink', '#eeeeee', '--axis', 'mode=dark');
  expect(valuesOf('ink')).toEqual(['#111111', '#eeeeee']);
  set('color.accent', '{blue}', '--every-theme');
  expect(valuesOf('accent')).toEqual(['{blue}', '{blue}']);
});

test.each([
  [['color.inc', 'red'], 2, 'Did you mean "color.ink"?'],
  [['color.ink', 'red', '--axis', 'mode=drak'], 2, 'dark'],
  [['color.ink', '4px'], 1, 'color.ink is not saved'],
  [['blue', '{color.accent}'], 1, 'blue is not saved'],
])('set %j is refused', (args, status, cause) => {
  expect(prepared().set(...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('set changes one part of a composite, and keeps the others', () => {
  const $value = { fontFamily: '{sans}', fontSize: '12px', fontWeight: 400 };
  const root = project({
    'tokenscope.config.json': { tokens: 'tokens.json' },
    'tokens.json': {
      sans: { $type: 'fontFamily', $value: 'Inter' },
      body: { $type: 'typography', $value },
    },
  });
  const set = (...args) => tokenscope(root, ['set', ...args]);
  set('body.fontSize', '1rem');
  set('body', '{"lineHeight":1.5,"fontWeight":null}');
  expect(JSON.parse(readFileSync(join(root, 'tokens.json'), 'utf8')).body.$value).toEqual({
    fontFamily: '{sans}',
    fontSize: '1rem',
    lineHeight: 1.5,
  });
  expect(set('body.size', '1rem').stderr).toContain(
    'Its parts are: fontFamily, fontSize, lineHeight.',
  );
});
