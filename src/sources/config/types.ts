import type { ColorFormat } from '../../color/format.ts';
import type { Axis, ContrastPair, Preset, Rules, Stability, Tier } from '../../tokens/model.ts';

/** A file, folder, glob or package specifier, or the tokens themselves. */
type TokenSource = string | object;
export type TokenSources = TokenSource | readonly TokenSource[];

/** Adds an axis, or adjusts one that the sources declare. */
export interface AxisOptions extends Partial<Omit<Axis, 'name' | 'contexts'>> {
  /** Context → the sources that it switches on. `[]` for a context that changes nothing. */
  contexts?: Record<string, TokenSources>;
  /** Context → those files of `tokens` that are on only in it. A file that several axes name needs all of them. */
  files?: Record<string, string | readonly string[]>;
  /** Context → path globs of the groups that hold its values: with `schemes.dark`, `schemes.dark.ink` is `schemes.ink`. */
  groups?: Record<string, string | readonly string[]>;
  /** Context → the one that it takes values from where it has none, or `null` for no such context. */
  fallback?: Record<string, string | null>;
}

/** Settles what the classes and attributes in stylesheets are. Each is written as a selector. */
export interface CssOptions {
  /** Axis → its themes: `{ brand: ['.ocean', '.forest'], size: ['[data-size]'] }`. */
  axes?: Record<string, readonly string[]>;
  /** Wrappers that hold the tokens in place of `:root`: `['.my-app']`. */
  root?: readonly string[];
  /** What only looks like a theme: `['.inverted', '.tone-*']`. */
  ignore?: readonly string[];
}

/** Which code is searched for the tokens that it uses. */
interface UsageOptions {
  /** Files, folders or globs. The default is the project's source files, less what git ignores. */
  include?: string | readonly string[];
  exclude?: string | readonly string[];
  /** Makes files links: `https://example.com/repo/blob/main/{file}#L{line}`. */
  sourceUrl?: string;
  /** Set to `false` to keep the names of your files out of a built Storybook. */
  inStaticBuild?: boolean;
}

export const LINT_CODES = [
  'unknown-token',
  'deprecated-token',
  'literal-value',
  'primitive-token',
] as const;

export type LintCode = (typeof LINT_CODES)[number];

interface LintOptions extends Partial<Record<LintCode, 'error' | 'warning' | 'off'>> {
  /** Custom properties that something outside the code sets. `*` is any text: `--map-*`. */
  knownVariables?: readonly string[];
}

export interface TokenscopeConfig {
  /** A DTCG resolver: a path or a package specifier. */
  resolver?: string;
  /** Tokens that are always on. With `resolver`, they come after its layers. */
  tokens?: TokenSources;
  axes?: Record<string, AxisOptions>;
  /** Format → files, folders or globs, where it is not detected rightly. */
  formats?: Partial<
    Record<
      | 'dtcg'
      | 'css'
      | 'tokens-studio'
      | 'figma'
      | 'style-dictionary'
      | 'plain'
      | 'sass'
      | 'less'
      | 'theme-object',
      string | readonly string[]
    >
  >;
  /** Changes a data file's parsed content before it is read. It returns the new content, or changes `data` in place. */
  // oxlint-disable-next-line typescript/no-explicit-any -- only the team knows the shape of its files
  preprocess?: (data: any, context: { file: string }) => unknown;
  /** The unit of sizes that have none, in DTCG, Style Dictionary and plain objects. */
  defaultUnit?: 'px' | 'rem';
  /** For stylesheets whose themes cannot be told from their components. */
  css?: CssOptions;
  /** Options for the project's Sass. Paths start at the config's folder. */
  sass?: { loadPaths?: readonly string[] };
  /** Options for the project's Less, by the names that it has for them. */
  less?: {
    paths?: readonly string[];
    math?: 'always' | 'parens-division' | 'parens' | 'strict';
    javascriptEnabled?: boolean;
    globalVars?: Record<string, string>;
    modifyVars?: Record<string, string>;
  };
  /** Named themes, offered in the toolbar. */
  presets?: readonly Preset[];
  /** With `'ds'`, `color.bgMuted` is `--ds-color-bg-muted`, and attributes are `data-ds-<axis>`. */
  cssVarPrefix?: string;
  /** The variable of a token, from the names in its path (without `$root`). The `--` is optional. */
  variableName?: (segments: string[]) => string;
  /** Tier → path globs. */
  tiers?: Partial<Record<Tier, string | readonly string[]>>;
  /** Stability → path globs. */
  stability?: Partial<Record<Stability, string | readonly string[]>>;
  /** Paths of the tokens that paint the story canvas. */
  surface?: { background?: string; text?: string };
  /** Colour pairs to check in every theme. One that is below its `min` is an error. */
  contrast?: readonly ContrastPair[];
  /** Your own standards. What they find is shown with the other diagnostics. */
  rules?: Rules;
  /** Which browsers may save edits to the token files in `storybook dev`. The default is `'local'`: those on the same machine. */
  save?: 'local' | 'anywhere' | false;
  /** Where tokens are used. With `false`, Storybook leaves that out. */
  usage?: UsageOptions | false;
  /** The severity of each rule of `tokenscope lint`. */
  lint?: LintOptions;
  /** Set to `false` if you load your own token CSS. */
  injectCss?: boolean;
  /** Lets the browser fetch a token's image from another site for its preview. */
  remoteImages?: boolean;
  /** The format that colours are first shown in. The default is `hex`. */
  colorFormat?: ColorFormat;
  /** The folder for the generated `tokens.d.ts`. The default is `.tokenscope`. */
  outDir?: string;
}
