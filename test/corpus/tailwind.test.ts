import { describe, expect, test } from 'vitest';
import { TEMPLATES } from '../../src/cli/init/templates/index.ts';
import { toTailwind } from '../../src/node.ts';
import { loadFiles } from '../support/project.ts';
import { loadDemo, loadExample } from '../support/systems.ts';
import { stylesheet, systemOf, tailwindWith } from './tailwind-oracle.ts';

const plain = await tailwindWith('');
const BUILT_INS = [
  ...new Set([
    ...plain.getClassList().map(([name]) => name),
    ...plain.utilities.keys('static'),
    // These compile, but the list leaves them out.
    ...'rounded rounded-l max-w-screen-md bg-black/50 text-sm/tight shadow-sm/50'.split(' '),
  ]),
];
const CANDIDATES = BUILT_INS.map((name) => plain.parseCandidate(name));

/** The declarations of each built-in utility. Printing all 23,000 as CSS takes several times as long. */
const compileAll = ({ utilities }) =>
  CANDIDATES.map((candidates) =>
    JSON.stringify(
      candidates.flatMap((candidate) =>
        utilities
          .get(candidate.root)
          .filter(({ kind }) => kind === candidate.kind)
          .flatMap(({ compileFn }) => compileFn(candidate) ?? []),
      ),
    ),
  );
const BEFORE = compileAll(plain);

const SHADOW = { color: '#123456', offsetX: '0px', offsetY: '1px', blur: '2px', spread: '0px' };
const STOPS = [0, 1].map((position) => ({ color: '#123456', position }));
const STYLE = { fontFamily: 'serif', fontSize: '7px', fontWeight: 400, lineHeight: 1.1 };
const VALUES = {
  color: '#123456',
  dimension: '7px',
  number: 0.3,
  fontFamily: 'serif',
  fontWeight: 450,
  duration: '7ms',
  cubicBezier: [0, 0, 1, 1],
  shadow: SHADOW,
  gradient: STOPS,
  typography: STYLE,
  strokeStyle: 'dashed',
  border: { color: '#123456', width: '1px', style: 'solid' },
  transition: { duration: '7ms', delay: '0ms', timingFunction: [0, 0, 1, 1] },
};
const row = (path, type = 'dimension') => [path, type, VALUES[type]];

/**
 * The kinds of token: a group, its type, Tailwind's namespace for it, its usual utility, the
 * utilities that are about it, and the steps of its scale that Tailwind's theme does not list.
 */
const KINDS = [
  ['color', 'color', 'color', 'caret', '.+'],
  ['space', 'dimension', 'spacing', 'p', '.+', '[\\d.]+'],
  ['container', 'dimension', 'container', 'max-w', '(min-|max-)?(w|inline)|basis|columns', 'prose'],
  ['breakpoint', 'dimension', 'breakpoint', 'max-w-screen', 'max-w-screen'],
  ['radius', 'dimension', 'radius', 'rounded', 'rounded(-\\w\\w?)?', 'none|full'],
  ['font-size', 'dimension', 'text', 'text', 'text'],
  ['typography', 'typography', 'text', 'text', 'text'],
  ['font-family', 'fontFamily', 'font', 'font', 'font'],
  ['font-weight', 'fontWeight', 'font-weight', 'font', 'font'],
  ['letter-spacing', 'dimension', 'tracking', 'tracking', 'tracking'],
  ['line-height', 'number', 'leading', 'leading', 'leading|text-sm', '[\\d.]+|none|px'],
  ['border-width', 'dimension', 'border-width', 'border', '(border|divide)(-\\w\\w?)?', '\\d+'],
  ['blur', 'dimension', 'blur', 'blur', '(backdrop-)?blur', 'none'],
  ['shadow', 'shadow', 'shadow', 'shadow', 'shadow'],
  ['ease', 'cubicBezier', 'ease', 'ease', 'ease', 'linear'],
  ['duration', 'duration', 'transition-duration', 'duration', 'duration', '\\d+'],
  ['background-image', 'gradient', 'background-image', 'bg', 'bg'],
  ['opacity', 'number', 'opacity', 'opacity', '(backdrop-)?opacity|bg-black', '\\d+'],
  ['z-index', 'number', 'z-index', 'z', 'z', '\\d+|auto'],
].map(([group, type, namespace, utility, roots, steps]) => ({
  group,
  type,
  namespace,
  utility,
  roots: new RegExp(`^-?(${roots})$`),
  steps: steps && new RegExp(`^(${steps})$`),
}));

/** What the real systems call those groups. */
const SPELLINGS = [
  [/^--spacing-/, '--space-'],
  [/^--(size-|corner-|border-)radius/, '--radius'],
  [/^--font-line-height-/, '--line-height-'],
  [/^--(motion-)?easing-/, '--ease-'],
  [/^--(text|typography)-/, '--font-size-'],
];

/**
 * The rule: a token plainly replaces a utility that is about its kind, and whose value is the step
 * of the same name on Tailwind's scale for that kind. So `space.4` replaces `w-4`, but `space.md`
 * does not replace `w-md`, as `md` is no step of the spacing scale.
 */
function replacementsIn(system) {
  const variables = new Set();
  for (const { variable, type } of system.resolve().values()) {
    variables.add(SPELLINGS.reduce((name, [from, to]) => name.replace(from, to), variable));
    if (type === 'color') variables.add(variable.replace('--', '--color-'));
    variables.add(variable);
  }
  const replaces = (root, step) =>
    KINDS.some(({ group, namespace, roots, steps }) => {
      const suffix = step && `-${step.replace('.', '_')}`;
      const isStep = steps?.test(step) || plain.theme.get([`--${namespace}${suffix}`]) !== null;
      return isStep && roots.test(root) && variables.has(`--${group}${suffix}`);
    });
  return (name) => {
    // `container` has a width for each breakpoint.
    if (name === 'container') return [...variables].some((found) => /breakpoint/.test(found));
    return plain
      .parseCandidate(name)
      .some(
        ({ root, value, modifier }) =>
          replaces(root, value?.value ?? '') ||
          (modifier && replaces(`${root}-${value.value}`, modifier.value)),
      );
  };
}

async function changedBy(system) {
  const tailwind = await tailwindWith(toTailwind(system));
  // The declarations leave `--spacing(4)` unexpanded, so the scale itself is checked apart.
  expect(tailwind.candidatesToCss(['p-997'])).toEqual(plain.candidatesToCss(['p-997']));
  const after = compileAll(tailwind);
  const isMeant = replacementsIn(system);
  return BUILT_INS.filter(
    (name, at) => BEFORE[at] !== '[]' && after[at] !== BEFORE[at] && !isMeant(name),
  );
}

/** Whatever follows a dash in a built-in utility. One colour stands for all in `border-b-red-500`. */
const SUFFIXES = [
  ...new Set(
    BUILT_INS.flatMap((name) => {
      const words = name.replace('.', '_').split('-').filter(Boolean);
      return words.slice(1).map((_, at) => words.slice(at + 1).join('-'));
    }),
  ),
].filter((suffix) => {
  const shade = /-([a-z]+-\d+)$/.exec(suffix)?.[1];
  const isRepeat = shade && shade !== 'red-500' && plain.theme.get([`--color-${shade}`]);
  return /^[\w-]+$/.test(suffix) && !isRepeat;
});

const everySuffix = ({ group, type }) => SUFFIXES.map((suffix) => row(`${group}.${suffix}`, type));

/** The CSS of each class, with these tokens. */
async function cssOf(system, classes) {
  const css = (await tailwindWith(toTailwind(system))).candidatesToCss(classes);
  return Object.fromEntries(classes.map((name, at) => [name, css[at] ?? '']));
}

/** Expects each class to read the variable beside it. */
async function expectReads(system, variables: Record<string, string>) {
  const css = await cssOf(system, Object.keys(variables));
  for (const [name, variable] of Object.entries(variables))
    expect.soft(css[name], name).toContain(`var(${variable})`);
}

function loadTemplate(name) {
  const { files, config } = TEMPLATES[name]('.');
  return loadFiles(files, config);
}

describe('built-in utilities compile as they do without us', () => {
  test.each(Object.keys(TEMPLATES))('with the %s starter', async (name) => {
    expect(await changedBy(await loadTemplate(name))).toEqual([]);
  });

  test('with the demo', async () => {
    expect(await changedBy(await loadDemo())).toEqual([]);
  });

  test.each([
    'adobe-spectrum',
    'apple-hig',
    'figma-sds',
    'github-primer',
    'ibm-carbon',
    'microsoft-fluent',
    'shopify-polaris',
  ])('with %s', async (name) => {
    expect(await changedBy(await loadExample(name))).toEqual([]);
  });

  // Kinds that share utilities are kept apart, or a replacement by one would hide a fault in the other.
  const APART = /^(container|typography|font-weight|border-width|line-height|background-image)$/;
  const OTHERS = ['strokeStyle', 'border', 'transition'].map((type) => ({ group: type, type }));

  test.each([
    ['most kinds', KINDS.filter(({ group }) => !APART.test(group))],
    ['the other kinds', [...KINDS.filter(({ group }) => APART.test(group)), ...OTHERS]],
  ])('with a token for every suffix, of %s', async (_, kinds) => {
    const system = await systemOf(kinds.flatMap(everySuffix));
    expect(system.resolve().size).toBeGreaterThan(kinds.length * 1000);
    expect(await changedBy(system)).toEqual([]);
  });
});

describe("the tokens' own utilities", () => {
  // Tailwind reads no theme for these keywords, and a suffix such as `blur-sm` names another kind.
  const ELSEWHERE =
    /^(current|inherit|transparent)$|(^|-)(blur|opacity|shadow|corner|spac(es?|ing)|gutter|offset|inset|padding|indent|height|border)(-|$)/;
  const NAMES = SUFFIXES.filter((suffix) => !ELSEWHERE.test(suffix));

  test.each(KINDS)('every $group token has one', async (kind) => {
    const { group, utility } = kind;
    const system = await systemOf(NAMES.map((name) => row(`${group}.${name}`, kind.type)));
    const tailwind = await tailwindWith(toTailwind(system));
    const lost = NAMES.filter((suffix) => {
      const variable = `var(--${group}-${suffix}${kind.type === 'typography' ? '-font-size' : ''})`;
      const wanted = group === 'breakpoint' ? '0.4375rem' : variable;
      const names = [suffix, `${group}-${suffix}`, `token-${group}-${suffix}`];
      return !names.some((name) =>
        tailwind.candidatesToCss([`${utility}-${name}`])[0]?.includes(wanted),
      );
    });
    // `shadow-none` is a keyword too.
    expect(lost).toEqual(group === 'shadow' ? ['none'] : []);
  });

  test("the starter's spacing works wherever its name is free", async () => {
    const roots = 'p px m -mt gap gap-x space-y inset top h max-h size translate-x scroll-m indent';
    await expectReads(await loadTemplate('basic'), {
      ...Object.fromEntries(roots.split(' ').map((root) => [`${root}-md`, '--space-md'])),
      'max-w-space-md': '--space-md',
    });
  });

  test('a colour works wherever its name is free', async () => {
    const names = ['base', 'cover', 'solid', '2', '500'];
    await expectReads(await systemOf(names.map((name) => row(`color.${name}`, 'color'))), {
      'bg-base': '--color-base',
      'border-base': '--color-base',
      'text-color-base': '--color-base',
      'text-cover': '--color-cover',
      'bg-solid': '--color-solid',
      'bg-2': '--color-2',
      'text-2': '--color-2',
      'border-color-2': '--color-2',
      'border-500': '--color-500',
    });
  });

  test('a plain replacement replaces', async () => {
    const sizes = ['space.4', 'space.md', 'radius.md', 'container.md', 'container.prose'];
    const system = await systemOf([
      ...sizes.map((path) => row(path)),
      row('color.blue.500', 'color'),
    ]);
    await expectReads(system, {
      'p-4': '--space-4',
      'w-4': '--space-4',
      'p-md': '--space-md',
      'rounded-md': '--radius-md',
      'max-w-md': '--container-md',
      'max-w-prose': '--container-prose',
      'bg-blue-500': '--color-blue-500',
    });
  });

  test('a name with no clash has one key, in its namespace', async () => {
    const rows = [row('space.tight'), row('space.prose'), row('color.md', 'color')];
    expect(toTailwind(await systemOf(rows)).match(/--[\w-]+(?=:)/g)).toEqual([
      '--spacing-tight',
      '--spacing-prose',
      '--color-md',
    ]);
  });

  test('a token keeps its key when another could use it too', async () => {
    const sizes = ['space.md', 'size.font.body', 'font.size.body', 'space.wide', 'container.wide'];
    const system = await systemOf([
      ...sizes.map((path) => row(path)),
      row('lineHeight.md', 'number'),
    ]);
    await expectReads(system, {
      'leading-md': '--line-height-md',
      'text-body': '--font-size-body',
      'text-size-font-body': '--size-font-body',
      'p-wide': '--space-wide',
      'max-w-wide': '--container-wide',
    });
  });

  test('a lone `space` leaves the spacing scale alone', async () => {
    const css = await cssOf(await systemOf([row('space')]), ['p-4', 'p-space']);
    expect(css['p-4']).toBe(plain.candidatesToCss(['p-4'])[0]);
    expect(css['p-space']).toContain('var(--space)');
  });
});

test.each([
  [
    'text',
    'font-size',
    'size.font font.size fontSize typography.size typography.fontSize size.text sizes.font type.scale',
  ],
  [
    'rounded',
    'border-radius',
    'corner corners shape.corner size.radius radii cornerRadius border.radius shape.radius',
  ],
  [
    'max-w',
    'max-width',
    'container containers size.container layout.container maxWidth layout.maxWidth container.width',
  ],
])('the usual groups give %s-*', async (utility, property, groups) => {
  for (const group of groups.split(' ')) {
    for (const config of [{}, { cssVarPrefix: 'ds' }]) {
      const system = await systemOf([row(`${group}.own`)], config);
      const { variable } = system.resolve().get(`${group}.own`);
      const css = await cssOf(system, [`${utility}-own`]);
      expect.soft(css[`${utility}-own`], group).toContain(`${property}: var(${variable})`);
      expect.soft(toTailwind(system), group).not.toContain('--spacing');
    }
  }
});

test.each([
  ['container.padding', 'p-container-padding'],
  ['button.container.height', 'h-button-container-height'],
  ['card.maxWidth', 'max-w-card-max-width'],
  ['space.corner', 'p-corner'],
  ['space.screen', 'p-screen'],
  ['breakpoint.md.gutter', 'gap-breakpoint-md-gutter'],
  ['opacity.checkerboard.size', 'w-opacity-checkerboard-size'],
])('%s is spacing', async (path, name) => {
  const system = await systemOf([row(path)]);
  expect(toTailwind(system)).toContain('--spacing-');
  await expectReads(system, { [name]: system.resolve().get(path).variable });
});

describe.each([false, true])('queries, with resolveAliases %s', (resolveAliases) => {
  const orderOf = async (rows, variants) => {
    const theme = toTailwind(await systemOf(rows), { resolveAliases });
    const css = await stylesheet(theme, variants.map((variant) => `${variant}:flex`).toSorted());
    return [...css.matchAll(/\.(\S+)\\:flex/g)].map(([, name]) => name.replace('\\', ''));
  };

  test("breakpoints sort among Tailwind's, and leave its variants alone", async () => {
    const sizes = { phone: '400px', tablet: '50em', desk: '1100px', max: '1600px' };
    const rows = Object.entries(sizes).map(([name, size]) => [
      `breakpoint.${name}`,
      'dimension',
      size,
    ]);
    // Tailwind's sm, md, lg and xl are 640, 768, 1024 and 1280px.
    const order = 'max-md phone sm md tablet lg desk xl breakpoint-max'.split(' ');
    expect(await orderOf(rows, order)).toEqual(order);
  });

  test("container sizes sort among Tailwind's", async () => {
    const rows = [
      ['container.card', 'dimension', '400px'],
      ['container.text', 'dimension', '30em'],
    ];
    // Tailwind's sm, md and lg are 384, 448 and 512px.
    const order = ['@sm', '@card', '@md', '@text', '@lg'];
    expect(await orderOf(rows, order)).toEqual(order);
  });
});
