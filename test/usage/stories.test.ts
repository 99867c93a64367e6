import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '../../src/project/index.ts';
import { project, write } from '../support/project.ts';
import { CONFIG, indexed, TOKENS, usageIn, withTokens } from '../support/usage.ts';

const LIBRARY = {
  'src/index.ts': `import './base.css'; export * from './Button'; export { default as Card } from './Card.js';
    import { Tag, Chip } from './labels'; export { Tag, Chip }; export * as all from './labels';`,
  'src/base.css': 'body { color: var(--color-ink) }',
  'src/Button/index.ts': "import './Button.css'; export { Button } from './Button';",
  'src/Button/Button.tsx': 'export const Button = () => <button />;',
  'src/Button/Button.css': '@import url(../focus.css); a { color: var(--color-accent) }',
  'src/focus.css': 'a { top: var(--space-sm) }',
  'src/Card.tsx':
    "import styles from './Card.module.scss'; export default function Card() { return styles.a; }",
  'src/Card.module.scss': '@use "mixins"; .a { @include mixins.round; }',
  'src/_mixins.scss':
    '@mixin round { border-radius: var(--radius-sm); } @mixin pad { padding: var(--space-md); }',
  'src/labels.tsx': `const tone = 'var(--rose)'; export const Tag = () => tone;
    export const Chip = () => null; Chip.style = 'var(--color-bg-muted)';`,
};

test('a story uses what it imports, and no more through a barrel', async () => {
  const { stories, usage } = await indexed({
    ...LIBRARY,
    'tsconfig.json': { compilerOptions: { paths: { ui: ['./src/index.ts'] } } },
    'Button.stories.tsx': `import { Button, Tag } from 'ui'; import type { Card } from 'ui';
      export default { component: Button }; export const Plain = {}; export const Tagged = { render: () => <Tag /> };`,
    'Card.stories.tsx': `import * as ui from '@/index'; export default {};
      export const One = () => <ui.Card />; export const Two = () => <ui.Chip />;`,
    'All.stories.tsx': "import { all } from './src'; export const One = () => <all.Tag />;",
  });
  expect(stories('sky')).toEqual(['Button.Plain', 'Button.Tagged']);
  expect(stories('space.sm')).toEqual(['Button.Plain', 'Button.Tagged']);
  expect(stories('rose')).toEqual(['All.One', 'Button.Tagged']);
  expect(stories('radius.sm')).toEqual(['Card.One']);
  expect(stories('color.bg-muted')).toEqual(['Card.Two']);
  expect([stories('space.md'), usage.statusOf('space.md')]).toEqual([[], 'used']);
  expect([stories('color.ink'), usage.isGlobal(['color.ink']), usage.isGlobal(['sky'])]).toEqual([
    [],
    true,
    false,
  ]);
});

test('what the preview imports is global, also where stories import the preview', async () => {
  const { stories, usage } = await indexed({
    '.storybook/preview.ts': "import '../app.css'; export default definePreview({});",
    'app.css': 'body { color: var(--color-ink) }',
    'A.stories.ts': `import preview from './.storybook/preview'; const meta = preview.meta({ args: { a: 'var(--rose)' } });
      export const One = meta.story();`,
  });
  expect([stories('rose'), stories('color.ink'), usage.isGlobal(['color.ink'])]).toEqual([
    ['A.One'],
    [],
    true,
  ]);
});

test('imports may go round in a circle, be lazy, and lead through components of any kind', async () => {
  const { stories } = await indexed({
    'a.ts': "export * from './b'; export const A = () => import('./C.vue');",
    'b.ts': "export * from './a';",
    'C.vue': `<script setup>import { D } from './d';</script><style>@import './c.css';</style>`,
    'c.css': 'a { top: var(--space-sm) }',
    'd.ts': "@Component({ templateUrl: 'd.html' }) export class D {}",
    'd.html': `<a [style.color]="on ? 'var(--rose)' : null"></a>`,
    'A.stories.ts': "import { A, Missing } from './b'; export const One = [A, Missing];",
  });
  expect([stories('space.sm'), stories('rose')]).toEqual([['A.One'], ['A.One']]);
});

test('another package of the workspace is the project’s code too', async () => {
  const app = Object.entries({
    ...TOKENS,
    'tokenscope.config.json': CONFIG,
    'node_modules/.keep': '',
    'A.stories.ts': "import { Tag } from 'ui'; export const One = Tag;",
  });
  const root = project({
    ...Object.fromEntries(app.map(([name, content]) => [`app/${name}`, content])),
    ...LIBRARY,
    'src/package.json': { name: 'ui', exports: './index.ts' },
  });
  symlinkSync(join(root, 'src'), join(root, 'app/node_modules/ui'), 'junction');
  const { stories, usage } = await usageIn(join(root, 'app'));
  expect([stories('rose'), usage.placesOf('rose')[0].file]).toEqual([
    ['A.One'],
    '../src/labels.tsx',
  ]);
});

test('a save reads only that file, and a save of the tokens reads none', async () => {
  const root = withTokens(LIBRARY);
  const live = new Project({}, root);
  const reads = [];
  const { index } = await live.code.current();
  const stop = await live.code.watch(() => reads.push(...index.read), {
    onError: expect.unreachable,
  });
  onTestFinished(stop);
  const files = async () => (await live.code.current()).report().files;

  write(root, { 'src/focus.css': 'a { top: 0 }' });
  await vi.waitFor(async () => expect(await files()).not.toContain('src/focus.css'), 10_000);
  write(root, { 'new/a.css': 'a { top: var(--rose) }' });
  await vi.waitFor(async () => expect(await files()).toContain('new/a.css'), 10_000);
  expect([...new Set(reads)]).toEqual(['src/focus.css', 'new/a.css']);

  write(root, {
    'tokens/base.json': { rose: { $type: 'color', $value: '#ff0000' } },
    'tokens/dark.json': {},
  });
  await live.reload();
  expect(await files()).toEqual(['new/a.css', 'src/labels.tsx']);
  expect(index.read).toEqual([]);
});
