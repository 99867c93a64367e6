// Styled System, Theme UI, Chakra UI and Panda CSS: scales under conventional keys.
import { isJsonObject, type Json, own } from '../../../data/json.ts';
import { cssString } from '../../../text/css-text.ts';
import type { Definition, Theme } from '../../../tokens/model.ts';
import { hasReferences } from '../../../tokens/values.ts';
import { hasDtcgKey } from '../dtcg/index.ts';
import { rewriteReferences } from '../tree/expressions.ts';
import { Conditions, isConditional } from './styled-conditions.ts';
import { type Flavour, flavourOf } from './styled-flavours.ts';
import { isTree, merged, type Tree, treeAt } from './tree.ts';
import { asCss, isLeaf, type Keys, type Library, pathOf, type ThemeWriter } from './writer.ts';

/** Scale → the type of its values. */
const SCALES: Record<string, string> = {
  ...Object.fromEntries(
    'space spacing sizes fontSizes radii borderWidths letterSpacings breakpoints blur blurs'
      .split(' ')
      .map((scale) => [scale, 'dimension']),
  ),
  colors: 'color',
  fonts: 'fontFamily',
  fontWeights: 'fontWeight',
  shadows: 'shadow',
  borders: 'border',
  borderStyles: 'strokeStyle',
  easings: 'cubicBezier',
  gradients: 'gradient',
};
/** The scales whose names a plain object of tokens would hardly have. */
const OWN_SCALES = [
  'space',
  'fontSizes',
  'fontWeights',
  'lineHeights',
  'letterSpacings',
  'radii',
  'zIndices',
  'borderWidths',
];

/** Styles for components, and options. */
const SETTINGS =
  /^(config|presets|direction|components|styles|recipes|slotRecipes|layerStyles|animationStyles|keyframes|buttons|forms|cards|links|images|badges|alerts|messages|layout|prism|grids|variants|mediaQueries|containerNames|use[A-Z]\w+|(initial|print)ColorModeName|__\w+|extend|tokens|semanticTokens|textStyles|text)$/;

/** A text style's property → the scale in which a name is looked up. */
const TEXT_SCALES: Record<string, string> = {
  fontFamily: 'fonts',
  fontSize: 'fontSizes',
  fontWeight: 'fontWeights',
  lineHeight: 'lineHeights',
  letterSpacing: 'letterSpacings',
};

/** Panda's `{ type: 'url', value: '/logo.png' }`. */
const isAsset = (node: Tree) => node.type === 'url' || node.type === 'svg';

/** The CSS of an asset or a gradient that Panda takes as an object. */
function cssOfObject(given: unknown): unknown {
  if (!isTree(given)) return given;
  const { type, value, placement, stops } = given;
  if (isAsset(given) && typeof value === 'string')
    return `url(${cssString(type === 'svg' ? `data:image/svg+xml,${encodeURIComponent(value)}` : value)})`;
  if (typeof type !== 'string' || !Array.isArray(stops)) return given;
  const texts = stops.map((stop) =>
    isTree(stop) ? `${String(stop.color)} ${String(stop.position)}px` : stop,
  );
  return `${type}-gradient(${(placement ? [placement, ...texts] : texts).join(', ')})`;
}

const isWrapped = (node: unknown): node is Tree =>
  isTree(node) && 'value' in node && (!isWrapped(node.value) || isAsset(node.value));

/** A token as the theme has it. */
interface Item {
  keys: Keys;
  value: unknown;
  notes?: Tree;
  /** A name in its value is that of another token. */
  isSemantic?: boolean;
  when?: Theme;
}

function itemsOf(node: unknown, keys: Keys, isSemantic = false): Item[] {
  if (isWrapped(node)) return [{ keys, value: node.value, notes: node, isSemantic }];
  const isStack = Array.isArray(node) && keys[0] === 'fonts' && keys.length > 1;
  if (isLeaf(node) || isStack || (isSemantic && isConditional(node)))
    return [{ keys, value: node, isSemantic }];
  if (typeof node !== 'object' || !node) return [];
  return Object.entries(node).flatMap(([key, child]) => itemsOf(child, [...keys, key], isSemantic));
}

class StyledReader {
  /** A token's name as the library spells it → its path. */
  private readonly paths = new Map<string, string>();

  constructor(
    items: readonly Item[],
    private readonly flavour: Flavour,
    private readonly conditions: Conditions,
    private readonly writer: ThemeWriter,
  ) {
    for (const { keys } of items) {
      const path = pathOf(keys);
      this.paths.set(path.replace(/\.\$root$/, ''), path).set(keys.join('.'), path);
    }
  }

  /** The reference that a name stands for, with its opacity: `gray.900`, or `{colors.red.500/40}`. */
  private aliasOf(
    value: unknown,
    scale: string,
    isSemantic?: boolean,
  ): Pick<Definition, 'value' | 'alpha'> | undefined {
    const [, braced, bare, percent] =
      /^(?:\{([^{}]+?)|([\w.-]+))(?:\/([\d.]+))?\}?$/.exec(isLeaf(value) ? String(value) : '') ??
      [];
    // Without its library's base theme, such a name leads nowhere, which is an error to report.
    const isName = scale === 'colors' && /^[a-z]\w*(\.\w+)+$/i.test(bare ?? '');
    const name =
      braced ??
      (isSemantic && bare && (isName || this.paths.has(`${scale}.${bare}`))
        ? `${scale}.${bare}`
        : undefined);
    if (name === undefined || /\s/.test(name)) return undefined;
    return {
      value: `{${this.paths.get(name) ?? name}}`,
      ...(percent && { alpha: Number(percent) / 100 }),
    };
  }

  private valueOf(
    given: unknown,
    { keys, isSemantic }: Item,
  ): Pick<Definition, 'value' | 'dialect' | 'alpha' | 'type'> {
    const [scale = ''] = keys;
    const alias = this.aliasOf(given, scale, isSemantic);
    if (alias && alias.value !== `{${pathOf(keys)}}`) return alias;
    const type = own(SCALES, scale);
    const joined =
      Array.isArray(given) && given.every(isLeaf) && type !== 'cubicBezier'
        ? given.join(', ')
        : given;
    const value: Json = JSON.parse(JSON.stringify(joined));
    if (typeof value === 'number')
      return { ...asCss(type === 'dimension' && value ? `${value}px` : value), type };
    if (typeof value === 'string' && !hasReferences(value)) return { ...asCss(value), type };
    if (typeof value !== 'string')
      return { value, dialect: 'math', ...(typeof value === 'object' && { type }) };
    // A colour with an opacity inside a longer value, as in a shadow.
    const text = value.replace(
      /\{([^{}\s/]+)(?:\/([\d.]+))?\}/g,
      (_, name: string, percent?: string) => {
        const reference = `{${this.paths.get(name) ?? this.paths.get(`colors.${name}`) ?? name}}`;
        return percent ? `color-mix(in srgb, ${reference} ${percent}%, transparent)` : reference;
      },
    );
    return text === value ? { value: rewriteReferences(text), dialect: 'math' } : { value: text };
  }

  token(item: Item): void {
    const { keys, notes: { description, deprecated } = {} } = item;
    const path = pathOf(keys);
    const common = {
      path,
      variable: this.flavour.variableOf?.(keys),
      ...(typeof description === 'string' && { description }),
      ...((typeof deprecated === 'string' || deprecated === true) && { deprecated }),
    };
    for (const [when, value] of this.conditions.valuesOf(item.value, path, item.when))
      if (value !== undefined && typeof value !== 'function')
        this.writer.add({ ...common, ...this.valueOf(cssOfObject(value), item) }, when);
  }

  textStyles(node: unknown, keys: Keys): void {
    const style = isWrapped(node) ? node.value : node;
    if (!isTree(style) || Object.keys(style).length === 0) return;
    if (
      !isWrapped(node) &&
      Object.values(style).every(isTree) &&
      !Object.keys(style).some((key) => key in TEXT_SCALES)
    ) {
      for (const [key, child] of Object.entries(style)) this.textStyles(child, [...keys, key]);
      return;
    }
    const path = pathOf(keys);
    const parts = Object.entries(style).flatMap(([name, given]): [string, Json][] => {
      const [first, other] = isLeaf(given) ? [given] : Object.values(given ?? {});
      if (other !== undefined)
        this.writer.warn(
          'skipped-rule',
          path,
          `${path} has a ${name} for each breakpoint or state, and only the first is read. Make the others text styles of their own to see them.`,
          'responsive',
        );
      if (!isLeaf(first)) return [];
      const isSize = typeof first === 'number' && /^(fontSize|letterSpacing)$/.test(name);
      return [
        [
          name,
          this.aliasOf(first, own(TEXT_SCALES, name) ?? '', true)?.value ??
            (isSize ? `${first}px` : first),
        ],
      ];
    });
    const description =
      isWrapped(node) && typeof node.description === 'string' ? node.description : undefined;
    this.writer.add({ path, type: 'typography', value: Object.fromEntries(parts), description });
  }
}

/** A config, after those of its presets that are objects. */
const configsOf = (config: Tree): Tree[] => [
  ...[config.presets].flat().filter(isTree).flatMap(configsOf),
  config,
];

/** A config has its theme under `theme`. That replaces a preset's, key by key, and `extend` adds to it. */
function themeOf(exported: Tree): Tree {
  const themes = configsOf(exported).map((one) => (isTree(one.theme) ? one.theme : one));
  const whole = themes.reduce<unknown>(
    (sum, theme) => merged(sum, theme.extend),
    Object.assign({}, ...themes),
  );
  return isTree(whole) ? whole : {};
}

/** Whether the theme is only a part of what is exported. */
const isConfig = (exported: Tree) => isTree(exported.theme) || 'extend' in exported;

export const styledSystem: Library = {
  recognise(exported, { value }) {
    const theme = themeOf(exported);
    if (hasDtcgKey(value) || (isJsonObject(value) && 'light' in value && 'dark' in value))
      return undefined;
    if (
      isTree(theme.semanticTokens) ||
      isTree(theme.textStyles) ||
      isTree(treeAt(theme, 'colors').modes) ||
      (isConfig(exported) && isTree(theme.tokens))
    )
      return 'It has the semantic tokens, modes or text styles of a styled-system theme.';
    const scales = OWN_SCALES.filter((scale) => scale in theme);
    // With `{ value }` as its leaves, it is as likely Style Dictionary's.
    const isBare = scales.every(
      (scale) => !itemsOf(theme[scale], [scale]).some(({ notes }) => notes),
    );
    return scales.length > 1 && isBare
      ? `It has the scales ${scales.join(', ')} of a styled-system theme.`
      : undefined;
  },
  read(exported, writer) {
    const theme = themeOf(exported);
    const flavour = flavourOf(exported, isConfig(exported) || 'tokens' in theme, writer.source);
    for (const name of [exported.presets].flat().filter((preset) => typeof preset === 'string'))
      writer.warn(
        'unread-value',
        'presets',
        `The preset "${name}" is only named, so its tokens are left out. Import it, and list what it exports.`,
      );
    const { modes, ...colors } = treeAt(theme, 'colors');
    const scales = Object.entries({ ...theme, ...(isTree(modes) && { colors }) }).filter(
      ([key]) => !SETTINGS.test(key),
    );
    const semantic = itemsOf(treeAt(theme, 'semanticTokens'), [], true);
    const replaced = new Set(semantic.map(({ keys }) => pathOf(keys)));
    const plain = itemsOf(merged(Object.fromEntries(scales), treeAt(theme, 'tokens')), []).filter(
      ({ keys }) => !replaced.has(pathOf(keys)),
    );
    const inModes = Object.entries(isTree(modes) ? modes : {}).flatMap(([mode, values]) =>
      itemsOf(values, ['colors']).map((item) => ({ ...item, when: { mode } })),
    );
    if (isTree(modes)) {
      const named = treeAt(theme, 'config').initialColorModeName ?? theme.initialColorModeName;
      const usual = 'light' in modes ? 'default' : 'light';
      const initial = typeof named === 'string' ? named : usual;
      writer.addAxis(
        { name: 'mode', contexts: [initial, ...Object.keys(modes)], default: initial },
        `${writer.source.file} has these modes of its colours.`,
      );
    }

    const items = [...plain, ...semantic, ...inModes];
    const custom = configsOf(exported).map((one) => treeAt(one, 'conditions'));
    const reader = new StyledReader(
      items,
      flavour,
      new Conditions(
        Object.assign({}, ...custom, ...custom.map((one) => treeAt(one, 'extend'))),
        flavour,
        writer,
      ),
      writer,
    );
    for (const item of items) reader.token(item);
    for (const key of ['textStyles', 'text'])
      for (const [name, style] of Object.entries(treeAt(theme, key)))
        reader.textStyles(style, [key, name]);
  },
};
