import { compile } from 'tailwindcss';
import { expect, test } from 'vitest';
import { keysOfUtility } from '../../src/usage/tailwind/utilities.ts';
import { tokenscope } from '../support/cli.ts';
import { project } from '../support/project.ts';
import { usageIn, withTokens } from '../support/usage.ts';

const NAMESPACES =
  `color spacing container radius font font-weight text tracking leading shadow inset-shadow text-shadow
  drop-shadow blur ease animate aspect perspective opacity z-index border-width transition-duration background-image
  background-color text-color border-color padding margin gap width height max-width inset`.split(
    /\s+/,
  );
const UTILITIES =
  `bg text border border-t border-x divide divide-y outline ring ring-offset inset-ring decoration accent
  caret placeholder fill stroke from via to shadow inset-shadow text-shadow drop-shadow p px pt pbs m mx ms scroll-m
  scroll-pt gap gap-x space-y inset inset-x top start translate-x border-spacing indent size w min-w max-w h min-h
  max-h basis columns rounded rounded-tl rounded-s font tracking leading opacity z blur backdrop-blur ease duration
  animate aspect perspective`.split(/\s+/);

test('a utility reads each key that Tailwind has it read', async () => {
  const missed = [];
  let found = 0;
  for (const namespace of NAMESPACES) {
    const key = `--${namespace}-zed`;
    for (const name of UTILITIES.map((utility) => `${utility}-zed`)) {
      const css = (await compile(`@theme reference { ${key}: 7777px } @tailwind utilities;`)).build(
        [name],
      );
      if (!css.includes('7777px')) continue;
      found++;
      if (!keysOfUtility(name).includes(key)) missed.push(`${name} ${key}`);
    }
  }
  expect(missed).toEqual([]);
  expect(found).toBeGreaterThan(100);
});

test('in a shadcn/ui project, a class uses the token behind its mapping', async () => {
  const { used, possible, usage } = await usageIn(
    project({
      'tokenscope.config.json': { tokens: 'app.css' },
      'app.css': `@theme inline { --color-primary: var(--primary); --color-ring: var(--ring); --color-idle: var(--idle);
          --color-line: var(--line); --radius-md: calc(var(--radius) - 2px); --color-chart-1: var(--chart-1) }
        @theme { --breakpoint-wide: 90rem; --spacing: 4px; --text-hero: 3rem; --text-hero--line-height: 1.1; --shadow: 0 0 1px red }
        :root { --primary: #000; --ring: #111; --idle: #222; --line: #333; --radius: 8px; --chart-1: #444; --own: 1px }
        * { @apply border-line; }`,
      'a.tsx': `// bg-idle
        const a = cn('wide:hover:bg-primary/90 data-[a=b]:ring-ring! -mt-2', { 'rounded-t-md': on }, \`fill-chart-\${n}\`);
        const b = <a className="text-hero w-(--own)" title="A shadow falls">bg-idle</a>;`,
    }),
  );
  expect(used.filter((path) => !path.startsWith('color-'))).toEqual([
    'breakpoint-wide',
    'line',
    'own',
    'primary',
    'radius-md',
    'ring',
    'spacing',
    'text-hero',
    'text-hero--line-height',
  ]);
  expect(possible).toContain('chart-1');
  expect(['radius', 'idle'].map((path) => usage.statusOf(path))).toEqual(['used', 'unused']);
});

test('classes of a generated theme use their tokens', async () => {
  const root = withTokens({ 'a.html': '<a class="bg-accent rounded-sm p-md">' });
  tokenscope(root, ['build', '--format', 'tailwind', '--out', 'theme.css']);
  expect((await usageIn(root)).used).toEqual(['color.accent', 'radius.sm', 'space.md']);
});

test('Tailwind 3’s config gives classes, be it a source of tokens or only a reader', async () => {
  const files = {
    'tailwind.config.js': `export default { content: [], theme: { extend: {
      colors: { sea: { DEFAULT: 'hsl(var(--sea))', idle: 'hsl(var(--idle))' } }, spacing: { 0.5: '2px' },
      fontSize: { lg: ['18px', '20px'] }, borderRadius: { DEFAULT: '3px' } } } };`,
    'root.css': ':root { --sea: 200 50% 50%; --idle: 0 0% 0% }',
    'a.css': "a { top: theme('spacing[0.5]') }",
    'a.html': '<a class="bg-sea text-lg rounded">',
  };
  const read = (tokens) => usageIn(project({ ...files, 'tokenscope.config.json': { tokens } }));
  expect((await read('root.css')).used).toEqual(['sea']);
  expect((await read(['root.css', 'tailwind.config.js'])).used).toEqual([
    'borderRadius.$root',
    'colors.sea.$root',
    'fontSize.lg',
    'fontSize.lg.lineHeight',
    'sea',
    'spacing.0.5',
  ]);
});
