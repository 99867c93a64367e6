import { expect, test } from 'vitest';
import { themeAttributes } from '../support/attributes.ts';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const BASE = ':root { --a: 0; --b: 0 }';
const DARK = '@media (prefers-color-scheme: dark)';
const load = (text, css) => loadFiles({ 'a.css': text }, { tokens: 'a.css', css });

/** Per axis and context: what is written to the DOM, and the value of `--a`. */
function outline(system) {
  return system.axes.flatMap((axis) =>
    axis.contexts.map((context) => {
      const theme = { [axis.name]: context };
      const { attributes, classes } = themeAttributes([axis], undefined, theme);
      const marks = Object.entries(attributes).filter(([name]) => name !== 'data-token-theme');
      const dom = [
        ...classes.map((name) => `.${name}`),
        ...marks.map((mark) => `[${mark.join('=')}]`),
      ];
      return `${axis.name}=${context}${dom.join('')} ${valuesOf(system, theme).a}`;
    }),
  );
}

test.each([
  [
    `${BASE} [data-theme=dark] { --a: 1 }`,
    ['theme=light[data-theme=light] 0', 'theme=dark[data-theme=dark] 1'],
  ],
  [`${BASE} .light { --a: 1 }`, ['mode=dark 0', 'mode=light.light 1']],
  [`${BASE} [data-dark] { --a: 1 }`, ['mode=light 0', 'mode=dark[data-dark=true] 1']],
  [`${BASE} body.dark-mode { --a: 1 }`, ['mode=light 0', 'mode=dark.dark-mode 1']],
  ['body { --a: 0 } .dark { --a: 1 } :root { --a: 2 }', ['mode=light 0', 'mode=dark.dark 1']],
  [
    ':root, :host, .x-theme-light { --a: 0 } :host, .x-theme-dark { --a: 1 }',
    ['theme=light.x-theme-light 0', 'theme=dark.x-theme-dark 1'],
  ],
  [
    `${BASE} .theme-sea { --a: 1 } .theme-fir { --a: 2 } .dark { --a: 3 }`,
    [
      'theme=default 0',
      'theme=sea.theme-sea 1',
      'theme=fir.theme-fir 2',
      'mode=light 0',
      'mode=dark.dark 3',
    ],
  ],
  [
    `${BASE} .dark, [data-theme=dark] { --a: 1 }`,
    ['mode=light.light[data-theme=light] 0', 'mode=dark.dark[data-theme=dark] 1'],
  ],
  [
    '.x-themes { --a: var(--k) } .x-themes[data-scale="90%"] { --k: 0.9 } .x-themes[data-scale="100%"] { --k: 1 }',
    ['scale=100%[data-scale=100%] 1', 'scale=90%[data-scale=90%] 0.9'],
  ],
  [
    '[data-size] { --a: var(--k) } [data-size=sm] { --k: 1 } [data-size=md] { --k: 2 }',
    ['size=md[data-size=md] 2', 'size=sm[data-size=sm] 1'],
  ],
])('%s has the axes that its selectors say', async (text, expected) => {
  const system = await load(text);
  expect(outline(system)).toEqual(expected);
  expect(system.diagnostics).toEqual([]);
});

test.each([
  [`${DARK} { :root { --a: 1 } }`, '[data-token-mode=dark]'],
  [`${DARK} { :root:not(.light) { --a: 1 } } .dark { --a: 1 }`, '.dark'],
  [`${DARK} { :root:not([data-mode=light]) { --a: 1 } }`, '[data-mode=dark]'],
  [`${DARK} { :root:not([data-mode]) { --a: 1 } } [data-mode=dark] { --a: 1 }`, '[data-mode=dark]'],
  [`${DARK} { [data-mode=auto] { --a: 1 } } [data-mode=dark] { --a: 1 }`, '[data-mode=dark]'],
  [':root { --a: light-dark(0, 1) }', '[data-token-mode=dark]'],
])('%s is one axis that can follow the system', async (text, dom) => {
  const system = await load(BASE + text);
  expect(outline(system)).toEqual([expect.stringMatching(/^mode=light.* 0$/), `mode=dark${dom} 1`]);
  expect(system.axes[0]?.system?.dark).toBe('(prefers-color-scheme: dark)');
});

test('a value that counts only beside "auto" is no context, unless the config names it', async () => {
  const theme = (name, mode, value) => {
    const own = mode === 'light' ? 'day' : 'night';
    return `[data-mode=${mode}][data-${own}-theme=${name}], [data-mode=auto][data-day-theme=${name}] { --ink: ${value} }
      ${DARK} { [data-mode=auto][data-night-theme=${name}] { --ink: ${value} } }`;
  };
  const text = `${theme('sun', 'light', 1)} ${theme('haze', 'light', 2)} ${theme('moon', 'dark', 3)}
    ${theme('dusk', 'dark', 4)} :root { --text: var(--ink) }`;
  const contextsIn = ({ axes }) => axes.map(({ contexts }) => contexts.join(' '));
  const system = await load(text);
  expect(contextsIn(system)).toEqual(['light dark', 'sun haze', 'moon dusk']);
  expect(valuesOf(system, { mode: 'dark', 'night-theme': 'dusk' }).text).toBe('4');
  expect(system.diagnostics).toEqual([]);

  const presets = [{ name: 'Odd', axes: { 'day-theme': 'moon' } }];
  const named = await loadFiles({ 'a.css': text }, { tokens: 'a.css', presets });
  expect(contextsIn(named)[1]).toBe('sun haze moon');
});

// On <html>, the later of two equally specific rules wins. On <body>, any rule hides the root's.
test.each([
  ['body[data-theme=dark] [data-theme=light] { --b: 1 }', '2'],
  ['html[data-layout=boxed] body { --b: 1; margin: 0 }', '2'],
  ['[data-theme=dark] body { --b: 1 }', '2'],
  ['body[data-theme=dark] { --b: 1 }', '1'],
  ['body[data-theme=dark] [data-brand=moss] { --b: 1 }', '1'],
  ['body { --b: 1 }', '1'],
])('beside %s, a theme that a later :root sets again has %s', async (rule, value) => {
  const system = await load(
    `${BASE} [data-theme=dark] { --b: 2 } ${rule} [data-brand=moss] { --a: 1 } :root { --a: 2 }`,
  );
  expect(valuesOf(system, { brand: 'moss' }).a).toBe(value);
});

test('a rule for the body below a theme hides what the root has', async () => {
  const system = await load(`${BASE} .dark body { --a: 1 } :root.dark { --a: 2 }`);
  expect(valuesOf(system, { mode: 'dark' }).a).toBe('1');
});

test('light and dark classes that adjust what several components set are no themes', async () => {
  const classes = `${BASE} .wash-light { --wash: 1 } .wash-dark { --wash: 2 }`;
  const adjusting = await load(
    `${classes} .dots { --wash: 3; top: 0 } .grid { --wash: 4; top: 0 }`,
  );
  expect([adjusting.axes, adjusting.diagnostics]).toEqual([[], []]);
  const wrapped = await load(`${classes} .shell { --wash: 3; top: 0 }`);
  expect(outline(wrapped).join()).toContain('.wash-dark');
});

test("a component's variants are no themes, but a theme beside them is", async () => {
  const system =
    await load(`${BASE} .ui-success { --a: 1 } .ui-danger { --a: 2 } .ui-brand { --a: 3 }
    .ui-dark { --a: 4; --b: 4; color-scheme: dark }
    .tone-error { --c: 1 } .tone-info { --c: 2 } .tone-light { --c: 3 } .tone-dark { --c: 4 }`);
  expect(outline(system).map((line) => line.split('=')[1])).toEqual([
    'default 0',
    'ui-dark.ui-dark 4',
  ]);
  expect(system.diagnostics).toEqual([]);
});

test('a dark variant that overrides the root is left out with a warning', async () => {
  const system = await load(
    `${BASE} .ui-success { --a: 1 } .ui-danger { --a: 2 } .ui-dark { --a: 3 }`,
  );
  expect([system.axes, codesOf(system)]).toEqual([[], ['unsure-theme']]);
});

test('variants that a root rule only reads bring no warning', async () => {
  const system = await load(
    `:root { --ring: var(--c, 0) } .ring-success { --c: 1 } .ring-danger { --c: 2 } .ring-dark { --c: 3 }`,
  );
  expect([system.axes, system.diagnostics]).toEqual([[], []]);
});

test('variants that are named as themes are told by the variables they set', async () => {
  const family = (name) =>
    ['success', 'danger', 'light', 'dark'].map(
      (one, i) => `.palette-${one} { --${name}: ${i + 1} }`,
    );
  const variants = await load(`${BASE} ${family('hue').join(' ')}`);
  expect([variants.axes, variants.diagnostics]).toEqual([[], []]);
  const themes = await load(`${BASE} ${family('a').join(' ')}`);
  expect(outline(themes).join()).toContain('.palette-danger 2');
});

test.each([':not(:last-child)', ':nth-child(2n + 1)'])(
  'a class that is styled only as %s is a component',
  async (place) => {
    const system = await load(`${BASE} .field { --a: 1; --b: 1 } .field${place} { margin: 0 }`);
    expect([system.axes, system.diagnostics]).toEqual([[], []]);
  },
);

test('classes that only set a flag are no themes', async () => {
  const system = await load(`${BASE} .ui-light { --inverse: light } .ui-dark { --inverse: dark }`);
  expect([system.axes, codesOf(system)]).toEqual([[], ['unsure-theme', 'unsure-theme']]);
});

test('the css option takes the start of a class', async () => {
  const text = `${BASE} .sea-a { --a: 1; --b: 1 } .sea-b { --a: 2; --b: 2 } .seal-c { --a: 3; top: 0 }`;
  const ignored = await load(text, { ignore: ['.sea-*'] });
  expect([ignored.axes, ignored.diagnostics]).toEqual([[], []]);
  const named = await load(text, { axes: { water: ['.sea-*'] } });
  expect([outline(named), named.diagnostics]).toEqual([
    ['water=default 0', 'water=sea-a.sea-a 1', 'water=sea-b.sea-b 2'],
    [],
  ]);
  const wrapped = await load(`${BASE} .shell_x1f { --c: 3 }`, { root: ['.shell_*'] });
  expect([valuesOf(wrapped).c, wrapped.diagnostics]).toEqual(['3', []]);
});

test('an entry of the css option that matches no rule is a warning', async () => {
  const text = `${BASE} .ocean { --a: 1; --b: 1 } .card { top: 0 }`;
  const css = { axes: { brand: ['.ocean', '.ocaen'] }, root: ['.card'], ignore: ['.tone-*'] };
  const { diagnostics } = await load(text, css);
  expect(diagnostics.map(({ severity, message }) => `${severity} ${message}`)).toEqual([
    expect.stringMatching(/^warning The option "css.root" has ".card", .* remove it\.$/),
    expect.stringMatching(/^warning The option "css.ignore" has ".tone-\*", .* remove it\.$/),
    expect.stringMatching(/^warning The option "css.axes.brand" has ".ocaen", .* mean ".ocean"\?$/),
  ]);
});

test('an entry of the css option may match in CSS or in Sass, and inside :not()', async () => {
  const files = {
    'a.css': `${BASE} .note { --a: 1 } :root:not([data-flat=on]) { --b: 1 }`,
    'b.scss': ':root { --c: 0 } .aside { --c: 1 }',
  };
  const css = { ignore: ['.note', '.aside', '[data-flat]'] };
  const system = await loadFiles(files, { tokens: Object.keys(files), css });
  expect([valuesOf(system).c, codesOf(system)]).toEqual(['0', []]);
  // Its rule may be in the file that does not compile.
  const broken = { ...files, 'b.scss': '.aside { --c: #{$gone} }' };
  const { diagnostics } = await loadFiles(broken, { tokens: Object.keys(files), css });
  expect(diagnostics.map(({ severity }) => severity)).toEqual(['error']);
});

test('components are not themes', async () => {
  const system =
    await load(`${BASE} .card { --a: 1; --b: 1; padding: 0 } .card-dark { --a: 1; --b: 1 }
    .btn { --own: 1 } a:hover, #x, * { --a: 1 } [data-state=open] { --a: 1 } .dark .card { --a: 1 }
    .ring:focus { outline: 0 } .ring-red { --a: 1 } .ring-blue { --a: 2 }
    .theme-toggle { --size: 1px; width: 1px } @keyframes x { to { --a: 1 } }`);
  expect([system.axes, system.diagnostics, valuesOf(system)]).toEqual([[], [], { a: '0', b: '0' }]);
});

test('an unsure class is a warning, which the css option settles', async () => {
  const text = `${BASE} .sea { --a: 1; --b: 1 } .note { --a: 2; --own: 1 } .app { --c: 3 }`;
  const guessed = await load(text);
  expect(outline(guessed)).toEqual(['theme=default 0', 'theme=sea.sea 1']);
  expect(guessed.diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^\.sea .* read as a theme.*"css\.axes"/),
    expect.stringMatching(/^\.note .* left out/),
    expect.stringMatching(/^"\.app" sets --c, .* left out/),
  ]);
  const settled = await load(text, { axes: { tone: ['.note'] }, ignore: ['.sea'], root: ['.app'] });
  expect(outline(settled)).toEqual(['tone=default 0', 'tone=note.note 2']);
  expect([valuesOf(settled).c, settled.diagnostics]).toEqual(['3', []]);
  await expect(load(text, { root: ['.a .b'] })).rejects.toThrow('"css.root"');
});

test('conditions that are not themes are left out, with a warning each', async () => {
  const system = await load(`${BASE} @media (min-width: 40em) { :root { --a: 1 } .card { --a: 1 } }
    @supports (top: anchor(top)) { :root { --a: 2 } } :root:lang(ja) { --a: 3 } @media print { .card { --a: 4 } }`);
  expect(valuesOf(system).a).toBe('0');
  expect(codesOf(system)).toEqual(['skipped-rule', 'skipped-rule', 'skipped-rule']);
});

test('in a folder, a file of overrides comes after the file that it overrides', async () => {
  const system = await loadFiles({ 'blue-dark.css': '.dark { --a: 1 }', 'blue.css': BASE });
  expect(outline(system)).toEqual(['mode=light 0', 'mode=dark.dark 1']);
});

test('a file of overrides waits for its base, but not for a file that is listed after both', async () => {
  const files = {
    'ds/dark.css': '.dark { --a: 1; --b: 1 }',
    'ds/light.css': BASE,
    'app.css': ':root { --a: 2; --b: 2 } .dark { --a: 3 }',
  };
  for (const tokens of [['ds', 'app.css'], Object.keys(files)])
    expect(valuesOf(await loadFiles(files, { tokens }), { mode: 'dark' })).toEqual({
      a: '3',
      b: '2',
    });
});

test('a prefixed class that sets its colour scheme is a theme, and families of classes are axes of their own', async () => {
  const system = await load(`
    :root { --a: 0; --b: 0; --c: 0; --d: 0; --e: 0 }
    .ui-dark { color-scheme: dark; --a: 1; --only-here: 1 }
    .ui-danger-red { --b: 1; --c: 1 } .ui-danger-pink { --b: 2; --c: 2 }
    .ui-success-lime { --d: 1; --e: 1 } .ui-success-teal { --d: 2; --e: 2 }`);
  expect(
    valuesOf(system, { theme: 'ui-dark', danger: 'ui-danger-pink', success: 'ui-success-lime' }),
  ).toMatchObject({ a: '1', b: '2', d: '1' });
});

test("a stylesheet that only gives the page a token's colour is not passed over", async () => {
  const system = await loadFiles({
    'a.css': ':root { --ink: #000 }',
    'b.css': 'body { color: var(--ink) }',
  });
  expect(codesOf(system)).toEqual([]);
});

test('an attribute with no value beside :root is no axis', async () => {
  const system = await loadFiles({
    'a.css': ':root, [data-color-mode] { --a: red; --b: var(--a) }',
  });
  expect(system.axes).toEqual([]);
  expect(valuesOf(system)).toEqual({ a: 'red', b: 'red' });
});
