import { expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { write } from '../support/project.ts';
import { CONFIG, TOKENS, withTokens } from '../support/usage.ts';

const FILES = {
  'a.css': 'a { color: var(--color-accent) }\nb { color: var(--blue) }',
  'A.stories.js': "import './a.css'; export default {}; export const One = {};",
  'B.stories.js':
    'export const Two = (size) => `var(--space-${size})`; export const Three = "var(--rose)";',
};

test('usage lists places, stories and the unused', () => {
  const root = withTokens(FILES);
  const usage = (...args) => tokenscope(root, ['usage', ...args]);
  expect(JSON.parse(usage('--json').stdout)).toMatchObject({
    blue: [
      { file: 'a.css', line: 2, column: 16 },
      { file: 'a.css', line: 1, column: 16, via: 'color.accent' },
    ],
    'space.md': [{ file: 'B.stories.js', possible: true }],
  });
  expect(JSON.parse(usage('--unused', '--json').stdout)).toEqual([
    'color.ink',
    'color.bg-muted',
    'color.old',
    'color.link',
    'radius.sm',
  ]);
  expect(usage('radius', '--unused').stdout).toBe('radius.sm\n');
  expect(usage('sky').stdout).toBe(
    'sky\n  a.css:1:16  via color.accent\n\nTouches 1 story\n  A.stories.js: One\n',
  );
  const all = usage();
  expect(all.stdout.split('\n')[0]).toBe('2  blue  (1 file, 1 through other tokens)');
  expect(all.stderr).toContain('4 used, 2 possibly used, 5 unused');
  expect(usage('color.acent')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean "color.accent"?'),
  });
});

test('neither command trusts a token file that cannot be read', () => {
  const root = withTokens({ ...FILES, 'tokens/base.json': '{ "a": ' });
  for (const command of ['usage', 'lint'])
    expect(tokenscope(root, [command])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('tokens/base.json'),
    });
});

test('diff lists the stories of changed tokens, and of removed ones', () => {
  const old = Object.entries({ ...TOKENS, 'tokenscope.config.json': CONFIG }).map(
    ([name, content]) => [`old/${name}`, content],
  );
  const root = withTokens({ ...FILES, ...Object.fromEntries(old) });
  const { rose: _rose, ...base } = TOKENS['tokens/base.json'];
  write(root, { 'tokens/base.json': { ...base, sky: { $type: 'color', $value: '#99ccff' } } });
  const diff = (flag) =>
    tokenscope(root, ['diff', 'old/tokenscope.config.json', '--stories', flag]).stdout;
  expect(JSON.parse(diff('--json'))).toMatchObject({
    stories: [
      { file: 'A.stories.js', name: 'One' },
      { file: 'B.stories.js', name: 'Three' },
    ],
    isGlobal: false,
  });
  expect(diff('--markdown')).toContain(
    '### Touches 2 stories\n\n- `A.stories.js`: `One`\n- `B.stories.js`: `Three`',
  );
});
