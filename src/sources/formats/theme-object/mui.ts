import { isJsonObject, type Json } from '../../../data/json.ts';
import type { Axis, Definition, Theme } from '../../../tokens/model.ts';
import { isTree, merged, type Tree, treeAt } from './tree.ts';
import { asCss, type Keys, type Library, type ThemeWriter } from './writer.ts';

/** What a theme holds besides tokens. `vars` and `font` repeat the others. */
const SETTINGS =
  /^(components|variants|motion|mixins|direction|unstable_\w+|vars|font|colorSchemes|defaultColorScheme|cssVariables|cssVarPrefix|colorSchemeSelector|colorSpace|rootSelector|modularCssLayers|disableCssColorScheme|palette\.(mode|contrastThreshold|tonalOffset|colorScheme)|breakpoints\.(keys|unit|step|internal_\w+)|typography\.(inherit|allVariants))(\.|$)/;

/** The unit that MUI gives a bare number. */
const UNITS: [RegExp, string][] = [
  [/^transitions\.duration\./, 'ms'],
  [/(^|\.)(lineHeight|fontWeight\w*|zIndex|opacity)(\.|$)|opacity[^.]*$/i, ''],
  [/./, 'px'],
];

const isPalette = (palette: Tree) =>
  /^(light|dark)$/.test(String(palette.mode)) ||
  Object.values(palette).some((color) => isTree(color) && typeof color.main === 'string');

const hasPalette = (theme: unknown) => isPalette(treeAt(theme, 'palette'));

/** `export const lightTheme`, and `darkTheme`. */
function twinsIn(exported: Tree): [string, unknown][] {
  const themes = Object.entries(exported).filter(
    ([name, theme]) => /^(light|dark)(theme)?$/i.test(name) && hasPalette(theme),
  );
  return themes.length === 2
    ? themes.map(([name, theme]) => [/^dark/i.test(name) ? 'dark' : 'light', theme])
    : [];
}

/** Where MUI looks for the scheme, from `colorSchemeSelector`. */
function marksOf(selector: unknown, contexts: string[]): Partial<Axis> {
  if (selector === 'media')
    return contexts.includes('dark') ? { system: { dark: '(prefers-color-scheme: dark)' } } : {};
  if (typeof selector !== 'string') return {};
  const name = selector === 'class' ? '%s' : /^\.(\S+)$/.exec(selector)?.[1];
  if (name)
    return {
      attribute: 'class',
      values: Object.fromEntries(contexts.map((one) => [one, name.replace('%s', one)])),
    };
  const attribute = /^\[?(data-[a-z\d-]+)(=["']?%s["']?\])?$/.exec(selector)?.[1];
  return attribute ? { attribute } : {};
}

/** `theme.spacing` is a function, which holds a unit or a scale. */
function spacingOf(spacing: unknown, vars: Tree): unknown {
  if (typeof spacing !== 'function') return spacing;
  const plain = (text: unknown) => String(text).replace(/^var\([^,]+,\s*(.*)\)$/, '$1');
  if (Array.isArray(vars.spacing)) return vars.spacing.map(plain);
  const { unit } = Object(spacing);
  return Array.isArray(unit) ? unit : plain(spacing(1));
}

const isVariant = (node: object, keys: Keys) =>
  keys.length === 2 && keys[0] === 'typography' && isTree(node);

/** A variant, less its media queries and the like, which no token can hold. */
function variantOf(style: Json, path: string, writer: ThemeWriter): Json {
  const entries = Object.entries(style ?? {}).flatMap(([name, part]): [string, Json][] => {
    if (!isJsonObject(part))
      return [
        [
          name,
          typeof part === 'number' && /^(fontSize|letterSpacing)$/.test(name) ? `${part}px` : part,
        ],
      ];
    writer.warn(
      'skipped-rule',
      path,
      `${path} has other values under "${name}", which is no theme, so they are left out. Make each a variant of its own to see it.`,
      'variant',
    );
    return [];
  });
  return Object.fromEntries(entries);
}

function write(tokens: unknown, prefix: string, writer: ThemeWriter, when?: Theme): void {
  const visit = (value: Json, keys: Keys) => {
    const path = keys.join('.');
    if (SETTINGS.test(path)) return;
    const names = isJsonObject(value) ? ['font', ...keys.slice(1)] : keys;
    const unit =
      typeof value === 'number' ? UNITS.find(([pattern]) => pattern.test(path))?.[1] : undefined;
    const common = { path, variable: `--${[prefix, ...names].filter(Boolean).join('-')}` };
    let definition: Definition = { ...common, value };
    if (isJsonObject(value))
      definition = { ...common, type: 'typography', value: variantOf(value, path, writer) };
    else if (typeof value === 'string' || typeof value === 'number')
      definition = {
        ...common,
        ...asCss(unit ? `${value}${unit}` : value),
        ...(keys[0] === 'shadows' && { type: 'shadow' }),
      };
    writer.add(definition, when);
  };
  const own = Object.entries(tokens ?? {}).filter(([key]) => !SETTINGS.test(key));
  for (const [key, node] of own) writer.eachLeaf(node, [key], visit, isVariant);
}

/** A theme from MUI's `createTheme`, or the options for one. Its variables are those of `cssVariables: true`. */
export const mui: Library = {
  recognise(theme) {
    const isMade = typeof theme.spacing === 'function' && hasPalette(theme);
    if (
      isMade ||
      Object.values(treeAt(theme, 'colorSchemes')).some(hasPalette) ||
      twinsIn(theme).length > 0
    )
      return 'It has the palette of an MUI theme.';
    const isOptions =
      hasPalette(theme) &&
      ['shape', 'components', 'zIndex', 'cssVariables'].some((key) => key in theme);
    return isOptions ? 'It has the options of an MUI theme.' : undefined;
  },
  read(exported, writer) {
    const twins = twinsIn(exported);
    const theme = twins.length > 0 ? {} : exported;
    const options = { ...treeAt(theme, 'cssVariables'), ...theme };
    const prefix = typeof options.cssVarPrefix === 'string' ? options.cssVarPrefix : 'mui';
    const withSpacing = (one: unknown) =>
      isTree(one) ? { ...one, spacing: spacingOf(one.spacing, treeAt(one, 'vars')) } : {};
    const schemes =
      twins.length > 0
        ? twins
        : Object.entries(treeAt(theme, 'colorSchemes')).filter(([, scheme]) => scheme);
    const contexts = schemes.map(([name]) => name);
    if (contexts.length < 2)
      return write(
        withSpacing(merged(theme, isTree(schemes[0]?.[1]) ? schemes[0][1] : {})),
        prefix,
        writer,
      );

    if (/^data$|^\[[^=]*%s\]$/.test(String(options.colorSchemeSelector)))
      writer.warn(
        'unsure-theme',
        'palette',
        'MUI marks each scheme with an attribute of its own, such as data-dark, which the toolbar cannot set. Set colorSchemeSelector to "class" or "data-scheme", or give your provider the active theme.',
      );
    const wanted = String(options.defaultColorScheme);
    const initial = [wanted, 'light'].find((name) => contexts.includes(name)) ?? contexts[0] ?? '';
    writer.addAxis(
      {
        name: 'mode',
        contexts,
        default: initial,
        ...marksOf(options.colorSchemeSelector, contexts),
      },
      `${writer.source.file} has these colour schemes.`,
    );
    // At its top, a theme repeats its default scheme.
    const first = treeAt(Object.fromEntries(schemes), initial);
    write(
      Object.fromEntries(Object.entries(withSpacing(theme)).filter(([key]) => !(key in first))),
      prefix,
      writer,
    );
    for (const [mode, scheme] of schemes) write(withSpacing(scheme), prefix, writer, { mode });
  },
};
