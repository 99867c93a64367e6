import { basename } from 'node:path';
import type { Definition } from '../../../tokens/model.ts';
import { Sections } from './tailwind-sections.ts';
import { isTree, treeAt } from './tree.ts';
import { asCss, isLeaf, type Keys, type Library, pathOf, type ThemeWriter } from './writer.ts';

/** Sections that hold rules and selectors. */
const SETTINGS = /^(keyframes|typography|aria|data|supports)$/;
const CONFIG_KEYS = [
  'content',
  'purge',
  'darkMode',
  'presets',
  'plugins',
  'corePlugins',
  'safelist',
];
/** Sections that only Tailwind has, by which a theme without its config is known. */
const OWN_SECTIONS = [
  'screens',
  'transitionTimingFunction',
  'ringWidth',
  'backgroundImage',
  'dropShadow',
];

/** A colour as a utility without an opacity has it. */
function opaque(color: unknown): unknown {
  const text = typeof color === 'function' ? color({}) : color;
  if (typeof text !== 'string') return text;
  const filled =
    typeof color === 'function' && text.includes('undefined')
      ? String(color({ opacityValue: '<alpha-value>', opacityVariable: '--tw-opacity' }))
      : text;
  return filled.replace(/\s*[,/]\s*<alpha-value>(?=\s*\))/g, '').replaceAll('<alpha-value>', '1');
}

/** Each value of a section as CSS text, by its keys. */
function* leavesOf(given: unknown, keys: Keys): Generator<[Keys, string | number | boolean]> {
  const node = opaque(given);
  if (isLeaf(node)) yield [keys, node];
  else if (isTree(node))
    for (const [key, child] of Object.entries(node)) yield* leavesOf(child, [...keys, key]);
  else if (Array.isArray(node)) {
    const [first, second] = node;
    // A size may come with a line height or with several such parts, and a family with its features.
    const hasParts = keys[0] === 'fontSize' || (keys[0] === 'fontFamily' && isTree(second));
    if (hasParts) {
      yield* leavesOf(first, keys);
      yield* leavesOf(isTree(second) ? second : { lineHeight: second }, keys);
    } else if (node.every(isLeaf)) yield [keys, node.join(', ')];
    else yield* leavesOf(Object.fromEntries(node.entries()), keys);
  }
}

function valuesOf(sections: Sections, writer: ThemeWriter) {
  return sections.names
    .filter((name) => !SETTINGS.test(name))
    .flatMap((name) => {
      try {
        return [...leavesOf(sections.stated(name), [name])];
      } catch (error) {
        const cause = error instanceof Error ? error.message : String(error);
        writer.fail(
          name,
          `The function for ${name} failed: ${cause}. Fix it, or install tailwindcss if it reads Tailwind's defaults.`,
        );
        return [];
      }
    });
}

/** A Tailwind 3 config or preset, or the theme of one. Its tokens are what it states, without Tailwind's defaults. */
export const tailwind: Library = {
  recognise(exported, { file }) {
    const theme = treeAt(exported, 'theme');
    const hasScales = [theme, treeAt(theme, 'extend')].some(
      (one) => 'tokens' in one || 'semanticTokens' in one,
    );
    const isConfig =
      CONFIG_KEYS.some((key) => key in exported) ||
      'extend' in theme ||
      /^tailwind\b/i.test(basename(file));
    if (isConfig && !hasScales && ('theme' in exported || 'presets' in exported))
      return 'It is a Tailwind 3 config.';
    const isTheme =
      OWN_SECTIONS.filter((key) => key in exported).length > 1 || isTree(exported.extend);
    return isTheme && !hasScales ? 'It has the sections of a Tailwind 3 theme.' : undefined;
  },
  read(exported, writer) {
    const isConfig = 'theme' in exported || 'presets' in exported;
    const sections = new Sections(isConfig ? exported : { theme: exported }, writer.path);
    const values = valuesOf(sections, writer);
    const byKeys = new Map(values.map(([keys, value]) => [keys.join('.'), { keys, value }]));
    for (const [keys, value] of values) {
      const [section = '', ...inner] = keys;
      // What a function has copied from another section, whole or as one value, is an alias.
      const origin = sections.asked
        .get(section)
        ?.flatMap((asked) => [
          [asked, ...inner].join('.'),
          [asked, ...inner.slice(1)].join('.'),
          asked,
        ])
        .map((path) => byKeys.get(path))
        .find(
          (other) =>
            other?.value === value &&
            other.keys[0] !== section &&
            !sections.asked.get(other.keys[0] ?? '')?.some((path) => path.startsWith(section)),
        );
      const written = keys
        .map((key) => (key.includes('.') ? `[${key}]` : `.${key}`))
        .join('')
        .slice(1);
      const common: Omit<Definition, 'value'> = {
        path: pathOf(keys),
        symbol: `theme('${written}')`,
        inlined: true,
        ...(/^font\w+Settings$/.test(keys.at(-1) ?? '') && { type: 'string' }),
      };
      if (origin) writer.add({ ...common, value: `{${pathOf(origin.keys)}}` });
      else writer.add({ ...common, ...(typeof value === 'boolean' ? { value } : asCss(value)) });
    }
  },
};
