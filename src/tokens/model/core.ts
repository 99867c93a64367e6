// Axes, tokens, and the data and the system that hold them.

import type { ColorFormat } from '../../color/format.ts';
import type { Json, JsonObject } from '../../data/json.ts';
import type { Explanation } from './explanation.ts';

export type Tier = 'primitive' | 'semantic' | 'derived';
export type Stability = 'stable' | 'wip' | 'experimental';

/** One context per axis: `{ mode: 'dark', brand: 'moss' }`. */
export type Theme = Readonly<Record<string, string>>;

/**
 * A set of themes of the form "this axis is one of these contexts, and that axis one of those",
 * with one bit per allowed context. `0n` is the empty set, and a single theme has one bit per axis.
 * Working on regions is what spares the engine from ever listing all themes.
 */
export type Region = bigint;

export type ColorScheme = 'light' | 'dark';

/** One way in which a design system varies. */
export interface Axis {
  name: string;
  contexts: string[];
  default: string;
  /** What is selected until the user chooses: a context, or `'system'`. By default an app follows `system` if there is one. */
  defaultChoice?: string;
  description?: string;
  /** Choice → the name that the toolbar and the switchers show for it. */
  labels?: Record<string, string>;
  /** Choice → what it is for, shown with its name. */
  descriptions?: Record<string, string>;
  /** Pinned to its default, and left out of the toolbar. */
  hidden?: boolean;
  /** Where the context is written: `'class'`, any `data-*` attribute, or several of them. */
  attribute?: string | string[];
  /** Context → what is written to the DOM. A class value may hold several classes, or none. */
  values?: Record<string, string>;
  /** Context → the media query that selects it while the choice is "system". */
  system?: Record<string, string>;
  /** Context → colour scheme, where the context's name doesn't tell. */
  colorScheme?: Record<string, ColorScheme>;
}

/** A named choice of contexts. */
export interface Preset {
  name: string;
  axes: Theme;
  description?: string;
}

/** Two colour tokens, by path, that are used one on the other. */
export interface ContrastPair {
  foreground: string;
  background: string;
  /** The lowest WCAG 2 ratio that passes. @default 4.5 */
  min?: number;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  /** What kind it is, such as `missing-reference`. */
  code: string;
  /** The token, the cause and the remedy, in full sentences. */
  message: string;
  path?: string;
  /** Relative to the project. */
  file?: string;
  line?: number;
  column?: number;
  /** Set where similar diagnostics are folded into this one: how many there are, and about which tokens. */
  count?: number;
  paths?: string[];
}

/** Where something stands in a file. Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
  /** The characters of just the value that was asked for, where the file spells it out. */
  offsets?: { start: number; end: number };
}

/** What a token's source says of how it is written and shown. */
interface Presentation {
  /** How code writes it, where it has no `var()` at run time: `$link`. */
  symbol?: string;
  /** From a stylesheet's `@tokens` comment. */
  category?: string;
  /** From a stylesheet's `@presenter` comment. */
  presenter?: string;
}

/** A token as it is in one theme. */
export interface Token extends Presentation {
  /** Dot-separated; `$root` is part of it. */
  path: string;
  /** One of the 13 DTCG types, or any other name, whose value is then text. */
  type: string;
  /** CSS text, with aliases resolved. */
  value: string;
  /** The DTCG value, with aliases resolved. */
  raw: Json;
  /** The custom property, `--name`. */
  variable: string;
  /** The path of every hop after this token; empty unless it is an alias. */
  aliasChain: readonly string[];
  description?: string;
  /** `true`, or the reason. */
  deprecated?: true | string;
  tier: Tier;
  stability: Stability;
  /** The file whose definition wins, relative to the project. */
  file: string;
  /** Its `$extensions`, as written. A browser gets only some of them: see docs/node.md. */
  extensions?: Readonly<JsonObject>;
}

/** What printing, sorting and searching need: a `Token`, or an entry that a user passed to a block. */
export interface TokenLike extends Omit<Token, 'value' | 'raw' | 'file'> {
  value?: string;
  raw?: Json;
  file?: string;
  /** Stands in for a colour that only the browser can work out. */
  hex?: string;
}

/** What a token inherits from the groups around it. */
export interface Traits {
  type?: string;
  deprecated?: boolean | string;
  tier?: Tier;
  stability?: Stability;
}

/** A token as one file states it, with its references in place. */
export interface Definition extends Traits, Presentation {
  path: string;
  value: Json;
  description?: string;
  /** Replaces the alpha of a colour: a number, or a reference to one. */
  alpha?: Json;
  /**
   * How the value is read, where not as DTCG. `math` adds arithmetic, `rgba()` round a colour and
   * bare sizes. `css` is the text of a custom property, in which `var()` is the reference.
   */
  dialect?: 'math' | 'css';
  /** Braces in the value are text, not references. */
  verbatim?: boolean;
  /** The variable, where the source names it. */
  variable?: string;
  /** In the `css` dialect, variable → path, for the tokens it reads that another format defines. */
  targets?: Record<string, string>;
  /** In the `css` dialect, a `var()` of its own name means a value from outside, and no cycle. */
  passesOn?: boolean;
  /** The value to use in themes that lack the token which `value` is an alias of. */
  fallback?: Json;
  /** The unit of a bare number where a dimension belongs. In the `math` dialect, `px` unless set. */
  unit?: string;
  /** In the `math` dialect, the property whose conventions apply: `110%` is `1.1`, or `1.1em`. */
  role?: 'lineHeight' | 'letterSpacing';
  /** As a string, a reference to the token that holds it. */
  modify?: ColorChange | string;
  /** The descriptors of the `@property` rule that registers its variable. */
  registered?: Registration;
  /** Tailwind's utilities hold its value and do not read its variable, as for all of `@theme inline`. */
  inlined?: boolean;
  /** It stands in Tailwind's `@theme`, so there are utilities of its name. */
  inTheme?: boolean;
  /** Its stylesheet gives the page this colour, as its background or for its text. */
  paints?: 'background' | 'text';
  extensions?: JsonObject;
  /** Where it replaces another definition: the form that the colour's variable had, and must keep whatever the value. */
  colorForm?: 'whole' | ChannelForm;
}

export interface Registration {
  syntax: string;
  inherits: boolean;
  initialValue?: string;
}

/** How a variable holds a colour as bare channels: `222 47% 11%`, or `13, 110, 253`. */
export interface ChannelForm {
  /** The function that makes a colour of them. */
  name: 'hsl' | 'rgb' | 'oklch';
  commas: boolean;
}

/** Tokens Studio's colour modifier. Each part may hold references. */
type ColorChange = {
  /** `lighten`, `darken`, `mix` or `alpha`. */
  kind: Json;
  /** From 0 to 1. */
  amount: Json;
  /** `srgb`, `p3`, `hsl` or `lch`. */
  space: Json;
  /** What `mix` mixes in. */
  color?: Json;
};

export interface Group extends Traits {
  /** Empty for the top of a file. */
  path: string;
  /** The path of the group that this one inherits from. */
  extends?: string;
}

/** The tokens of one file or inline object. Several layers may share it. */
export interface TokenDocument {
  file: string;
  tokens: Definition[];
  groups: Group[];
  /** Of a stylesheet's rule, its selector, where that chooses a theme by a class or an attribute. */
  themeSelector?: string;
  /** Of a stylesheet's rule, its selector, where that is `body` or a wrapper in the place of `:root`. */
  wrapperSelector?: string;
  /** How the browser chooses it: it stands under `prefers-color-scheme`, or holds the dark sides of `light-dark()`. */
  chosenBy?: 'media' | 'light-dark';
}

export interface Layer {
  /** `sets.<name>` or `modifiers.<axis>`. */
  name: string;
  /** The contexts that switch the layer on; without any, it is always on. */
  when: Theme;
  /** By axis, the further contexts that switch it on, as they fall back on the one in `when`. */
  heirs?: Readonly<Record<string, readonly string[]>>;
  /** Narrows `when` to themes that have one of these contexts on each of these axes. */
  within?: Readonly<Record<string, readonly string[]>>;
  /** Indexes into `TokenData.documents`, in the order that they merge. */
  documents: number[];
}

/** A whole token system as plain JSON: what the Node side hands to the browser. */
export interface TokenData {
  axes: Axis[];
  presets: Preset[];
  layers: Layer[];
  documents: TokenDocument[];
  diagnostics: Diagnostic[];
  /** Only Storybook gets it. */
  explanation?: Explanation;
  /** Data URLs of the image files that tokens name, by `imageKey`. Only Storybook gets them. */
  images?: Record<string, string>;
  /** What the config's `variableName`, `tiers` and `stability` say, worked out per path. */
  assigned: { path: string; variable?: string; tier?: Tier; stability?: Stability }[];
  settings: {
    cssVarPrefix?: string;
    colorFormat?: ColorFormat;
    injectCss?: boolean;
    remoteImages?: boolean;
    surface?: { background?: string; text?: string };
    contrast?: readonly ContrastPair[];
    /** What the project's `package.json` depends on. Only Storybook gets it. */
    tools?: ('sass' | 'tailwind')[];
  };
}

export interface TokenSystem {
  readonly axes: readonly Axis[];
  readonly diagnostics: readonly Diagnostic[];
  /**
   * Every token of one theme, by path. Omitted axes take their default, names match in any letter
   * case, and an unknown name throws. A token that two themes share is the same object in both.
   */
  resolve(axes?: Theme): ReadonlyMap<string, Token>;
  /** Internal: its shape may change in any release. */
  readonly data: TokenData;
  // Hooks ask these of the system, so that an app without tokens ships no resolver.
  /** @internal One token, without resolving the rest of its theme. */
  tokenIn(path: string, theme: Theme): Token | undefined;
  /** @internal The custom property of a path, whether or not a theme has the token. */
  variableOf(path: string): string;
  /** @internal Why a theme has no token at a path, and what to write or fix. */
  explainMissing(path: string): string;
}
