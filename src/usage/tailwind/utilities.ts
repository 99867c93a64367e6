// Which theme keys Tailwind's utilities read. test/usage/tailwind.test.ts checks them against Tailwind.
import { kebab } from '../../text/names.ts';

const SIDES = ['', 'x', 'y', 's', 'e', 'bs', 'be', 't', 'r', 'b', 'l'];
const CORNERS = ['', 's', 'e', 't', 'r', 'b', 'l', 'ss', 'se', 'ee', 'es', 'tl', 'tr', 'br', 'bl'];
const each = (ends: string[], name: (end: string) => string) => ends.map(name).join(' ');
const dashed = (root: string, ends: string[]) =>
  each(ends, (end) => (end ? `${root}-${end}` : root));

/** Utilities, and the namespaces that they read, the first that has the name. */
const TABLE: [utilities: string, namespaces: string][] = [
  ['bg', 'background-image background-color color background-size background-position'],
  ['text', 'text-color color text'],
  [dashed('border', SIDES), 'border-color color border-width'],
  ['divide', 'divide-color border-color color'],
  ['divide-x divide-y', 'divide-width border-width'],
  ['outline', 'outline-color color outline-width'],
  ['outline-offset', 'outline-offset'],
  ['ring inset-ring', 'ring-color color ring-width'],
  ['ring-offset', 'ring-offset-color color ring-offset-width'],
  ['decoration', 'text-decoration-thickness text-decoration-color color'],
  ['underline-offset', 'text-underline-offset'],
  ['accent', 'accent-color color'],
  ['caret', 'caret-color color'],
  ['placeholder', 'placeholder-color color'],
  ['fill', 'fill color'],
  ['stroke', 'stroke color stroke-width'],
  ['from via to', 'gradient-color-stops background-color color'],
  ['shadow', 'shadow box-shadow-color color'],
  ['inset-shadow', 'inset-shadow box-shadow-color color'],
  ['text-shadow', 'text-shadow text-shadow-color color'],
  ['drop-shadow', 'drop-shadow drop-shadow-color color'],
  [each(SIDES, (side) => `p${side}`), 'padding spacing'],
  [each(SIDES, (side) => `m${side}`), 'margin spacing'],
  [each(SIDES, (side) => `scroll-p${side}`), 'scroll-padding spacing'],
  [each(SIDES, (side) => `scroll-m${side}`), 'scroll-margin spacing'],
  ['gap gap-x gap-y', 'gap spacing'],
  ['space-x space-y', 'space spacing'],
  [`${dashed('inset', SIDES.slice(0, 7))} start end top right bottom left`, 'inset spacing'],
  [dashed('translate', ['', 'x', 'y', 'z']), 'translate spacing'],
  [dashed('border-spacing', ['', 'x', 'y']), 'border-spacing spacing'],
  ['indent', 'text-indent spacing'],
  ['size', 'size spacing'],
  ['w', 'width spacing container'],
  ['min-w', 'min-width spacing container'],
  ['max-w', 'max-width spacing container'],
  ['h', 'height spacing'],
  ['min-h', 'min-height height spacing'],
  ['max-h', 'max-height height spacing'],
  ['basis', 'flex-basis spacing container'],
  ['columns', 'columns container'],
  [dashed('rounded', CORNERS), 'radius'],
  ['font', 'font font-weight'],
  ['tracking', 'tracking'],
  ['leading', 'leading spacing'],
  ['opacity', 'opacity'],
  ['z', 'z-index'],
  ['blur', 'blur'],
  ['backdrop-blur', 'backdrop-blur blur'],
  ['ease', 'ease'],
  ['duration', 'transition-duration'],
  ['delay', 'transition-delay'],
  ['transition', 'transition-property'],
  ['animate', 'animate'],
  ['aspect', 'aspect'],
  ['perspective', 'perspective'],
  ['grid-cols', 'grid-template-columns'],
  ['grid-rows', 'grid-template-rows'],
  [dashed('scale', ['', 'x', 'y']), 'scale'],
  ['rotate', 'rotate'],
  ['cursor', 'cursor'],
];

const NAMESPACES = new Map(
  TABLE.flatMap(([utilities, namespaces]) =>
    utilities.split(' ').map((utility) => [utility, namespaces.split(' ')] as const),
  ),
);

const FIRST_WORDS = new Set([...NAMESPACES.keys()].map((utility) => utility.split('-')[0]));

/** Whether a class, without its variants, starts as a utility does that reads the theme. */
export const isUtility = (name: string): boolean =>
  FIRST_WORDS.has(name.split('-', 1)[0]) && !/[[(]/.test(name);

/** The keys that a class or a variant such as `md:` may read. It reads the first that the theme has. */
export function keysOfUtility(name: string): string[] {
  const [, isContainer, size] = /^(@?)(?:min-|max-)?(.*):$/.exec(name) ?? [];
  if (size !== undefined) return [`--${isContainer ? 'container' : 'breakpoint'}-${size}`];
  const words = name.split('-');
  // The longest utility first: `border-t-accent` before the colour `t-accent`.
  return [3, 2, 1].flatMap((count) => {
    const namespaces =
      (count <= words.length && NAMESPACES.get(words.slice(0, count).join('-'))) || [];
    const value = words.slice(count).join('-');
    if (!value)
      return namespaces
        .filter((one) => one !== 'color' && one !== 'spacing')
        .map((one) => `--${one}`);
    const isStep = namespaces.includes('spacing') && /^(\d+(\.\d+)?|#\{ *\})$/.test(value);
    const values = new Set([value, value.replace('.', '_')]);
    return [
      ...namespaces.flatMap((one) => [...values].map((spelling) => `--${one}-${spelling}`)),
      ...(isStep ? ['--spacing'] : []),
    ];
  });
}

/** The sections of Tailwind 3's theme that Tailwind 4 has another name for. */
const RENAMED = new Map(
  Object.entries({
    colors: 'color',
    borderRadius: 'radius',
    fontSize: 'text',
    fontFamily: 'font',
    boxShadow: 'shadow',
    letterSpacing: 'tracking',
    lineHeight: 'leading',
    screens: 'breakpoint',
    containers: 'container',
    transitionTimingFunction: 'ease',
    animation: 'animate',
    aspectRatio: 'aspect',
  }),
);

/** The key of `colors.sea.DEFAULT` or `spacing[0.5]` in Tailwind 3's theme, as Tailwind 4 spells it. */
export function keyOfThemePath(path: string): string {
  if (path.startsWith('--')) return path;
  const [section = '', ...names] = path
    .replace(/\.(DEFAULT|\$root)(?=\.|$)/g, '')
    .replace(/\[(.*?)\]/g, '.$1')
    .split(/\.(?!\d+$)|(?<!\.\d+)\./);
  const isPart =
    /^font(Size|Family)$/.test(section) && /^(lineH|letterS|font[A-Z])/.test(names.at(-1) ?? '');
  const part = isPart ? `--${kebab(names.pop() ?? '')}` : '';
  return `--${[RENAMED.get(section) ?? kebab(section), ...names].join('-')}${part}`;
}
