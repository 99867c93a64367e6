// The names that Tailwind 4's own utilities have taken. test/corpus/tailwind.test.ts checks them against Tailwind.

const NUMBER = '(0|[1-9]\\d*)(_\\d+)?';
/** From 100 up, and at 50, a number is a colour's shade: nobody means `border-500` as a width. */
const WIDTH = '(?!50$)(0|[1-9]\\d?)(_\\d+)?';
const HUE =
  'red|orange|amber|yellow|lime|green|emerald|teal|cyan|sky|blue|indigo|violet|purple|fuchsia|pink|rose|slate|gray|zinc|neutral|stone|mauve|olive|mist|taupe';
const COLOR = `black|white|current|inherit|transparent|(${HUE})-(50|[1-9]00|950)`;
const STEP = `${NUMBER}|px`;

const CONTAINER_SIZE = '[23]?xs|sm|md|lg|[2-7]?xl';
const CONTENT = 'px|full|min|max|fit';
const VIEWPORT = '[dls]v[wh]';
const WIDTHS = `${CONTENT}|${VIEWPORT}|screen`;
const MAX_WIDTHS = `${WIDTHS}|none|screen-(sm|md|lg|2?xl)`;
const INLINE = 'block|flex|grid|table';

const LINE = 'solid|dashed|dotted|double|none';
const SIDE = '[xytrblse]|b[se]';
const BORDER = `${LINE}|hidden|collapse|separate|${SIDE}|(${SIDE})-(${NUMBER}|${COLOR})|spacing-([xy]-)?(${STEP})`;
const DIVIDE = `${LINE}|[xy](-(${NUMBER}|reverse))?`;
const CORNER = '[trblse]|[se][se]|[tb][lr]';

const TEXT = `left|center|right|justify|start|end|wrap|nowrap|balance|pretty|clip|ellipsis|shadow-(2?xs|sm|md|lg|none|initial|${COLOR})`;
const FONT_STRETCH = 'stretch-(normal|((semi|extra|ultra)-)?(condensed|expanded))';
const BACKGROUND = [
  'none|auto|cover|contain|fixed|local|scroll|no-repeat|repeat(-(x|y|round|space))?',
  'center|(top|bottom)(-(left|right))?|(left|right)(-(top|bottom))?',
  '(clip|origin)-(border|padding|content)|clip-text',
  'blend-(normal|multiply|screen|overlay|darken|lighten|color(-(dodge|burn))?|(hard|soft)-light|difference|exclusion|hue|saturation|luminosity)',
  `radial|conic|(linear|conic)-${NUMBER}|(linear|gradient)-to-([tb][lr]?|[lr])`,
].join('|');

const NOTHING = '(?!)';

/**
 * For each namespace, the theme keys that its utilities read, and the names that clash in each.
 * Most utilities read a narrow key such as `--padding-*` before the namespace's `--spacing-*`. The
 * row named like the namespace is for those that have no narrow key.
 *
 * A name that a token plainly means to replace, such as the radius `md`, is no clash.
 */
const CLASHES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  spacing: {
    spacing: `${INLINE}|lh`,
    padding: 'px',
    margin: 'px|auto',
    gap: `px|[xy]-(${STEP})`,
    space: 'px|reverse',
    inset: `px|auto|full|([xyse]|b[se])-(${STEP}|auto|full)|ring(-(${NUMBER}|${COLOR}))?|shadow-(2?xs|sm|none|initial|${COLOR})`,
    translate: `px|full|none|3d|[xy]-full|[xyz]-(${STEP})`,
    'scroll-margin': 'px',
    'scroll-padding': 'px',
    'border-spacing': `px|[xy]-(${STEP})`,
    'text-indent': 'px',
    leading: 'px|none',
    size: `${CONTENT}|${VIEWPORT}|auto`,
    // `min-h-*` and `max-h-*` read `--height-*` too.
    height: `${WIDTHS}|lh|auto|none`,
    width: `${WIDTHS}|auto|${CONTAINER_SIZE}`,
    'min-width': `${WIDTHS}|auto|${CONTAINER_SIZE}`,
    'max-width': `${MAX_WIDTHS}|${CONTAINER_SIZE}`,
    'flex-basis': `px|full|auto|${CONTAINER_SIZE}`,
  },
  container: {
    container: INLINE,
    width: `${NUMBER}|${WIDTHS}|auto`,
    'min-width': `${NUMBER}|${WIDTHS}|auto`,
    'max-width': `${NUMBER}|${MAX_WIDTHS}`,
    'flex-basis': `${STEP}|full|auto`,
  },
  color: {
    color: 'none',
    // `mask-b-from-2` and its like read `--background-color-*` too.
    'background-color': `${BACKGROUND}|${WIDTH}`,
    'text-color': `${TEXT}|xs|sm|base|lg|[2-9]?xl`,
    // `divide-*` reads `--border-color-*` too.
    'border-color': `${BORDER}|${DIVIDE}|${WIDTH}`,
    'divide-color': DIVIDE,
    'outline-color': `${LINE}|hidden|${WIDTH}|offset-${NUMBER}`,
    'ring-color': `inset|${WIDTH}|offset-(${NUMBER}|${COLOR})`,
    'ring-offset-color': WIDTH,
    'text-decoration-color': `solid|dashed|dotted|double|wavy|auto|from-font|clone|slice|${WIDTH}`,
    'box-shadow-color': 'initial',
    'text-shadow-color': 'initial',
    'drop-shadow-color': 'none',
    'accent-color': 'auto',
    'caret-color': NOTHING,
    'placeholder-color': NOTHING,
    fill: 'none',
    stroke: `none|${WIDTH}`,
  },
  // `--text-color-*`, `--font-weight-*` and their like are other namespaces.
  text: {
    text: `${TEXT}|${COLOR}|(color|shadow|indent|underline-offset|decoration-(color|thickness))(-.*)?`,
  },
  font: {
    font: `thin|(extra)?light|normal|medium|(semi|extra)?bold|black|${FONT_STRETCH}|(weight|size)(-.*)?`,
  },
  'font-weight': { 'font-weight': `sans|serif|mono|${FONT_STRETCH}` },
  radius: { radius: `(${CORNER})(-(none|full|xs|sm|md|lg|[2-4]?xl))?` },
  'border-width': {
    'border-width': `${BORDER}|${COLOR}|reverse`,
    'divide-width': 'reverse',
  },
  shadow: { shadow: `initial|${COLOR}` },
  'background-image': { 'background-image': `${BACKGROUND}|${COLOR}` },
  ease: { ease: 'initial' },
  'transition-duration': { 'transition-duration': 'initial' },
  // A breakpoint is a variant, so it clashes with `max-md:` and `print:`.
  breakpoint: {
    breakpoint:
      '(min|max)(-(sm|md|lg|2?xl))?|not|in|has|group|peer|aria|data|supports|nth(-last)?(-of-type)?|print|portrait|landscape|default',
  },
};

const PATTERNS = new Map(
  Object.entries(CLASHES).map(([namespace, keys]) => [
    namespace,
    Object.entries(keys).map(([key, names]) => ({ key, names: new RegExp(`^(${names})$`) })),
  ]),
);

/** Whether `--<namespace>-<name>` would change a built-in utility, or be hidden by one. */
export function clashes(namespace: string, name: string): boolean {
  return PATTERNS.get(namespace)?.some(({ names }) => names.test(name)) ?? false;
}

/** The narrow keys in which the name is free, such as `--padding-md`. */
export function narrowKeys(namespace: string, name: string): string[] {
  return (PATTERNS.get(namespace) ?? [])
    .filter(({ key, names }) => key !== namespace && !names.test(name))
    .map(({ key }) => `--${key}-${name}`);
}
